// Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_SOBEL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_SOBEL_INL_H
#undef GOUACHE_SOBEL_INL_H
#else
#define GOUACHE_SOBEL_INL_H
#endif

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gouache::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// The 3 x 3 Sobel derivatives, which are 8 times the slope, of the pixels from `at` on.
template <class D, class V>
HWY_INLINE void sobelAt(D d, const float* above, const float* at, const float* below, V& alongX, V& alongY)
{
    const V falling = hn::Sub(hn::LoadU(d, below + 1), hn::LoadU(d, above - 1));
    const V rising = hn::Sub(hn::LoadU(d, above + 1), hn::LoadU(d, below - 1));
    const V two = hn::Set(d, 2.0F);
    alongX = hn::MulAdd(two, hn::Sub(hn::LoadU(d, at + 1), hn::LoadU(d, at - 1)), hn::Add(falling, rising));
    alongY = hn::MulAdd(two, hn::Sub(hn::LoadU(d, below), hn::LoadU(d, above)), hn::Sub(falling, rising));
}

template <class D, class V>
HWY_INLINE void sobelAt(D d, const float* at, ptrdiff_t stride, V& alongX, V& alongY)
{
    sobelAt(d, at - stride, at, at + stride, alongX, alongY);
}

} // namespace gouache::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
