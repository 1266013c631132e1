#include "document/history.h"

#include "core/photo.h"

#include <unordered_set>

namespace gouache {
namespace {

std::vector<const Mask*> masksOf(const Project& project)
{
    std::vector<const Mask*> masks;
    forEachMask(project, [&](const Mask& mask) {
        if (!mask.blank())
            masks.push_back(&mask);
    });
    return masks;
}

/// The masks of `project` that `other` does not share whole.
std::vector<const Mask*> ownMasks(const Project& project, const Project& other)
{
    std::vector<const Mask*> own = masksOf(project);
    std::unordered_set<const void*> shared;
    for (const Mask* mask : masksOf(other))
        shared.insert(&mask->tiles());
    std::erase_if(own, [&](const Mask* mask) { return shared.contains(&mask->tiles()); });
    return own;
}

/// The memory of masks that `project` has and `other` lacks.
size_t ownBytes(const Project& project, const Project& other)
{
    std::unordered_set<const Mask::Tile*> counted = {nullptr};
    for (const Mask* mask : ownMasks(other, project))
        for (const Mask::TilePtr& tile : mask->tiles())
            counted.insert(tile.get());
    size_t bytes = 0;
    for (const Mask* mask : ownMasks(project, other)) {
        bytes += mask->tiles().size() * sizeof(Mask::TilePtr);
        for (const Mask::TilePtr& tile : mask->tiles())
            bytes += counted.insert(tile.get()).second ? sizeof(Mask::Tile) : 0;
    }
    return bytes;
}

/// An estimate of what a copy of a project takes, apart from what copies share.
size_t settingsBytes(const Project& project)
{
    constexpr size_t bytesOfValues = 512, bytesOfHold = 112;
    const auto masksBytes = [](const Masks& masks) {
        return size_t(masks.end() - masks.begin()) * sizeof(Masks::Entry);
    };
    size_t bytes = masksBytes(project.masks);
    for (const ProjectLook& entry : project.looks) {
        bytes += sizeof(ProjectLook) + (entry.masks ? masksBytes(*entry.masks) : 0);
        for (const Stage& stage : entry.look.stages)
            bytes += (sizeof(Stage) + bytesOfValues) * (entry.initial ? 2 : 1) + stage.holds.size() * bytesOfHold;
    }
    return bytes;
}

} // namespace

void History::push(Step step)
{
    for (; m_entries.size() > m_done; m_entries.pop_back())
        m_bytes -= m_entries.back().bytes;

    size_t claimed = settingsBytes(step.before) + settingsBytes(step.after);
    // A step on another frame of a clip keeps that frame.
    if (step.after.clip && (m_entries.empty() || m_entries.back().step.after.photo != step.after.photo))
        claimed += step.after.photo->color.total() * step.after.photo->color.elemSize();
    const size_t bytes = claimed + std::max(ownBytes(step.before, step.after), ownBytes(step.after, step.before));
    m_entries.push_back({std::move(step), bytes, ++m_latestRevision, Claim(claimed)});
    m_bytes += bytes;

    for (; m_bytes > m_budget && m_entries.size() > 1; m_entries.pop_front()) {
        m_bytes -= m_entries.front().bytes;
        m_oldestRevision = m_entries.front().revision;
    }
    m_done = m_entries.size();
}

} // namespace gouache
