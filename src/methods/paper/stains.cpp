#include "methods/paper/stains.h"

#include "fields/draws.h"
#include "fields/ramps.h"
#include "methods/paper/parameters.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/stains.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/fractal-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

Image currentsOver(Rect tile, uint32_t key)
{
    const Displacement drift({20, 4, 0.7F}, key + 12);
    Image currents(tile, 2);
    forEachVector(tile, [&](Pixels at) HWY_ATTR {
        at.set(currents, 0, 5 * drift.x(at.centreX(), at.centreY()));
        at.set(currents, 1, 5 * drift.y(at.centreX(), at.centreY()));
    });
    return currents;
}

/// Water that ran back into a drying wash, and pushed its pigment out to a frilly edge.
struct Bloom {
    float x, y, radius;
    float towardsX, towardsY; ///< the side on which it shows; the other fades into the wash
    float strength;
};

/// Each cell of a grid may hold one.
std::vector<Bloom> bloomsNear(Rect tile, float amount, uint32_t key)
{
    constexpr int cell = 150;
    constexpr int reach = 130;
    const auto cellOf = [](int pixel) { return (pixel + cell) / cell - 1; };
    const Rect near = tile.grown(reach);
    std::vector<Bloom> found;
    for (int row = cellOf(near.y); row <= cellOf(near.bottom()); ++row) {
        for (int column = cellOf(near.x); column <= cellOf(near.right()); ++column) {
            const auto draw = [own = cellHash(column, row, key)](int number) { return unitDraw(own, number); };
            const float angle = 2 * std::numbers::pi_v<float> * draw(3);
            const float strength = gouache::smoothstep(0, 0.3F, amount - 0.9F * draw(4));
            if (strength > 0)
                found.push_back({cell * (float(column) + draw(0)), cell * (float(row) + draw(1)), 18 + 47 * draw(2),
                                 std::cos(angle), std::sin(angle), strength});
        }
    }
    return found;
}

void fillBlooms(Image& stains, float amount, uint32_t key)
{
    const std::vector<Bloom> near = bloomsNear(stains.area(), amount, key + 63);
    const Displacement drift({70, 2}, key + 780);
    const Fractal lobes({22}, key + 60), frills({9}, key + 61), fringe({4}, key + 62);
    forEachVector(stains.area(), [&](Pixels at) HWY_ATTR {
        const Vector x = at.centreX(), y = at.centreY();
        const Vector outline = 13 * hn::Abs(lobes(x, y)) + 6.5F * hn::Abs(frills(x, y)) + 3.25F * hn::Abs(fringe(x, y));
        const Vector bentX = x + 22 * drift.x(x, y), bentY = y + 22 * drift.y(x, y);
        Vector sum = hn::Zero(d);
        for (const Bloom& bloom : near) {
            const Vector dx = bentX - bloom.x, dy = bentY - bloom.y;
            const Vector beyond = hn::Sqrt(dx * dx + dy * dy) - bloom.radius - outline;
            const auto reached = beyond < all(9);
            if (hn::AllFalse(d, reached))
                continue;
            const Vector washedOut = -0.55F * smoothstep(d, -1.2F * bloom.radius, 0, beyond);
            const Vector dropped = 0.45F * smoothstep(d, 9, 0, beyond);
            const Vector side =
                smoothstep(d, -0.8F * bloom.radius, 0.6F * bloom.radius, dx * bloom.towardsX + dy * bloom.towardsY);
            const Vector change = between(washedOut, dropped, smoothstep(d, -2.5F, 0.5F, beyond));
            sum = sum + hn::IfThenElseZero(reached, change * side * bloom.strength);
        }
        at.set(stains, Stains::Blooms, sum);
    });
}

/// Two opposite sides of the bare border, which wander, and show the bristles of the strokes that ran along them.
class BorderSides {
public:
    BorderSides(float width, int extent, uint32_t key)
        : m_width(width), m_extent(float(extent)), m_wander({60, 4}, key), m_key(key)
    {
    }

    HWY_INLINE Vector distance(Vector across, Vector along) const
    {
        const Vector dry = smoothstep(d, -0.3F, 0.5F, valueNoise(d, across * 0.005F, along * (1.0F / 130), m_key + 4));
        const Vector bristles = dry * valueNoise(d, across * 0.5F, along * (1.0F / 45), m_key + 5);
        const Vector width = m_width * (1 + 0.3F * m_wander(across, along * (1.0F / 3)));
        return hn::Min(across, m_extent - across) - width + 7 * std::min(m_width / 20, 1.0F) * bristles;
    }

private:
    float m_width;
    float m_extent;
    Fractal m_wander;
    uint32_t m_key;
};

void fillBorder(Image& stains, Size base, float width, uint32_t key)
{
    constexpr float farInside = 1e4F;
    const BorderSides upright(width, base.width, key + 900), level(width, base.height, key + 908);
    forEachVector(stains.area(), [&](Pixels at) HWY_ATTR {
        const Vector x = at.centreX(), y = at.centreY();
        at.set(stains, Stains::Inside,
               width > 0 ? hn::Min(upright.distance(x, y), level.distance(y, x)) : all(farInside));
    });
}

Image stainsOver(Rect tile, Size base, const Values& values)
{
    const uint32_t key = noiseKey(values);
    Image stains(tile, Stains::Count);
    fillBlooms(stains, float(values[blooms]), key);
    fillBorder(stains, base, float(values[border]), key);
    const Fractal gapNoise({40, 3, 0.7F}, key + 50);
    forEachVector(tile,
                  [&](Pixels at) HWY_ATTR { at.set(stains, Stains::GapNoise, gapNoise(at.centreX(), at.centreY())); });
    return stains;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(currentsOver);
HWY_EXPORT(stainsOver);

LayerPtr currentsLayer(Size base, const Values& values)
{
    const auto compute = [key = noiseKey(values)](const Inputs&, Rect tile, const Stop&) {
        return imageResult(HWY_DYNAMIC_DISPATCH(currentsOver)(tile, key));
    };
    return makeLayer({.key = values.key(seed).with("paper currents"), .size = base, .compute = compute});
}

LayerPtr stainsLayer(Size base, const Values& values)
{
    const auto compute = [base, values](const Inputs&, Rect tile, const Stop&) {
        return imageResult(HWY_DYNAMIC_DISPATCH(stainsOver)(tile, base, values));
    };
    return makeLayer({.key = values.key(seed, blooms, border).with("paper stains"), .size = base, .compute = compute});
}

} // namespace gouache::paper
#endif
