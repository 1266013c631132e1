// What ink's kernels share. They use no fused multiply-adds, since tracing magnifies any difference between CPUs.
// Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_INK_VECTORS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_INK_VECTORS_INL_H
#undef GOUACHE_INK_VECTORS_INL_H
#else
#define GOUACHE_INK_VECTORS_INL_H
#endif

#include <hwy/highway.h>

#include "core/image.h"
#include "core/powers-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::ink::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Integers = hn::RebindToSigned<Floats>;
using Vector = hn::Vec<Floats>;

HWY_INLINE Vector splat(float value)
{
    return hn::Set(Floats(), value);
}

HWY_INLINE Vector load(const float* at)
{
    return hn::LoadU(Floats(), at);
}

HWY_INLINE Vector load(const Image& image, int channel, int x, int y)
{
    return load(image.at(channel, x, y));
}

HWY_INLINE void store(Vector value, Image& image, int channel, int x, int y)
{
    hn::StoreU(value, Floats(), image.at(channel, x, y));
}

/// Calls visit(x, y) for the first pixel of each vector of an area.
template <typename Visit>
HWY_INLINE void forVectors(Rect area, Visit visit)
{
    for (int y = area.y; y < area.bottom(); ++y)
        for (int x = area.x; x < area.right(); x += int(hn::Lanes(Floats())))
            visit(x, y);
}

struct Pair {
    Vector first, second;
};

/// Two numbers in the bits of one float, each good to 0.2%. This halves the cost of gathering them.
HWY_INLINE Vector packed(Vector first, Vector second)
{
    const hn::RebindToUnsigned<Floats> bits;
    const auto upper = hn::And(hn::BitCast(bits, first) + hn::Set(bits, 0x8000), hn::Set(bits, 0xffff0000U));
    const auto lower = hn::ShiftRight<16>(hn::BitCast(bits, second) + hn::Set(bits, 0x8000));
    return hn::BitCast(Floats(), hn::Or(upper, lower));
}

HWY_INLINE Pair unpacked(Vector both)
{
    const hn::RebindToUnsigned<Floats> bits;
    return {hn::BitCast(Floats(), hn::And(hn::BitCast(bits, both), hn::Set(bits, 0xffff0000U))),
            hn::BitCast(Floats(), hn::ShiftLeft<16>(hn::BitCast(bits, both)))};
}

} // namespace gouache::ink::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
