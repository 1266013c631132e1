// The vector arithmetic that the brush's kernels share. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_BRUSH_VECTORS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_BRUSH_VECTORS_INL_H
#undef GOUACHE_BRUSH_VECTORS_INL_H
#else
#define GOUACHE_BRUSH_VECTORS_INL_H
#endif

#include "core/image.h"
#include "methods/brush/color.h"

#include <hwy/highway.h>

#include <numbers>

#include "fields/noise-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;

constexpr hn::ScalableTag<float> d;
constexpr hn::ScalableTag<int32_t> ints;
constexpr hn::ScalableTag<uint32_t> bits;
using Floats = hn::Vec<decltype(d)>;
using Ints = hn::Vec<decltype(ints)>;
using Bits = hn::Vec<decltype(bits)>;
using Flags = hn::Mask<decltype(d)>;
using Colors = Opponent<Floats>;
constexpr int laneCount = int(hn::MaxLanes(d));
constexpr float pi = std::numbers::pi_v<float>;

HWY_INLINE Floats all(float value)
{
    return hn::Set(d, value);
}

HWY_INLINE Colors all(Color color)
{
    return {all(color.luma), all(color.warmth), all(color.green)};
}

/// value * gain + offset
HWY_INLINE Floats scaled(Floats value, float gain, float offset)
{
    return hn::MulAdd(value, all(gain), all(offset));
}

/// sum + color * gain
HWY_INLINE Colors plus(const Colors& sum, const Colors& color, Floats gain)
{
    return {hn::MulAdd(color.luma, gain, sum.luma), hn::MulAdd(color.warmth, gain, sum.warmth),
            hn::MulAdd(color.green, gain, sum.green)};
}

HWY_INLINE Colors minus(const Colors& a, const Colors& b)
{
    return {a.luma - b.luma, a.warmth - b.warmth, a.green - b.green};
}

HWY_INLINE Colors mixed(const Colors& from, const Colors& to, Floats share)
{
    return plus(from, minus(to, from), share);
}

HWY_INLINE Floats dot(const Colors& a, const Colors& b)
{
    return hn::MulAdd(a.luma, b.luma, hn::MulAdd(a.warmth, b.warmth, a.green * b.green));
}

HWY_INLINE Floats distance(const Colors& a, const Colors& b)
{
    const Colors difference = minus(a, b);
    return hn::Sqrt(dot(difference, difference));
}

HWY_INLINE Floats load(const Image& image, int channel, int x, int y)
{
    return hn::LoadU(d, image.at(channel, x, y));
}

HWY_INLINE void store(Floats value, Image& image, int channel, int x, int y)
{
    hn::StoreU(value, d, image.at(channel, x, y));
}

HWY_INLINE Colors loadColors(const Image& image, int x, int y)
{
    return {load(image, 0, x, y), load(image, 1, x, y), load(image, 2, x, y)};
}

HWY_INLINE void storeColors(const Colors& colors, Image& image, int x, int y)
{
    store(colors.luma, image, 0, x, y);
    store(colors.warmth, image, 1, x, y);
    store(colors.green, image, 2, x, y);
}

/// Calls visit(x, y) for each vector of an area, the last of a row running into the image's margin.
template <class Visit>
HWY_INLINE void forEachVector(Rect area, Visit visit)
{
    for (int y = area.y; y < area.bottom(); ++y)
        for (int x = area.x; x < area.right(); x += laneCount)
            visit(x, y);
}

/// The centres of the pixels from `first` on, where each is `step` wide.
HWY_INLINE Floats centres(int first, float step)
{
    return (hn::Iota(d, 0.5F) + all(float(first))) * all(step);
}

/// What is left of an angle once the nearest whole number of periods is taken off.
HWY_INLINE Floats wrapped(Floats angle, float period)
{
    return hn::NegMulAdd(hn::Round(angle * all(1 / period)), all(period), angle);
}

/// Good to 0.00001.
HWY_INLINE Floats sine(Floats angle)
{
    const Floats near = wrapped(angle, 2 * pi);
    const Floats folded = hn::Max(hn::Min(near, all(pi) - near), all(-pi) - near);
    return folded * polynomial(d, folded * folded, -1.8363e-4F, 8.30629e-3F, -0.16664824F, 0.9999966F);
}

HWY_INLINE Floats cosine(Floats angle)
{
    return sine(angle + all(pi / 2));
}

/// The angle of (x, y), from -pi to pi, good to 0.0001. That of (0, 0) is 0.
HWY_INLINE Floats angleOf(Floats x, Floats y)
{
    const Floats wide = hn::Abs(x);
    const Floats high = hn::Abs(y);
    const Floats ratio = hn::Min(wide, high) / hn::Max(hn::Max(wide, high), all(1e-20F));
    const Floats octant = ratio * polynomial(d, ratio * ratio, -0.0389929F, 0.1462766F, -0.3211819F, 0.999215F);
    const Floats quadrant = hn::IfThenElse(high > wide, all(pi / 2) - octant, octant);
    return hn::CopySign(hn::IfThenElse(x < all(0), all(pi) - quadrant, quadrant), y);
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
