#include "methods/stroke_art.h"

#include "fields/coverage.h"
#include "fields/patches.h"

#include <algorithm>

namespace gouache {
namespace {

bool isErased(const Image& mask, Vec2 place)
{
    const Rect area = mask.area();
    return *mask.at(0, std::clamp(int(place.x), 0, area.width - 1), std::clamp(int(place.y), 0, area.height - 1)) >
           0.5F;
}

std::vector<PenStroke> remainsOf(const std::vector<PenStroke>& strokes, const Image& mask)
{
    std::vector<PenStroke> remains;
    for (const PenStroke& stroke : strokes)
        std::ranges::move(partsOf(stroke, [&](Vec2 place) { return !isErased(mask, place); }),
                          std::back_inserter(remains));
    return remains;
}

Rings remainsOf(const Rings& fills, const Image& mask)
{
    const Rect area = mask.area();
    Image inside = coverOf(fills, area.size());
    bool touched = false;
    for (int y = 0; y < area.height; ++y) {
        for (int x = 0; x < area.width; ++x) {
            float& level = *inside.at(0, x, y);
            const float erased = *mask.at(0, x, y);
            touched |= level > 0 && erased > 0.5F;
            level = std::min(level, 1 - erased) - 0.5F;
        }
    }
    if (!touched)
        return fills;
    Rings remains;
    for (const Rings& patch : patchesOf(inside, 2))
        addFaired(patch, 1.5F, remains);
    return remains;
}

} // namespace

void StrokeArt::erase(const Image& mask)
{
    hatching = remainsOf(hatching, mask);
    lines = remainsOf(lines, mask);
    fills = remainsOf(fills, mask);
}

void StrokeArt::add(const StrokeArt& more)
{
    hatching.insert(hatching.end(), more.hatching.begin(), more.hatching.end());
    lines.insert(lines.end(), more.lines.begin(), more.lines.end());
    fills.insert(fills.end(), more.fills.begin(), more.fills.end());
}

std::vector<StrokeArt::FilledLayer> StrokeArt::filledLayers() const
{
    std::vector<FilledLayer> layers;
    for (const auto& [name, strokes] : {std::pair("hatching", &hatching), std::pair("lines", &lines)}) {
        layers.push_back({name});
        for (const PenStroke& stroke : *strokes)
            layers.back().shapes.push_back({simplified(outlineOf(stroke))});
    }
    // Each hole follows the ring that it lies in.
    std::vector<Rings>& patches = layers.emplace_back(FilledLayer{"fills"}).shapes;
    for (const Polyline& ring : fills) {
        if (patches.empty() || areaOf(ring) >= 0)
            patches.emplace_back();
        patches.back().push_back(simplified(ring));
    }
    std::erase_if(layers, [](const FilledLayer& layer) { return layer.shapes.empty(); });
    return layers;
}

} // namespace gouache
