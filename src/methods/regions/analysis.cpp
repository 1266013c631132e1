#include "methods/regions/analysis.h"

#include "core/gaussian.h"
#include "core/parallel.h"
#include "core/rows.h"
#include "core/samples.h"
#include "methods/regions/parameters.h"

#include <numeric>

namespace gouache::regions {
namespace {

Plane<Rgb> readColors(const Inputs& inputs, const Stop& stop)
{
    const Size size = inputs.area(0).size();
    Plane<Rgb> colors(size);
    parallelBands(0, size.height, bandHeight, [&](int top, int bottom) {
        stop.throwIfRequested();
        const Rect band = Rect::between(0, top, size.width, bottom);
        cv::Mat samples(toCv(band.size()), CV_8UC3, colors.row(top), colors.stride() * sizeof(Rgb));
        writeSamples(inputs.image(0, band), samples);
    });
    return colors;
}

/// Whole numbers that sum to 256. Blurred twice, a lightness stays below 2^24, so floats hold it exactly.
std::vector<float> blurWeights(double sigma)
{
    const int reach = gaussianReach(sigma);
    std::vector<double> bell;
    for (int i = -reach; i <= reach; ++i)
        bell.push_back(std::exp(-i * i / (2 * sigma * sigma)));
    const double total = std::accumulate(bell.begin(), bell.end(), 0.0);
    std::vector<float> weights(bell.size());
    std::ranges::transform(bell, weights.begin(), [&](double height) { return roundHalfUp(256 * height / total); });
    weights[reach] += 256 - std::accumulate(weights.begin(), weights.end(), 0.0F);
    return weights;
}

Image blurredAlongRows(const FeatureMap& features, const std::vector<float>& weights, const Stop& stop)
{
    const Size size = features.size();
    Image blurred(Rect::of(size), 1);
    parallelBands(0, size.height, bandHeight, [&](int top, int bottom) {
        stop.throwIfRequested();
        const Rect inside{0, 0, size.width, 1};
        Image line(inside.grown(int(weights.size() / 2), 0), 1);
        std::vector<const float*> beside(weights.size());
        std::iota(beside.begin(), beside.end(), line.row(0, 0));
        for (int y = top; y < bottom; ++y) {
            std::transform(features.row(y), features.row(y) + size.width, line.at(0, 0, 0),
                           [](const PixelFeatures& pixel) { return pixel.lab.l; });
            line.replicateAround(inside);
            weightedSum(beside, weights, blurred.row(0, y), size.width);
        }
    });
    return blurred;
}

Components detailPatches(const FeatureMap& features, const Values& values, const Stop& stop)
{
    const Size size = features.size();
    const std::vector<float> weights = blurWeights(values[detailRadius]);
    const Image halfBlurred = blurredAlongRows(features, weights, stop);
    constexpr int gain = 256 * 256;
    const int threshold = roundHalfUp(2 * gain * values[detailThreshold]);
    const auto signs = [&, threshold](int y, int* row) {
        std::vector<const float*> above(weights.size());
        for (int i = 0, reach = int(weights.size() / 2); i <= 2 * reach; ++i)
            above[i] = halfBlurred.row(0, std::clamp(y + i - reach, 0, size.height - 1));
        std::vector<float> blurred(size.width + Image::margin);
        weightedSum(above, weights, blurred.data(), size.width);
        std::transform(features.row(y), features.row(y) + size.width, blurred.begin(), row,
                       [threshold](const PixelFeatures& pixel, float surroundings) {
                           const int detail = gain * pixel.lab.l - int(surroundings);
                           return int(detail > threshold) - int(detail < -threshold);
                       });
        return row;
    };
    return {size, signs, 0, stop};
}

} // namespace

Analysis::Analysis(const Inputs& inputs, const Values& values, const Stop& stop)
    : colors(readColors(inputs, stop)), features(featuresOf(colors, values, stop)),
      details(detailPatches(features, values, stop)), extents(details.count())
{
    parallelBands(0, details.count(), 2048, [&](int first, int end) {
        stop.throwIfRequested();
        for (int i = first; i < end; ++i)
            extents[i] = {areaOf(details[i]), boundsOf(details[i])};
    });
}

Key Analysis::keyOf(const Values& values)
{
    return values.key(detailRadius, detailThreshold)
        .with(hasTexture(values) ? values.key(texture, textureImage) : Key());
}

size_t Analysis::bytes() const
{
    return colors.bytes() + features.bytes() + details.bytes() + extents.size() * sizeof(Extent);
}

} // namespace gouache::regions
