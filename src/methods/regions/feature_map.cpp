#include "methods/regions/feature_map.h"

#include "core/parallel.h"
#include "core/photo.h"
#include "core/samples.h"
#include "methods/regions/parameters.h"

#include <opencv2/imgproc.hpp>

#include <bit>

namespace gouache::regions {
namespace {

constexpr int noiseSide = 256;

/// Adds random levels, `cell` pixels apart, with straight ramps between them.
void addOctave(int cell, cv::Mat_<int>& sums)
{
    const int cells = noiseSide / cell;
    const int shift = 2 * std::countr_zero(unsigned(cell));
    const auto level = [&](int column, int row) { return int(scramble(column % cells, row % cells, cell) & 255); };
    for (int row = 0; row < cells; ++row) {
        for (int column = 0; column < cells; ++column) {
            const std::array corners{level(column, row), level(column + 1, row), level(column, row + 1),
                                     level(column + 1, row + 1)};
            for (int y = 0; y < cell; ++y) {
                const int left = corners[0] * (cell - y) + corners[2] * y;
                const int right = corners[1] * (cell - y) + corners[3] * y;
                int* sum = &sums(row * cell + y, column * cell);
                for (int x = 0; x < cell; ++x)
                    sum[x] += (left * (cell - x) + right * x) >> shift;
            }
        }
    }
}

cv::Mat noise()
{
    cv::Mat_<int> sums(noiseSide, noiseSide, 0);
    for (const int cell : {2, 4, 8, 16})
        addOctave(cell, sums);
    cv::Mat_<uint8_t> levels(noiseSide, noiseSide);
    std::transform(sums[0], sums[0] + sums.total(), levels[0],
                   [](int sum) { return std::clamp(sum / 2 - 128, 0, 255); });
    return levels;
}

/// In 8-bit grey, and no larger than `size` has use for.
cv::Mat textureTile(const PhotoPtr& picture, Size size)
{
    if (!picture) {
        static const cv::Mat builtIn = noise();
        return builtIn;
    }
    cv::Mat grey;
    cv::cvtColor(picture->color(toCv(Rect::of(size).within(picture->size()))), grey, cv::COLOR_RGB2GRAY);
    grey.convertTo(grey, CV_8U, picture->depth() == 8 ? 1 : 1 / 257.0);
    return grey;
}

} // namespace

FeatureMap featuresOf(const Plane<Rgb>& colors, const Values& values, const Stop& stop)
{
    const Size size = colors.size();
    const cv::Mat tile = textureTile(values.picture(textureImage), size);
    std::array<int16_t, 256> weakened{};
    for (int level = 0, percent = hasTexture(values) ? values.integer(texture) : 0; level < 256; ++level)
        weakened[level] = int16_t(level * percent / 100);

    // An odd number of words keeps the rows of a region from competing for the same lines of the CPU's cache.
    FeatureMap features(size, (ceilDiv(size.width + 2, wordBits) | 1) * wordBits);
    parallelBands(0, size.height, bandHeight, [&](int top, int bottom) {
        stop.throwIfRequested();
        const LabConverter& convert = LabConverter::instance();
        for (int y = top; y < bottom; ++y) {
            const uint8_t* levels = tile.ptr(y % tile.rows);
            for (int left = 0; left < size.width; left += tile.cols) {
                const Rgb* row = colors.row(y) + left;
                PixelFeatures* pixels = features.row(y) + left;
                for (int x = 0, count = std::min(tile.cols, size.width - left); x < count; ++x)
                    pixels[x] = {convert(row[x]), weakened[levels[x]]};
            }
        }
    });
    features.fillFrame({.lab = {.l = 20000}});
    return features;
}

} // namespace gouache::regions
