#include "methods/paper/planes.h"

#include "core/gaussian.h"
#include "core/rows.h"

#include <array>
#include <cassert>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/planes.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/pixels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

Image gradientLength(const Image& source, Rect area)
{
    return planeOf(area, [&](Pixels at) HWY_ATTR {
        Vector sum = hn::Zero(d);
        for (int c = 0; c < source.channels(); ++c) {
            const Vector across = Pixels{at.x + 1, at.y}(source, c) - Pixels{at.x - 1, at.y}(source, c);
            const Vector down = Pixels{at.x, at.y + 1}(source, c) - Pixels{at.x, at.y - 1}(source, c);
            sum = sum + across * across + down * down;
        }
        return 0.5F * hn::Sqrt(sum);
    });
}

/// The first and the last whole offset that any lane reads.
HWY_INLINE std::pair<int, int> spanOf(Vector offsets)
{
    return {int(hn::GetLane(hn::MinOfLanes(d, hn::Floor(offsets)))),
            int(hn::GetLane(hn::MaxOfLanes(d, hn::Ceil(offsets))))};
}

HWY_INLINE Vector tent(Vector offsets, int whole)
{
    return atLeast(1 - hn::Abs(offsets - float(whole)), 0);
}

// Gathers are slow, so this loads the row at each whole offset that some lane needs, and the other lanes weigh it by 0.
template <int Channels>
void warpChannels(const Image& source, const Image& offsets, float reach, Image& result)
{
    const Rect area = result.area();
    const ptrdiff_t channelStride = Channels > 1 ? source.row(1, area.y) - source.row(0, area.y) : 0;
    forEachVector(area, [&](Pixels at) HWY_ATTR {
        const auto inside = hn::FirstN(d, size_t(area.right() - at.x));
        const Vector dx = clampTo(d, hn::IfThenElseZero(inside, at(offsets, 0)), -reach, reach);
        const Vector dy = clampTo(d, hn::IfThenElseZero(inside, at(offsets, 1)), -reach, reach);
        const auto [left, right] = spanOf(dx);
        const auto [top, bottom] = spanOf(dy);
        std::array<Vector, Channels> sums;
        sums.fill(hn::Zero(d));
        for (int j = top; j <= bottom; ++j) {
            const Vector rowWeight = tent(dy, j);
            const float* row = source.at(0, at.x, at.y + j);
            for (int i = left; i <= right; ++i) {
                const Vector weight = rowWeight * tent(dx, i);
                HWY_UNROLL(4)
                for (int c = 0; c < Channels; ++c)
                    sums[c] = hn::MulAdd(weight, hn::LoadU(d, row + c * channelStride + i), sums[c]);
            }
        }
        HWY_UNROLL(4)
        for (int c = 0; c < Channels; ++c)
            at.set(result, c, sums[c]);
    });
}

Image warp(const Image& source, const Image& offsets, int reach)
{
    Image result(offsets.area(), source.channels());
    assert(source.channels() == 1 || source.channels() == 3);
    (source.channels() == 1 ? warpChannels<1> : warpChannels<3>)(source, offsets, float(reach), result);
    return result;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(gradientLength);
HWY_EXPORT(warp);

namespace {

/// The image over at least `area`.
Image extended(const Image& image, Rect area)
{
    if (image.area().contains(area))
        return image;
    Image wider(area, image.channels());
    wider.paste(image);
    wider.replicateAround(area.intersected(image.area()));
    return wider;
}

/// The weights of a Gaussian that is cut sooner than usual.
std::vector<float> shortWeights(double sigma, int reach)
{
    const std::vector<float> full = gaussianWeights(sigma);
    const int cut = gaussianReach(sigma) - reach;
    std::vector<float> weights(full.begin() + cut, full.end() - cut);
    const float total = std::accumulate(weights.begin(), weights.end(), 0.0F);
    for (float& weight : weights)
        weight /= total;
    return weights;
}

} // namespace

Image broadBlur(const Image& source, double sigma, Rect area)
{
    // The rows that are computed are counted from the picture's top, so that every tile has the same ones.
    const int step = int(0.4 * sigma) + 1;
    const int reach = gaussianReach(sigma) - (step - 1);
    const Rect known = source.area();
    const Rect sparse = Rect::between(area.x, area.y / step, area.right(), ceilDiv(area.bottom() - 1, step) + 1);
    const Rect columns = area.grown(gaussianReach(sigma)).intersected(known);
    // Interpolation blurs too, with a variance of (step^2 - 1) / 6.
    const std::vector<float> down = shortWeights(std::sqrt(sigma * sigma - (step * step - 1) / 6.0), reach);
    const std::vector<float> across = gaussianWeights(sigma);

    Image line({area.x - gaussianReach(sigma), 0, area.width + 2 * gaussianReach(sigma), 1}, 1);
    std::vector<const float*> above(down.size()), beside(across.size());
    std::iota(beside.begin(), beside.end(), line.row(0, 0));
    Image rows(sparse, 1), result(area, source.channels());
    for (int c = 0; c < source.channels(); ++c) {
        for (int row = sparse.y; row < sparse.bottom(); ++row) {
            for (int i = -reach; i <= reach; ++i)
                above[i + reach] = source.at(c, columns.x, std::clamp(row * step + i, known.y, known.bottom() - 1));
            weightedSum(above, down, line.at(0, columns.x, 0), columns.width);
            line.replicateAround({columns.x, 0, columns.width, 1});
            weightedSum(beside, across, rows.row(0, row), area.width);
        }
        for (int y = area.y; y < area.bottom(); ++y) {
            const float share = float(y % step) / float(step);
            weightedSum(std::array<const float*, 2>{rows.row(0, y / step), rows.row(0, ceilDiv(y, step))},
                        std::array{1 - share, share}, result.row(c, y), area.width);
        }
    }
    return result;
}

Image steepness(const Image& source, Rect area)
{
    return HWY_DYNAMIC_DISPATCH(gradientLength)(extended(source, area.grown(1)), area);
}

Image warped(const Image& source, const Image& offsets, int reach)
{
    return HWY_DYNAMIC_DISPATCH(warp)(extended(source, offsets.area().grown(reach)), offsets, reach);
}

} // namespace gouache::paper
#endif
