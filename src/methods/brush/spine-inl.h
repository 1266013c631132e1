// A stroke's own coordinates, for vectors of pixels. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_BRUSH_SPINE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_BRUSH_SPINE_INL_H
#undef GOUACHE_BRUSH_SPINE_INL_H
#else
#define GOUACHE_BRUSH_SPINE_INL_H
#endif

#include "methods/brush/stroke.h"

#include <hwy/highway.h>

#include "methods/brush/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

struct OnSpine {
    Floats u;     ///< along the axis, from the centre
    Floats v;     ///< the distance from the spine, with a sign for the side
    Floats t;     ///< 0 at the head and 1 at the tail
    Floats width; ///< half the stroke's width there
};

HWY_INLINE OnSpine onSpine(const Stroke& stroke, float taper, Floats x, Floats y)
{
    const Floats dx = x - all(stroke.centre.x);
    const Floats dy = y - all(stroke.centre.y);
    const Floats u = hn::MulAdd(dx, all(stroke.axis.x), dy * all(stroke.axis.y));
    const Floats aside = hn::NegMulAdd(dx, all(stroke.axis.y), dy * all(stroke.axis.x));
    const Floats halfSlope = u * all(stroke.bend);
    const Floats v = hn::NegMulAdd(halfSlope, u, aside) / hn::Sqrt(scaled(halfSlope * halfSlope, 4, 1));
    const Floats t = (u - all(stroke.head)) * all(1 / stroke.length());

    // It is widest at t = 0.3.
    const Floats before = saturate(d, scaled(t, -1 / 0.3F, 1));
    const Floats after = saturate(d, scaled(t, 1 / 0.7F, -0.3F / 0.7F));
    const Floats narrowing = hn::MulAdd(before * before, all(0.45F), after * after * all(0.75F));
    const float widest = 1.08F * stroke.radius;
    return {u, v, t, scaled(narrowing, -widest * taper, widest)};
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
