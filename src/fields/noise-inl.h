// The noise of noise.h for vectors. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_NOISE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_NOISE_INL_H
#undef GOUACHE_NOISE_INL_H
#else
#define GOUACHE_NOISE_INL_H
#endif

#include "fields/draws.h"

#include <hwy/highway.h>

#include "fields/ramps-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::HWY_NAMESPACE {

/// 2^24 times unitOf(scramble(bits)). The last step of scramble() is left out: it moves that by under 2^-16.
template <class D, class Bits>
HWY_INLINE hn::Vec<D> latticeValue(D d, Bits bits)
{
    const hn::RebindToUnsigned<D> u;
    bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<16>(bits)), hn::Set(u, firstScrambler));
    bits = hn::Mul(hn::Xor(bits, hn::ShiftRight<15>(bits)), hn::Set(u, secondScrambler));
    return hn::ConvertTo(d, hn::BitCast(hn::RebindToSigned<D>(), hn::ShiftRight<8>(bits)));
}

/// Whole numbers within 2^22 of 0 as integers, more quickly than by ConvertTo(), which guards against overflow.
template <class D, class V>
HWY_INLINE hn::Vec<hn::RebindToSigned<D>> wholeToInt(D d, V whole)
{
    const hn::RebindToSigned<D> ints;
    const V rounder = hn::Set(d, 0x1.8p23F);
    return hn::Sub(hn::BitCast(ints, hn::Add(whole, rounder)), hn::BitCast(ints, rounder));
}

/// With a key for each lane. It is within 0.0001 of the scalar valueNoise().
template <class D, class V>
HWY_INLINE V valueNoise(D d, V x, V y, hn::Vec<hn::RebindToUnsigned<D>> keys)
{
    const hn::RebindToUnsigned<D> u;
    const V left = hn::Floor(x);
    const V top = hn::Floor(y);
    const auto stepX = hn::Set(u, hashStepX);
    const auto stepY = hn::Set(u, hashStepY);
    const auto upper = hn::Add(hn::Add(keys, hn::Mul(hn::BitCast(u, wholeToInt(d, left)), stepX)),
                               hn::Mul(hn::BitCast(u, wholeToInt(d, top)), stepY));
    const auto lower = hn::Add(upper, stepY);
    const V across = eased(d, hn::Sub(x, left));
    const V above = between(latticeValue(d, upper), latticeValue(d, hn::Add(upper, stepX)), across);
    const V below = between(latticeValue(d, lower), latticeValue(d, hn::Add(lower, stepX)), across);
    return hn::MulAdd(between(above, below, eased(d, hn::Sub(y, top))), hn::Set(d, 0x1p-23F), hn::Set(d, -1.0F));
}

template <class D, class V>
HWY_INLINE V valueNoise(D d, V x, V y, uint32_t key)
{
    return valueNoise(d, x, y, hn::Set(hn::RebindToUnsigned<D>(), key));
}

} // namespace gouache::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
