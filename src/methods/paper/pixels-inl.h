// Lets a formula for a vector of pixels be written like one for a single pixel.
// Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_PAPER_PIXELS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_PAPER_PIXELS_INL_H
#undef GOUACHE_PAPER_PIXELS_INL_H
#else
#define GOUACHE_PAPER_PIXELS_INL_H
#endif

#include "core/image.h"

#include <hwy/highway.h>

#include "fields/ramps-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;
constexpr Floats d;

// clang-format off
HWY_INLINE Vector all(float value) { return hn::Set(d, value); }
HWY_INLINE Vector operator+(Vector a, float b) { return a + all(b); }
HWY_INLINE Vector operator+(float a, Vector b) { return all(a) + b; }
HWY_INLINE Vector operator-(Vector a, float b) { return a - all(b); }
HWY_INLINE Vector operator-(float a, Vector b) { return all(a) - b; }
HWY_INLINE Vector operator*(Vector a, float b) { return a * all(b); }
HWY_INLINE Vector operator*(float a, Vector b) { return all(a) * b; }
HWY_INLINE Vector atMost(Vector value, float limit) { return hn::Min(value, all(limit)); }
HWY_INLINE Vector atLeast(Vector value, float limit) { return hn::Max(value, all(limit)); }
// clang-format on

/// As many pixels as a vector holds, from (x, y) to the right.
struct Pixels {
    int x;
    int y;

    HWY_INLINE Vector operator()(const Image& image, int channel = 0) const
    {
        return hn::LoadU(d, image.at(channel, x, y));
    }
    HWY_INLINE void set(Image& image, int channel, Vector value) const
    {
        hn::StoreU(value, d, image.at(channel, x, y));
    }
    HWY_INLINE Vector centreX() const { return hn::Iota(d, 0) + (float(x) + 0.5F); }
    HWY_INLINE Vector centreY() const { return all(float(y) + 0.5F); }
};

/// The last vector of a row reaches beyond the area, into the spare floats of an Image.
template <class Visit>
HWY_FLATTEN void forEachVector(Rect area, Visit visit)
{
    for (int y = area.y; y < area.bottom(); ++y)
        for (int x = area.x; x < area.right(); x += int(hn::Lanes(d)))
            visit(Pixels{x, y});
}

/// One channel with the formula's value at each pixel.
template <class Formula>
HWY_INLINE Image planeOf(Rect area, Formula formula)
{
    Image plane(area, 1);
    forEachVector(area, [&](Pixels at) HWY_ATTR { at.set(plane, 0, formula(at)); });
    return plane;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
