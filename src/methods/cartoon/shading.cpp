#include "methods/cartoon/shading.h"

#include "core/rows.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/cartoon/shading.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/cartoon/rough_lab-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::cartoon::HWY_NAMESPACE {

/// e^(2x), of which tanh x is (this - 1) / (this + 1).
HWY_INLINE Vector doubleExp(Vector x)
{
    const Floats d;
    return twoToThe(d, clampTo(d, hn::Mul(x, all(2 * std::numbers::log2e_v<float>)), -30, 30));
}

/// Across two pixels.
HWY_INLINE Vector squaredRise(const float* at, ptrdiff_t stride)
{
    const Floats d;
    const Vector alongX = hn::Sub(hn::LoadU(d, at + 1), hn::LoadU(d, at - 1));
    const Vector alongY = hn::Sub(hn::LoadU(d, at + stride), hn::LoadU(d, at - stride));
    return hn::MulAdd(alongX, alongX, hn::Mul(alongY, alongY));
}

HWY_INLINE Vector slopeAt(const float* at, ptrdiff_t stride)
{
    return hn::Mul(hn::Sqrt(squaredRise(at, stride)), all(0.5F));
}

/// The sharpness, lowered where a tanh step over that slope would be narrower than a pixel.
HWY_INLINE Vector softened(Vector sharpness, Vector slope)
{
    return hn::Min(sharpness, hn::Div(all(1.5F), hn::Max(slope, all(1e-6F))));
}

HWY_INLINE Vector staircase(Vector lightness, Vector sharpness, int levels)
{
    const Vector one = all(1);
    const Vector width = all(100.0F / float(levels));
    const Vector half = all(50.0F / float(levels));
    const Vector boundary = hn::Mul(width, hn::Floor(hn::MulAdd(lightness, all(float(levels) / 100), all(0.5F))));
    const Vector here = doubleExp(hn::Mul(sharpness, hn::Sub(lightness, boundary)));
    // Dividing by the tanh at the band's middle makes neighbouring steps meet.
    const Vector middle = doubleExp(hn::Mul(sharpness, half));
    const Vector step =
        hn::Div(hn::Mul(hn::Sub(here, one), hn::Add(middle, one)), hn::Mul(hn::Add(here, one), hn::Sub(middle, one)));
    return hn::MulAdd(half, step, boundary);
}

/// Eq. 6 puts each band at the middle of its range. Anchoring stretches the outer two to the ends.
HWY_INLINE Vector inBands(Vector lightness, Vector sharpness, int levels, bool anchored)
{
    if (!anchored)
        return staircase(lightness, sharpness, levels);
    const int count = std::max(levels, 2);
    const Vector aboveDarkest = hn::Sub(staircase(lightness, sharpness, count), all(50.0F / float(count)));
    return clampTo(Floats(), hn::Mul(aboveDarkest, all(float(count) / float(count - 1))), 0, 100);
}

void bandRow(const Shading shading, const float* lightness, ptrdiff_t stride, const float* salience, int count,
             float* banded)
{
    const Floats d;
    const Vector perSlope = all(1 / std::max(shading.steepSlope - shading.gentleSlope, 1e-6F));
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(d)) {
        const Vector slope = slopeAt(lightness + x, stride);
        const Vector steepness = clampTo(d, hn::Mul(hn::Sub(slope, all(shading.gentleSlope)), perSlope), 0, 1);
        Vector sharpness = between(all(shading.gentleSharpness), all(shading.steepSharpness), steepness);
        if (shading.antialiased)
            sharpness = softened(sharpness, slope);
        const Vector smooth = hn::LoadU(d, lightness + x);
        Vector stepped = inBands(smooth, sharpness, shading.levels, shading.anchored);
        if (salience != nullptr)
            stepped = between(stepped, inBands(smooth, sharpness, shading.salientLevels, shading.anchored),
                              hn::LoadU(d, salience + x));
        hn::StoreU(stepped, d, banded + x);
    }
}

