#include "methods/ink/streamlines.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/ink/streamlines.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/ink/vectors-inl.h"

#include <array>

HWY_BEFORE_NAMESPACE();
namespace gouache::ink::HWY_NAMESPACE {

/// Of the pixel itself and of three points each way, which lie 0.6 sigma apart. They sum to 1.
constexpr std::array<float, 4> weights{0.24750F, 0.20673F, 0.12047F, 0.04898F};

/// Where the lanes of one vector have got to on their streamlines.
class Walk {
public:
    HWY_INLINE Walk(const Image& tangents, int x, int y, Vector step)
        : m_tangents(tangents), m_x(hn::Iota(Floats(), float(x) + 0.5F)), m_y(splat(float(y) + 0.5F)), m_step(step),
          m_heading(unpacked(load(tangents, 0, x, y))), m_sense(splat(0)), m_pixel(hn::Zero(Integers()))
    {
    }

    HWY_INLINE void advance()
    {
        m_x += m_heading.first * m_step;
        m_y += m_heading.second * m_step;
        const Size size = m_tangents.area().size();
        m_pixel = clamped(m_y, size.height) * hn::Set(Integers(), int(m_tangents.stride())) + clamped(m_x, size.width);
        const auto [u, v] = unpacked(read(m_tangents, 0));
        m_sense = hn::And(u * m_heading.first + v * m_heading.second, splat(-0.0F));
        m_heading = {inSense(u), inSense(v)};
    }

    /// The nearest pixel will do: the errors of the two halves of a streamline are opposite, so no crest moves.
    HWY_INLINE Vector read(const Image& image, int channel) const
    {
        return hn::GatherIndex(Floats(), image.row(channel, 0), m_pixel);
    }
    /// Negates a value where the tangent points against that of the pixel where the walk began.
    HWY_INLINE Vector inSense(Vector value) const { return hn::Xor(value, m_sense); }

private:
    /// As integers, since the spare lanes at the end of a row hold anything.
    static HWY_INLINE hn::Vec<Integers> clamped(Vector place, int side)
    {
        const Integers whole;
        return hn::Min(hn::Max(hn::ConvertTo(whole, place), hn::Zero(whole)), hn::Set(whole, side - 1));
    }

    const Image& m_tangents;
    Vector m_x, m_y, m_step;
    Pair m_heading;
    Vector m_sense;
    hn::Vec<Integers> m_pixel;
};

/// Calls visit(walk, weight) for the six points around a vector of pixels.
template <typename Visit>
HWY_INLINE void walkBothWays(const Image& tangents, const Image& busy, int x, int y, StreamLength length, Visit visit)
{
    const Vector step = splat(0.6F * length.calm) + splat(0.6F * length.extra) * load(busy, 0, x, y);
    Walk ahead(tangents, x, y, step), behind(tangents, x, y, hn::Neg(step));
    for (size_t i = 1; i < weights.size(); ++i) {
        ahead.advance();
        behind.advance();
        visit(ahead, splat(weights[i]));
        visit(behind, splat(weights[i]));
    }
}

Image meanKernel(const Image& values, const Image& tangents, const Image& busy, StreamLength length)
{
    Image mean(busy.area(), 1);
    forVectors(mean.area(), [&](int x, int y) HWY_ATTR {
        Vector sum = splat(weights[0]) * load(values, 0, x, y);
        walkBothWays(tangents, busy, x, y, length,
                     [&](const Walk& walk, Vector weight) HWY_ATTR { sum += weight * walk.read(values, 0); });
        store(sum, mean, 0, x, y);
    });
    return mean;
}

Image contrastKernel(const Image& responses, const Image& tangents, const Image& busy)
{
    Image contrast(busy.area(), 1);
    forVectors(contrast.area(), [&](int x, int y) HWY_ATTR {
        Vector light = splat(0), a = light, b = light, even = light;
        const auto add = [&](Pair first, Pair second, Vector oddWeight, Vector weight) HWY_ATTR {
            light += oddWeight * first.first;
            a += oddWeight * first.second;
            b += oddWeight * second.first;
            even += weight * second.second;
        };
        add(unpacked(load(responses, 0, x, y)), unpacked(load(responses, 1, x, y)), splat(weights[0]),
            splat(weights[0]));
        walkBothWays(tangents, busy, x, y, {2.2F, 2}, [&](const Walk& walk, Vector weight) HWY_ATTR {
            add(unpacked(walk.read(responses, 0)), unpacked(walk.read(responses, 1)), walk.inSense(weight), weight);
        });
        // A light line counts for less than a dark one.
        even = hn::Max(even, splat(0.8F) * even);
        store(hn::Sqrt(light * light + a * a + b * b + even * even), contrast, 0, x, y);
    });
    return contrast;
}

Image crestKernel(const Image& sharp, const Image& broad)
{
    Image crest(sharp.area(), 1);
    forVectors(crest.area(), [&](int x, int y) HWY_ATTR {
        const Vector fine = load(sharp, 0, x, y), coarse = load(broad, 0, x, y);
        store(hn::Sqrt(splat(1 / 1.3F) * fine * fine + splat(0.3F / 1.3F) * coarse * coarse), crest, 0, x, y);
    });
    return crest;
}

Image topsKernel(const Image& crest, const Image& tangents, float least)
{
    Image tops(crest.area().grown(-1), 1);
    const ptrdiff_t stride = crest.stride();
    forVectors(tops.area(), [&](int x, int y) HWY_ATTR {
        const float* at = crest.at(0, x, y);
        const Pair tangent = unpacked(load(tangents, 0, x, y));
        const Vector here = load(at), toSide = hn::Abs(tangent.second), toRow = hn::Abs(tangent.first);
        const auto rising = hn::Gt(tangent.first * tangent.second, splat(0));
        // The crest one pixel away along the normal, interpolated towards the row above or below.
        const auto towards = [&](ptrdiff_t row, ptrdiff_t side) HWY_ATTR {
            const Vector beside = hn::IfThenElse(rising, load(at - side), load(at + side));
            const Vector corner = hn::IfThenElse(rising, load(at + row - side), load(at + row + side));
            const Vector level = here + toSide * (beside - here);
            return level + toRow * (load(at + row) + toSide * (corner - load(at + row)) - level);
        };
        const auto highest = hn::And(hn::Gt(here, towards(stride, 1)), hn::Ge(here, towards(-stride, -1)));
        store(hn::IfThenElseZero(hn::And(highest, hn::Ge(here, splat(least))), splat(1)), tops, 0, x, y);
    });
    return tops;
}

} // namespace gouache::ink::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::ink {

HWY_EXPORT(meanKernel);
HWY_EXPORT(contrastKernel);
HWY_EXPORT(crestKernel);
HWY_EXPORT(topsKernel);

Image meanAlongTangents(const Image& values, const Image& tangents, const Image& busy, StreamLength length)
{
    return HWY_DYNAMIC_DISPATCH(meanKernel)(values, tangents, busy, length);
}

Image lineContrast(const Image& responses, const Image& tangents, const Image& busy)
{
    return HWY_DYNAMIC_DISPATCH(contrastKernel)(responses, tangents, busy);
}

Image contourCrest(const Image& sharp, const Image& broad)
{
    return HWY_DYNAMIC_DISPATCH(crestKernel)(sharp, broad);
}

Image crestTops(const Image& crest, const Image& tangents, float least)
{
    return HWY_DYNAMIC_DISPATCH(topsKernel)(crest, tangents, least);
}

} // namespace gouache::ink
#endif
