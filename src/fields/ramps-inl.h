// The functions of ramps.h for vectors. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_RAMPS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_RAMPS_INL_H
#undef GOUACHE_RAMPS_INL_H
#else
#define GOUACHE_RAMPS_INL_H
#endif

#include <hwy/highway.h>

#include "core/powers-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::HWY_NAMESPACE {

template <class D, class V>
HWY_INLINE V between(D d, float from, float to, V share)
{
    return hn::MulAdd(share, hn::Set(d, to - from), hn::Set(d, from));
}

template <class D, class V>
HWY_INLINE V saturate(D d, V value)
{
    return clampTo(d, value, 0.0F, 1.0F);
}

/// The curve of smoothstep, for a share that is known to lie between 0 and 1.
template <class D, class V>
HWY_INLINE V eased(D d, V share)
{
    return hn::Mul(hn::Mul(share, share), hn::MulAdd(share, hn::Set(d, -2.0F), hn::Set(d, 3.0F)));
}

template <class D, class V>
HWY_INLINE V smoothstep(D d, float from, float to, V value)
{
    return eased(d, saturate(d, hn::MulAdd(value, hn::Set(d, 1 / (to - from)), hn::Set(d, from / (from - to)))));
}

} // namespace gouache::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
