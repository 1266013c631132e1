#include "model/painting.h"

#include "core/error.h"
#include "masks/tiles.h"
#include "model/areas.h"

#include <opencv2/core.hpp>

namespace gouache {
namespace {

using masks::Pixels;
using masks::pixelsOf;

const Mask::TilePtr& tileOf(const Mask& mask, size_t index)
{
    static const Mask::TilePtr none;
    return mask.blank() ? none : mask.tiles()[index];
}

/// `mask` with level(own, was, now) for each pixel of the tiles in which `before` and `after` differ.
/// With `onlyLowers`, its blank tiles are passed over.
template <typename Level>
Mask followingChange(const Mask& mask, const Mask& before, const Mask& after, bool onlyLowers, Level level)
{
    if (before == after)
        return mask;
    const Size size = after.blank() ? before.size() : after.size();
    std::vector<Mask::TilePtr> tiles = mask.blank() ? Mask(size).tiles() : mask.tiles();
    for (size_t index = 0; index < tiles.size(); ++index) {
        const Mask::TilePtr& was = tileOf(before, index);
        const Mask::TilePtr& now = tileOf(after, index);
        if (was == now || (onlyLowers && !tiles[index]) || (was && now && was->key == now->key))
            continue;
        Pixels pixels = pixelsOf(tiles[index]);
        const Pixels& old = pixelsOf(was);
        const Pixels& fresh = pixelsOf(now);
        for (size_t i = 0; i < pixels.size(); ++i)
            pixels[i] = uint8_t(level(pixels[i], old[i], fresh[i]));
        if (pixels != pixelsOf(tiles[index]))
            tiles[index] = Mask::makeTile(pixels);
    }
    // Undo steps share a mask that has not changed.
    return tiles == mask.tiles() ? mask : Mask(size, std::move(tiles));
}

Mask::TilePtr greatestOf(const std::vector<Mask::TilePtr>& tiles)
{
    if (tiles.size() < 2)
        return tiles.empty() ? nullptr : tiles.front();
    Pixels most{};
    cv::Mat levels(most, false);
    for (const Mask::TilePtr& tile : tiles)
        cv::max(levels, cv::Mat(tile->pixels, false), levels);
    return Mask::makeTile(most);
}

Mask holdsInForce(const Stage& stage)
{
    Size size;
    std::vector<std::vector<Mask::TilePtr>> painted;
    const int now = stage.timeline().step;
    for (const auto& [step, mask] : stage.holds) {
        if (step > now || mask.blank())
            continue;
        size = mask.size();
        painted.resize(mask.tiles().size());
        for (size_t index = 0; index < painted.size(); ++index)
            if (const Mask::TilePtr& tile = mask.tiles()[index])
                painted[index].push_back(tile);
    }
    std::vector<Mask::TilePtr> tiles(painted.size());
    std::ranges::transform(painted, tiles.begin(), greatestOf);
    return tiles.empty() ? Mask() : Mask(size, std::move(tiles));
}

void setHolds(Stage& stage, const Mask& mask)
{
    const Mask before = holdsInForce(stage);
    const int step = stage.timeline().step;
    stage.holds.try_emplace(step);
    for (auto& [held, hold] : stage.holds)
        if (held <= step)
            hold = followingChange(hold, before, mask, held < step,
                                   [takesPaint = held == step](int own, int was, int now) {
                                       return takesPaint && now > was ? now : std::min(own, now);
                                   });
    std::erase_if(stage.holds, [](const auto& hold) { return hold.second.blank(); });
}

/// The stages of all looks that share the current look's masks.
std::vector<Stage*> stagesIn(Project& project, const std::string& area)
{
    std::vector<Stage*> stages;
    for (ProjectLook& entry : project.looks)
        for (Stage& stage : entry.look.stages)
            if (stage.area.name == area && &project.masksOf(entry) == &project.currentMasks())
                stages.push_back(&stage);
    return stages;
}

} // namespace

bool canHold(const Stage* stage)
{
    return stage != nullptr && stage->method->info().appliesProtection;
}

Mask maskOf(const Project& project, std::string_view name, size_t stage)
{
    if (name == channel::hold)
        return holdsInForce(project.look().stages.at(stage));
    const MaskChannel& channel = project.currentMasks()[name];
    return channel.automatic ? knownArea(*project.photo, name).value_or(Mask()) : channel.mask;
}

void setMask(Project& project, std::string_view name, size_t stage, const Mask& mask)
{
    if (name == channel::hold)
        return setHolds(project.look().stages.at(stage), mask);
    if (mask == maskOf(project, name, stage))
        return;
    MaskChannel& channel = project.currentMasks()[name];
    channel = {mask, channel.strength};
    if (project.clip)
        project.clip->keyFrames[project.clip->frame] = project.masks.paint();
}

void layColor(Project& project, std::string_view name, const Masks& before, Rgb color, const Mask& coverage,
              const Mask& laid)
{
    if (coverage.blank())
        return;
    Masks& masks = project.currentMasks();
    const auto relaid = [&](std::string_view key, auto level) {
        const Mask& now = masks[key].mask;
        std::vector<Mask::TilePtr> tiles = now.blank() ? Mask(coverage.size()).tiles() : now.tiles();
        for (size_t index = 0; index < tiles.size(); ++index) {
            if (tileOf(coverage, index) == tileOf(laid, index))
                continue;
            const Pixels& fresh = pixelsOf(tileOf(coverage, index));
            const Pixels& old = pixelsOf(tileOf(before[name].mask, index));
            Pixels pixels = pixelsOf(tileOf(before[key].mask, index));
            for (size_t i = 0; i < pixels.size(); ++i)
                pixels[i] = uint8_t(level(pixels[i], 255 * fresh[i], old[i] * (255 - fresh[i])));
            tiles[index] = Mask::makeTile(pixels);
        }
        return Mask(coverage.size(), std::move(tiles));
    };
    // The colour is not multiplied by its coverage, so erasing and feathering need only change the latter.
    const std::array levels{color.red, color.green, color.blue};
    for (int c = 0; const std::string& plane : planesOf(name))
        masks[plane].mask = relaid(plane, [level = levels[c++]](int own, int over, int under) {
            return under == 0 ? level : (level * over + own * under + (over + under) / 2) / (over + under);
        });
    masks[name] = {relaid(name, [](int, int over, int under) { return (over + under + 127) / 255; }),
                   masks[name].strength};
    if (project.clip)
        project.clip->keyFrames[project.clip->frame] = project.masks.paint();
}

void removeArea(Project& project, const std::string& name)
{
    if (!isFoundArea(name))
        for (Stage* stage : stagesIn(project, name))
            stage->area = {};
    project.currentMasks().remove(name);
    if (project.clip)
        for (auto& keyFrame : project.clip->keyFrames)
            keyFrame.second.erase(name);
}

void renameArea(Project& project, const std::string& name, const std::string& newName)
{
    Masks& masks = project.currentMasks();
    checkAreaName(newName);
    if (newName != name && masks.contains(newName))
        throw UsageError(translatable("Masks", "There is a mask named \"%1\" already."), {newName});
    for (Stage* stage : stagesIn(project, name))
        stage->area.name = newName;
    std::ranges::find(masks, name, &Masks::Entry::first)->first = newName;
    if (!project.clip)
        return;
    for (auto& keyFrame : project.clip->keyFrames)
        if (const auto painted = keyFrame.second.extract(name))
            keyFrame.second[newName] = painted.mapped();
}

Mask withLaterPaint(const Mask& edited, const Mask& before, const Mask& painted)
{
    return followingChange(edited, before, painted, false,
                           [](int own, int was, int now) { return std::clamp(own + now - was, 0, 255); });
}

} // namespace gouache
