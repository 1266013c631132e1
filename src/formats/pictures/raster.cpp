#include "formats/pictures/raster.h"

#include "core/memory.h"
#include "core/parallel.h"
#include "core/samples.h"
#include "formats/pictures/read.h"

#include <opencv2/core.hpp>

#include <cstring>

namespace gouache::pictures {
namespace {

constexpr int64_t longestSide = 300'000;
constexpr double metresPerInch = 0.0254;

/// Fills `target` with the pixels found by stepping through memory from `origin`, in squares that fit the cache.
template <size_t pixelBytes>
void gather(const uint8_t* origin, ptrdiff_t across, ptrdiff_t down, cv::Mat& target)
{
    constexpr int side = 64;
    parallelBands(0, target.rows, side, [&](int top, int bottom) {
        for (int left = 0; left < target.cols; left += side) {
            const int right = std::min(left + side, target.cols);
            for (int y = top; y < bottom; ++y) {
                uint8_t* row = target.ptr(y);
                for (int x = left; x < right; ++x)
                    std::memcpy(row + x * pixelBytes, origin + (y * down + x * across), pixelBytes);
            }
        }
    });
}

cv::Mat upright(const cv::Mat& stored, int orientation)
{
    if (stored.empty() || orientation < 2 || orientation > 8)
        return stored;
    const bool fromRight = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    const bool fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    const uint8_t* origin = stored.ptr(fromBottom ? stored.rows - 1 : 0, fromRight ? stored.cols - 1 : 0);
    ptrdiff_t across = ptrdiff_t(stored.elemSize()) * (fromRight ? -1 : 1);
    ptrdiff_t down = ptrdiff_t(stored.step) * (fromBottom ? -1 : 1);
    Size size = sizeOf(stored);
    if (orientation >= 5) {
        std::swap(across, down);
        std::swap(size.width, size.height);
    }

    cv::Mat result = allocateSamples(size, stored.type());
    const bool deep = stored.depth() == CV_16U;
    CV_Assert(stored.channels() == 1 || stored.channels() == 3);
    (stored.channels() == 1 ? (deep ? gather<2> : gather<1>) : (deep ? gather<6> : gather<3>))(origin, across, down,
                                                                                               result);
    return result;
}

} // namespace

int channelsOf(ColorModel model)
{
    return model == ColorModel::Grey ? 1 : model == ColorModel::Cmyk ? 4 : 3;
}

Raster::Raster(Size size, ColorModel colorModel, int depth, bool transparent)
    : model(colorModel), color(allocateSamples(size, CV_MAKETYPE(depth, channelsOf(colorModel)))),
      alpha(transparent ? allocateSamples(size, depth) : cv::Mat())
{
}

void Raster::put(const cv::Mat& block, cv::Point corner, int firstChannel)
{
    const cv::Rect place(corner, block.size());
    const cv::Mat targets[] = {color(place), alpha.empty() ? cv::Mat() : alpha(place)};
    if (block.channels() == color.channels() && firstChannel == 0)
        return block.copyTo(targets[0]);

    const int kept = color.channels() + (alpha.empty() ? 0 : 1);
    std::vector<int> pairs;
    for (int channel = 0; channel < block.channels() && firstChannel + channel < kept; ++channel)
        pairs.insert(pairs.end(), {channel, firstChannel + channel});
    std::vector<cv::Mat> outputs(targets, targets + (alpha.empty() ? 1 : 2));
    cv::mixChannels(&block, 1, outputs.data(), outputs.size(), pairs.data(), pairs.size() / 2);
}

void Raster::applyPalette(const Palette& palette)
{
    cv::Mat rgb = allocateSamples(sizeOf(color), CV_8UC3);
    std::transform(color.data, color.data + color.total(), rgb.ptr<cv::Vec3b>(),
                   [&](uint8_t index) { return palette[index]; });
    color = rgb;
    model = ColorModel::Rgb;
}

Size Source::checkedSize(int64_t width, int64_t height) const
{
    if (width <= 0 || height <= 0)
        damaged();
    const std::vector arguments{name, std::to_string(width), std::to_string(height)};
    if (width > mostPixels / height)
        throw Error(
            translatable("Pictures", "Cannot read %1: at %2 x %3 pixels it is above the limit of 300 megapixels."),
            arguments);
    if (std::max(width, height) > longestSide)
        throw Error(translatable("Pictures",
                                 "Cannot read %1: at %2 x %3 pixels it is above the limit of 300000 pixels a side."),
                    arguments);
    return {int(width), int(height)};
}

void Source::cutOff() const
{
    throw Error(translatable("Pictures", "Cannot read %1: the file is cut off; copy or download it again."), {name});
}

void Source::damaged(const std::string& detail) const
{
    throwIfOutOfMemory();
    if (detail.empty())
        throw Error(translatable("Pictures", "Cannot read %1: the file is damaged."), {name});
    throw Error(translatable("Pictures", "Cannot read %1: the file is damaged (%2)."),
                {name, detail.substr(0, detail.find('\n'))});
}

void Source::unsupported(const std::string& format) const
{
    throwIfOutOfMemory();
    throw Error(translatable("Pictures",
                             "Cannot read %1: this kind of %2 file is not supported; save it as an RGB PNG or TIFF."),
                {name, format});
}

double dpiFromMetric(double dotsPerMetre)
{
    const double dpi = dotsPerMetre * metresPerInch;
    return std::abs(dpi - std::round(dpi)) < metresPerInch ? std::round(dpi) : dpi;
}

int metricFromDpi(double dpi)
{
    return int(std::lround(dpi / metresPerInch));
}

void widenChroma(cv::Mat& lab)
{
    cv::multiply(lab, cv::Scalar(1, 257 / 256.0, 257 / 256.0), lab);
}

void turnUpright(Raster& raster)
{
    raster.color = upright(raster.color, raster.orientation);
    raster.alpha = upright(raster.alpha, raster.orientation);
    raster.orientation = 1;
}

} // namespace gouache::pictures
