// Reads fields at scattered places. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_BRUSH_SAMPLING_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_BRUSH_SAMPLING_INL_H
#undef GOUACHE_BRUSH_SAMPLING_INL_H
#else
#define GOUACHE_BRUSH_SAMPLING_INL_H
#endif

#include "methods/brush/target.h"

#include <hwy/highway.h>

#include "methods/brush/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

struct Places {
    Floats x;
    Floats y;
};

/// A field, with all that a look-up needs at hand.
class Sampler {
public:
    explicit Sampler(const Field& field)
        : m_image(field.image), m_area(field.image.area()), m_perPixel(1 / float(field.step))
    {
    }

    /// The offsets of the pixels that the places lie in.
    HWY_INLINE Ints offsets(const Places& places) const
    {
        return offsets(hn::Floor(places.x * all(m_perPixel)), hn::Floor(places.y * all(m_perPixel)));
    }
    HWY_INLINE Ints offsets(Floats column, Floats row) const
    {
        const auto within = [](Floats at, int first, int count) HWY_ATTR {
            return wholeToInt(d, clampTo(d, at - all(float(first)), 0.0F, float(count - 1)));
        };
        return hn::Add(hn::Mul(within(row, m_area.y, m_area.height), hn::Set(ints, int32_t(m_image.stride()))),
                       within(column, m_area.x, m_area.width));
    }

    HWY_INLINE Floats at(Ints where, int channel = 0) const
    {
        return hn::GatherIndex(d, m_image.row(channel, m_area.y), where);
    }
    HWY_INLINE Floats nearest(const Places& places, int channel = 0) const { return at(offsets(places), channel); }
    float perPixel() const { return m_perPixel; }

private:
    const Image& m_image;
    Rect m_area;
    float m_perPixel;
};

HWY_INLINE Floats packed(const Colors& colors)
{
    const auto code = [](Floats level, const Packing& packing) HWY_ATTR {
        const Floats whole = hn::Round(scaled(level, packing.gain, packing.zero));
        return hn::ShiftLeftSame(hn::BitCast(bits, wholeToInt(d, clampTo(d, whole, 0.0F, float(packing.mask)))),
                                 packing.shift);
    };
    return hn::BitCast(d, code(colors.luma, lumaPacking) | code(colors.warmth, warmthPacking) |
                              code(colors.green, greenPacking));
}

template <const Packing& packing>
HWY_INLINE Floats unpackedLevel(Floats pixels)
{
    const Bits code = hn::ShiftRight<packing.shift>(hn::BitCast(bits, pixels)) & hn::Set(bits, packing.mask);
    return scaled(hn::ConvertTo(d, hn::BitCast(ints, code)), 1 / packing.gain, -packing.zero / packing.gain);
}

HWY_INLINE Colors unpacked(Floats pixels)
{
    return {unpackedLevel<lumaPacking>(pixels), unpackedLevel<warmthPacking>(pixels),
            unpackedLevel<greenPacking>(pixels)};
}

/// A target between its pixels.
HWY_INLINE Colors interpolated(const Sampler& target, const Places& places)
{
    const Floats x = scaled(places.x, target.perPixel(), -0.5F);
    const Floats y = scaled(places.y, target.perPixel(), -0.5F);
    const Floats left = hn::Floor(x);
    const Floats top = hn::Floor(y);
    const auto alongRow = [&](Floats row) HWY_ATTR {
        return mixed(unpacked(target.at(target.offsets(left, row))),
                     unpacked(target.at(target.offsets(left + all(1), row))), x - left);
    };
    return mixed(alongRow(top), alongRow(top + all(1)), y - top);
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
