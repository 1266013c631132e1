#include "methods/paper/clouds.h"

#include "core/enlarge.h"
#include "methods/paper/parameters.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/clouds.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/fractal-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// In the order of the enumerators of Clouds.
std::vector<Fractal> cloudFractals(uint32_t key)
{
    std::vector<Fractal> fractals = {
        {{120, 3}, key + 8}, {{90, 4, 0.55F}, key + 40}, {{45}, key + 30},
        {{80}, key + 750},   {{75, 3}, key + 730},       {{110, 2}, key + 740},
    };
    for (int glaze = 0; glaze < glazeCount; ++glaze) {
        const uint32_t own = key + 100 + 64 * glaze;
        const Displacement shift({28}, own);
        fractals.insert(fractals.end(),
                        {shift.x, shift.y, {{50, 3, 0.45F}, own + 16}, {{70, 2}, own + 40}, {{70, 2}, own + 32}});
    }
    return fractals;
}

Image cloudsOnGrid(Rect nodes, float spacing, float margin, uint32_t key)
{
    const std::vector<Fractal> fractals = cloudFractals(key);
    Image grid(nodes, int(fractals.size()));
    for (int c = 0; c < grid.channels(); ++c) {
        forEachVector(nodes, [&](Pixels at) HWY_ATTR {
            at.set(grid, c, fractals[c](spacing * at.centreX() - margin, spacing * at.centreY() - margin));
        });
    }
    return grid;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(cloudsOnGrid);

namespace {

constexpr int spacing = 4;
/// The grid reaches this many pixels beyond the picture, so that the cubic has true neighbours at the picture's edge.
constexpr int margin = 2 * spacing;

Size gridSize(Size base)
{
    return {ceilDiv(base.width + 2 * margin, spacing), ceilDiv(base.height + 2 * margin, spacing)};
}

Enlarger enlargerTo(Size base)
{
    const Size grid = gridSize(base);
    return {grid, {grid.width * spacing, grid.height * spacing}};
}

Rect pastMargin(Rect area)
{
    return {area.x + margin, area.y + margin, area.width, area.height};
}

} // namespace

Input Clouds::input(Size base, const Values& values, int reach)
{
    const auto compute = [key = noiseKey(values)](const Inputs&, Rect tile, const Stop&) {
        return imageResult(HWY_DYNAMIC_DISPATCH(cloudsOnGrid)(tile, spacing, margin, key));
    };
    return {
        makeLayer({.key = values.key(seed).with("paper clouds"),
                   .size = gridSize(base),
                   .tile = {96, 64},
                   .compute = compute}),
        [=](Rect tile) { return enlargerTo(base).sourceArea(pastMargin(tile.grown(reach).within(base))); },
    };
}

Image Clouds::enlarged(Rect area, int first, int count) const
{
    return enlargerTo(m_base).enlarged(m_grid.channel(first, count), pastMargin(area)).movedTo(area.x, area.y);
}

} // namespace gouache::paper
#endif
