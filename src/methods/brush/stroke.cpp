#include "methods/brush/stroke.h"

#include "fields/ramps.h"

namespace gouache::brush {

float Stroke::taper() const
{
    return saturate(0.55F * smoothstep(6, 1, radius) + 0.6F * unitDraw(key, Taper)) * (1 - 0.6F * steadiness);
}

std::span<const Stroke> firstShare(std::span<const Stroke> strokes, float share)
{
    if (share >= 1)
        return strokes;
    double left = 0;
    for (const Stroke& stroke : strokes)
        left += share * stroke.length();
    size_t count = 0;
    while (count < strokes.size() && left > 0)
        left -= strokes[count++].length();
    return strokes.first(count);
}

std::optional<Stroke> keptFromEdge(Stroke stroke, float margin, Size base)
{
    if (margin == 0)
        return stroke;
    const auto width = float(base.width);
    const auto height = float(base.height);
    const float inset = std::min({margin, width / 8, height / 8}) * between(0.3F, 1.5F, unitDraw(stroke.key, Inset));
    const auto fits = [&](float u) {
        return std::ranges::all_of(std::array{-stroke.radius, stroke.radius}, [&](float v) {
            const Place place = stroke.at(u, v);
            return std::min({place.x, place.y, width - place.x, height - place.y}) > inset;
        });
    };
    const float stride = stroke.length() / 16;
    const float shortest = std::min(2 * stroke.radius, stroke.length() / 2);
    while (stroke.length() >= shortest && !fits(stroke.head))
        stroke.head += stride;
    while (stroke.length() >= shortest && !fits(stroke.tail))
        stroke.tail -= stride;
    return stroke.length() >= shortest ? std::optional(stroke) : std::nullopt;
}

Footprint::Footprint(const Stroke& stroke, float side, float beyond)
{
    // Without this, rounding could drop a pixel on the very edge in one tile and keep it in the next.
    constexpr float spare = 0.05F;
    const float farthest = std::max(-stroke.head, stroke.tail) + beyond;
    const float sag = stroke.bend * farthest * farthest;
    const float steepest = 2 * stroke.bend * farthest;
    const float halfLength = stroke.length() / 2 + beyond + spare;
    const float halfWidth = side * std::sqrt(1 + steepest * steepest) + std::abs(sag) / 2 + spare;
    const float u = (stroke.head + stroke.tail) / 2;
    const Place middle = stroke.at(u, sag / 2 - stroke.bend * u * u);

    const auto slab = [&](float normalX, float normalY, float half) {
        constexpr float nearlyLevel = 0.01F;
        return std::abs(normalX) < nearlyLevel ? Slab{middle.x, 0, INFINITY}
                                               : Slab{middle.x, -normalY / normalX, half / std::abs(normalX)};
    };
    const Place axis = stroke.axis;
    const float reachX = halfLength * std::abs(axis.x) + halfWidth * std::abs(axis.y);
    const float reachY = halfLength * std::abs(axis.y) + halfWidth * std::abs(axis.x);
    m_middleY = middle.y;
    m_slabs = {slab(axis.x, axis.y, halfLength), slab(-axis.y, axis.x, halfWidth)};
    m_columns = {middle.x - reachX, middle.x + reachX};
    m_rows = {middle.y - reachY, middle.y + reachY};
}

} // namespace gouache::brush
