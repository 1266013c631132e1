// sRGB, 0..255, to and from CIELAB under D65. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_LAB_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_LAB_INL_H
#undef GOUACHE_LAB_INL_H
#else
#define GOUACHE_LAB_INL_H
#endif

#include "core/powers-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::cielab::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;

HWY_INLINE Vector all(float value)
{
    return hn::Set(Floats(), value);
}

/// Three channels of a vector of pixels.
struct Triple {
    Vector first, second, third;

    static HWY_INLINE Triple load(const float* at, ptrdiff_t channelStep)
    {
        const Floats d;
        return {hn::LoadU(d, at), hn::LoadU(d, at + channelStep), hn::LoadU(d, at + 2 * channelStep)};
    }
    HWY_INLINE void store(float* at, ptrdiff_t channelStep) const
    {
        const Floats d;
        hn::StoreU(first, d, at);
        hn::StoreU(second, d, at + channelStep);
        hn::StoreU(third, d, at + 2 * channelStep);
    }
    HWY_INLINE Vector dot(float a, float b, float c) const
    {
        return hn::MulAdd(first, all(a), hn::MulAdd(second, all(b), hn::Mul(third, all(c))));
    }
    HWY_INLINE Triple operator-(const Triple& other) const
    {
        return {hn::Sub(first, other.first), hn::Sub(second, other.second), hn::Sub(third, other.third)};
    }
    HWY_INLINE Vector squaredLength() const
    {
        return hn::MulAdd(first, first, hn::MulAdd(second, second, hn::Mul(third, third)));
    }
    HWY_INLINE Triple times(Vector factor) const
    {
        return {hn::Mul(first, factor), hn::Mul(second, factor), hn::Mul(third, factor)};
    }
    HWY_INLINE Triple plus(Vector factor, const Triple& other) const
    {
        return {hn::MulAdd(factor, other.first, first), hn::MulAdd(factor, other.second, second),
                hn::MulAdd(factor, other.third, third)};
    }
};

// Square roots leave powers near 1, which these least-squares fits follow to a few parts in a million.

HWY_INLINE Vector decoded(Vector level)
{
    const Vector base = hn::MulAdd(level, all(1 / (255 * 1.055F)), all(0.055F / 1.055F));
    const Vector twoFifths = polynomial(Floats(), hn::Sqrt(base), 0.08345516F, -0.3573938F, 0.6589256F, -0.7414893F,
                                        1.3188274F, 0.03767792F);
    return hn::IfThenElse(hn::Gt(level, all(255 * 0.04045F)), hn::Mul(hn::Mul(base, base), twoFifths),
                          hn::Mul(level, all(1 / (255 * 12.92F))));
}

HWY_INLINE Vector encoded(Vector light)
{
    const Vector clipped = clampTo(Floats(), light, 0, 1);
    const Vector power = polynomial(Floats(), hn::Sqrt(hn::Sqrt(clipped)), -0.06197479F, 0.2663337F, -0.5378237F,
                                    1.1846362F, 0.1549686F, -0.00614F);
    const Vector curve = hn::MulAdd(power, all(255 * 1.055F), all(-255 * 0.055F));
    return hn::IfThenElse(hn::Gt(clipped, all(0.0031308F)), hn::Min(curve, all(255)),
                          hn::Mul(clipped, all(255 * 12.92F)));
}

constexpr float knee = 6.0F / 29;

HWY_INLINE Vector compressed(Vector light)
{
    const Vector cubeRoot = polynomial(Floats(), hn::Sqrt(hn::Sqrt(light)), 0.06559463F, -0.3223622F, 0.6957344F,
                                       -0.9076047F, 1.0119696F, 0.4675897F, -0.01092077F);
    return hn::IfThenElse(hn::Gt(light, all(knee * knee * knee)), cubeRoot,
                          hn::MulAdd(light, all(841.0F / 108), all(4.0F / 29)));
}

HWY_INLINE Vector expanded(Vector root)
{
    return hn::IfThenElse(hn::Gt(root, all(knee)), hn::Mul(root, hn::Mul(root, root)),
                          hn::Mul(hn::Sub(root, all(4.0F / 29)), all(108.0F / 841)));
}

/// From decoded() light. X, Y and Z are relative to white.
template <Vector (*compress)(Vector) = compressed>
HWY_INLINE Triple labOf(const Triple& light)
{
    const Vector x = compress(light.dot(0.4339499F, 0.3762098F, 0.1898403F));
    const Vector y = compress(light.dot(0.2126729F, 0.7151521F, 0.0721750F));
    const Vector z = compress(light.dot(0.0177566F, 0.1094680F, 0.8727754F));
    return {hn::MulAdd(y, all(116), all(-16)), hn::Mul(hn::Sub(x, y), all(500)), hn::Mul(hn::Sub(y, z), all(200))};
}

template <Vector (*encode)(Vector) = encoded>
HWY_INLINE Triple rgbOf(const Triple& lab)
{
    const Vector y = hn::MulAdd(lab.first, all(1.0F / 116), all(16.0F / 116));
    const Triple xyz{expanded(hn::MulAdd(lab.second, all(1.0F / 500), y)), expanded(y),
                     expanded(hn::MulAdd(lab.third, all(-1.0F / 200), y))};
    return {encode(xyz.dot(3.0799551F, -1.5371390F, -0.5428161F)), encode(xyz.dot(-0.9212586F, 1.8760111F, 0.0452475F)),
            encode(xyz.dot(0.0528874F, -0.2040259F, 1.1511385F))};
}

} // namespace gouache::cielab::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
