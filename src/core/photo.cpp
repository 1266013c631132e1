#include "core/photo.h"

#include "core/memo.h"
#include "core/platform.h"

#include <opencv2/core.hpp>

namespace gouache {
namespace {

/// Gives hidden pixels the colour of a half-size copy made of visible pixels alone, whose gaps are filled likewise.
template <typename Sample>
void bleed(cv::Mat_<cv::Vec<Sample, 3>> color, const cv::Mat1b& visible)
{
    using Pixel = cv::Vec<Sample, 3>;
    if (size_t(cv::countNonZero(visible)) == visible.total())
        return;
    if (color.total() == 1) {
        color(0, 0) = Pixel();
        return;
    }

    cv::Mat_<Pixel> half(ceilDiv(color.rows, 2), ceilDiv(color.cols, 2));
    cv::Mat1b halfVisible(half.size());
    for (int y = 0; y < half.rows; ++y) {
        for (int x = 0; x < half.cols; ++x) {
            cv::Vec3i sum;
            int count = 0;
            for (int v = 2 * y; v < std::min(2 * y + 2, color.rows); ++v) {
                for (int u = 2 * x; u < std::min(2 * x + 2, color.cols); ++u) {
                    if (visible(v, u) != 0) {
                        sum += color(v, u);
                        ++count;
                    }
                }
            }
            halfVisible(y, x) = uint8_t(count);
            half(y, x) = sum / std::max(count, 1);
        }
    }
    bleed<Sample>(half, halfVisible);
    for (int y = 0; y < color.rows; ++y)
        for (int x = 0; x < color.cols; ++x)
            if (visible(y, x) == 0)
                color(y, x) = half(y / 2, x / 2);
}

Key withPixels(Key key, const cv::Mat& samples)
{
    for (int y = 0; y < samples.rows; ++y)
        key = key.withBytes(samples.ptr(y), size_t(samples.cols) * samples.elemSize());
    return key;
}

} // namespace

PhotoPtr makePhoto(Picture picture)
{
    CV_Assert(!picture.color.empty() && (picture.color.type() == CV_8UC3 || picture.color.type() == CV_16UC3));
    if (!picture.alpha.empty()) {
        double least = 0;
        cv::minMaxIdx(picture.alpha, &least);
        if (least == (picture.depth() == 8 ? 255 : 65535))
            picture.alpha.release();
        else if (picture.depth() == 8)
            bleed<uint8_t>(picture.color, picture.alpha);
        else
            bleed<uint16_t>(picture.color, picture.alpha > 0);
    }
    const Key key = withPixels(withPixels(Key::of(picture.size(), picture.depth()), picture.color), picture.alpha);
    return std::make_shared<const Photo>(Photo{std::move(picture), key, std::make_shared<Memo>()});
}

cv::Mat allocateSamples(Size size, int type)
{
    cv::Mat samples(size.height, size.width, type);
    platform::preferLargePages(samples.data, samples.total() * samples.elemSize());
    return samples;
}

} // namespace gouache
