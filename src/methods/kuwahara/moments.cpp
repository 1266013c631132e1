#include "methods/kuwahara/moments.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/kuwahara/moments.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/powers-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::kuwahara::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;

HWY_INLINE Vector squaredLength(Vector red, Vector green, Vector blue)
{
    return hn::MulAdd(red, red, hn::MulAdd(green, green, hn::Mul(blue, blue)));
}

void interleaveMoments(const Image& colour, Rect area, float* moments, ptrdiff_t stride)
{
    const Floats d;
    const Vector grey = hn::Set(d, midGrey);
    for (int y = area.y; y < area.bottom(); ++y, moments += stride) {
        const std::array in = {colour.at(0, area.x, y), colour.at(1, area.x, y), colour.at(2, area.x, y)};
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
            const Vector red = hn::Sub(hn::LoadU(d, in[0] + x), grey);
            const Vector green = hn::Sub(hn::LoadU(d, in[1] + x), grey);
            const Vector blue = hn::Sub(hn::LoadU(d, in[2] + x), grey);
            hn::StoreInterleaved4(red, green, blue, squaredLength(red, green, blue), d, moments + momentCount * x);
        }
    }
}

/// One region of a vector of pixels.
struct alignas(64) Region {
    float mean[3][hn::MaxLanes(Floats())];
    float weight[hn::MaxLanes(Floats())]; ///< at first its variance
};

/// Gives the least variance.
HWY_INLINE Vector readRegions(Floats d, const float* moments, ptrdiff_t stride, std::span<Region> regions)
{
    Vector least = hn::Set(d, 1e9F);
    for (Region& region : regions) {
        Vector red, green, blue, squares;
        hn::LoadInterleaved4(d, moments, red, green, blue, squares);
        const Vector variance = hn::Max(hn::Sub(squares, squaredLength(red, green, blue)), hn::Zero(d));
        hn::Store(red, d, region.mean[0]);
        hn::Store(green, d, region.mean[1]);
        hn::Store(blue, d, region.mean[2]);
        hn::Store(variance, d, region.weight);
        least = hn::Min(least, variance);
        moments += stride;
    }
    return least;
}

HWY_INLINE void weighLeastVariance(Floats d, Vector least, std::span<Region> regions)
{
    const Vector tied = hn::Add(least, hn::Set(d, 1e-6F));
    for (Region& region : regions)
        hn::Store(hn::IfThenElseZero(hn::Le(hn::Load(d, region.weight), tied), hn::Set(d, 1.0F)), d, region.weight);
}

/// 1 / (1 + x^(q/2)), where x is the variance over the noise's. All are scaled so that the largest is at least a half.
HWY_INLINE void weighSoftly(Floats d, Vector least, const Blend& blend, std::span<Region> regions)
{
    constexpr float span = 60;
    const Vector power = hn::Set(d, blend.sharpness / 2);
    const Vector noise = hn::Set(d, blend.noiseLevel * blend.noiseLevel);
    const Vector perUnit = hn::Div(hn::Set(d, 1.0F), hn::Max(least, noise));
    const bool fourthPower = blend.sharpness == 8;
    const auto scaled = [&](Vector variance) HWY_ATTR {
        const Vector ratio = hn::Mul(variance, perUnit);
        if (fourthPower)
            return hn::Mul(hn::Mul(ratio, ratio), hn::Mul(ratio, ratio));
        return twoToThe(d, clampTo(d, hn::Mul(power, logTwo(d, ratio)), -span, span));
    };
    const Vector one = scaled(noise);
    for (Region& region : regions)
        hn::Store(hn::Div(hn::Set(d, 1.0F), hn::Add(one, scaled(hn::Load(d, region.weight)))), d, region.weight);
}

void blendRow(const Image& moments, const Blend& blend, int count, const std::array<float*, 3>& colour)
{
    const Floats d;
    std::array<Region, 8> room;
    const std::span regions(room.data(), moments.area().height);
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(d)) {
        const Vector least = readRegions(d, moments.row(0, 0) + momentCount * x, moments.stride(), regions);
        if (blend.leastVarianceOnly)
            weighLeastVariance(d, least, regions);
        else
            weighSoftly(d, least, blend, regions);

        Vector total = hn::Zero(d), red = total, green = total, blue = total;
        for (const Region& region : regions) {
            const Vector weight = hn::Load(d, region.weight);
            total = hn::Add(total, weight);
            red = hn::MulAdd(weight, hn::Load(d, region.mean[0]), red);
            green = hn::MulAdd(weight, hn::Load(d, region.mean[1]), green);
            blue = hn::MulAdd(weight, hn::Load(d, region.mean[2]), blue);
        }
        const Vector scale = hn::Div(hn::Set(d, 1.0F), total);
        const auto put = [&](Vector sum, float* row) HWY_ATTR {
            hn::StoreU(clampTo(d, hn::MulAdd(sum, scale, hn::Set(d, midGrey)), 0, 255), d, row + x);
        };
        put(red, colour[0]);
        put(green, colour[1]);
        put(blue, colour[2]);
    }
}

} // namespace gouache::kuwahara::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::kuwahara {

HWY_EXPORT(interleaveMoments);
HWY_EXPORT(blendRow);

void writeMoments(const Image& colour, Rect area, float* moments, ptrdiff_t stride)
{
    HWY_DYNAMIC_DISPATCH(interleaveMoments)(colour, area, moments, stride);
}

void blendRegions(const Image& regions, const Blend& blend, int count, const std::array<float*, 3>& colour)
{
    HWY_DYNAMIC_DISPATCH(blendRow)(regions, blend, count, colour);
}

} // namespace gouache::kuwahara
#endif
