// CIELAB within a third of a level, from a third of the square roots that fields/lab-inl.h takes.
// Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_ROUGH_LAB_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_ROUGH_LAB_INL_H
#undef GOUACHE_ROUGH_LAB_INL_H
#else
#define GOUACHE_ROUGH_LAB_INL_H
#endif

#include "fields/lab-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::cartoon::HWY_NAMESPACE {
using namespace cielab::HWY_NAMESPACE;

HWY_INLINE Vector roughlyDecoded(Vector level)
{
    const Vector curve = polynomial(Floats(), hn::Mul(level, all(1.0F / 255)), -0.1182318F, 0.5284796F, 0.5598246F,
                                    0.02835733F, 0.001055071F);
    return hn::IfThenElse(hn::Gt(level, all(255 * 0.04045F)), curve, hn::Mul(level, all(1 / (255 * 12.92F))));
}

HWY_INLINE Vector roughlyCompressed(Vector light)
{
    const Vector cubeRoot =
        polynomial(Floats(), hn::Sqrt(light), 0.7566134F, -2.50585F, 3.342475F, -2.451549F, 1.801634F, 0.0568282F);
    return hn::IfThenElse(hn::Gt(light, all(knee * knee * knee)), cubeRoot,
                          hn::MulAdd(light, all(841.0F / 108), all(4.0F / 29)));
}

HWY_INLINE Vector roughlyEncoded(Vector light)
{
    const Vector clipped = clampTo(Floats(), light, 0, 1);
    const Vector curve =
        polynomial(Floats(), hn::Sqrt(clipped), -78.95571F, 214.965F, -240.9954F, 369.235F, -9.438338F);
    return hn::IfThenElse(hn::Gt(clipped, all(0.0031308F)), curve, hn::Mul(clipped, all(255 * 12.92F)));
}

} // namespace gouache::cartoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
