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

} // namespace

void History::push(Step step)
{
    for (; m_entries.size() > m_done; m_entries.pop_back())
        m_bytes -= m_entries.back().bytes;

    constexpr size_t bytesPerLook = 1536; // its settings, before and after
    size_t bytes = step.after.looks.size() * bytesPerLook +
                   std::max(ownBytes(step.before, step.after), ownBytes(step.after, step.before));
    // A step on another frame of a clip keeps that frame.
    if (step.after.clip && (m_entries.empty() || m_entries.back().step.after.photo != step.after.photo))
        bytes += step.after.photo->color.total() * step.after.photo->color.elemSize();
    m_entries.push_back({std::move(step), bytes, ++m_latestRevision});
    m_bytes += bytes;

    for (; m_bytes > m_budget && m_entries.size() > 1; m_entries.pop_front()) {
        m_bytes -= m_entries.front().bytes;
        m_oldestRevision = m_entries.front().revision;
    }
    m_done = m_entries.size();
}

} // namespace gouache