/// 1 is paper and 0 is ink.
void paperRow(const Shading shading, const float* response, ptrdiff_t stride, int count, float* paper)
{
    const Floats d;
    constexpr float halfInk = 0.5493F; // artanh(1/2)
    const Vector edge = all(-halfInk / std::max(shading.lineSharpness, 1e-6F));
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(d)) {
        Vector depth = hn::Mul(hn::LoadU(d, response + x), all(shading.lineSharpness));
        if (shading.rough) {
            // Most of a picture is clear of ink, and of the fringe that anti-aliasing gives it.
            const Vector above = hn::Sub(hn::LoadU(d, response + x), edge);
            const Vector fringe = hn::Mul(squaredRise(response + x, stride), all(halfInk * halfInk / 4));
            if (hn::AllTrue(d, hn::And(hn::Gt(depth, hn::Zero(d)), hn::Gt(hn::Mul(above, above), fringe)))) {
                hn::StoreU(all(1), d, paper + x);
                continue;
            }
        }
        if (shading.antialiased && shading.lineSharpness > 0) {
            // A line's edge is only half of a tanh step.
            const Vector sharpness = softened(all(shading.lineSharpness * shading.lineCrispness),
                                              hn::Mul(slopeAt(response + x, stride), all(1.5F)));
            depth = hn::MulAdd(hn::Sub(hn::LoadU(d, response + x), edge), sharpness, all(-halfInk));
        }
        const Vector power = doubleExp(hn::Min(depth, hn::Zero(d)));
        hn::StoreU(hn::Div(hn::Add(power, power), hn::Add(power, all(1))), d, paper + x);
    }
}

template <Vector (*encode)(Vector)>
void overlayRow(const Image& lab, const float* lightness, const float* paper, int y, Image& result)
{
    const Floats d;
    const Rect area = result.area();
    const float* greenRed = lab.empty() ? nullptr : lab.at(1, area.x, y);
    const float* blueYellow = lab.empty() ? nullptr : lab.at(2, area.x, y);
    const ptrdiff_t step = channelStep(result);
    float* out = result.row(0, y);
    for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
        const Vector light = hn::LoadU(d, lightness + x);
        const Vector clear = hn::LoadU(d, paper + x);
        Triple fill{all(255), all(255), all(255)};
        if (greenRed != nullptr)
            fill = rgbOf<encode>({light, hn::LoadU(d, greenRed + x), hn::LoadU(d, blueYellow + x)});
        fill.times(clear).store(out + x, step);
    }
}

void lightnessRow(const float* lightness, const float* paper, int count, float* out)
{
    const Floats d;
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(d))
        hn::StoreU(hn::Mul(hn::Mul(hn::LoadU(d, lightness + x), all(0.01F)), hn::LoadU(d, paper + x)), d, out + x);
}

void shadeAll(const Shading& shading, const ShadingInputs& under, Image& result)
{
    const Rect area = result.area();
    Image banded({0, 0, area.width, 1}, 1);
    Image paper({0, 0, area.width, 1}, 1);
    const auto overlay = shading.rough ? overlayRow<roughlyEncoded> : overlayRow<encoded>;
    banded.fill(100);
    paper.fill(1);
    for (int y = area.y; y < area.bottom(); ++y) {
        const float* smooth = pixelOrNull(under.lab, area.x, y);
        const bool bands = smooth != nullptr && shading.levels > 0;
        if (bands)
            bandRow(shading, smooth, under.lab.stride(), pixelOrNull(under.salience, area.x, y), area.width,
                    banded.row(0, 0));
        if (!under.response.empty())
            paperRow(shading, under.response.at(0, area.x, y), under.response.stride(), area.width, paper.row(0, 0));
        const float* lightness = bands || smooth == nullptr ? banded.row(0, 0) : smooth;
        if (result.channels() != 1)
            overlay(under.lab, lightness, paper.row(0, 0), y, result);
        if (result.channels() != 3)
            lightnessRow(lightness, paper.row(0, 0), area.width, result.row(result.channels() - 1, y));
    }
}

} // namespace gouache::cartoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::cartoon {

HWY_EXPORT(shadeAll);

void shade(const Shading& shading, const ShadingInputs& under, Image result)
{
    HWY_DYNAMIC_DISPATCH(shadeAll)(shading, under, result);
}

} // namespace gouache::cartoon
#endif
