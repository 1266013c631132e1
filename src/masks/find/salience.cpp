#include "masks/find/salience.h"

#include "core/samples.h"
#include "masks/appearance.h"
#include "masks/automatic.h"
#include "masks/matte.h"
#include "masks/thumbnail.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
using namespace masks;
namespace {

/// Long edges: sharpness is measured at the first, and the cues are weighed at the second.
constexpr int detailEdge = 768;
constexpr int cueEdge = 160;

/// Scales values so that all but the highest twentieth lie below 1, without blowing up any that stay below `floor`.
cv::Mat1f normalised(const cv::Mat1f& values, float floor)
{
    std::vector<float> sorted(values.begin(), values.end());
    const auto high = sorted.begin() + ptrdiff_t(sorted.size() * 19 / 20);
    std::nth_element(sorted.begin(), high, sorted.end());
    return cv::min(values / std::max(*high, floor), 1.0);
}

/// Raises each hollow to the lowest point of its rim, since a smooth cheek inside a sharp outline is in focus too.
cv::Mat withHollowsFilled(const cv::Mat& ground)
{
    cv::Mat water = ground.clone();
    if (std::min(ground.rows, ground.cols) > 2)
        water(cv::Rect(1, 1, ground.cols - 2, ground.rows - 2)) = 1;
    for (int step = 0; step < cueEdge; ++step) {
        cv::erode(water, water, cv::getStructuringElement(cv::MORPH_CROSS, {3, 3}));
        cv::max(water, ground, water);
    }
    return water;
}

/// The colours around the picture's border. The bottom counts half, because so many subjects reach it.
std::vector<cv::Vec3f> borderColors(const cv::Mat3f& lab)
{
    std::vector<cv::Vec3f> colors;
    for (int x = 0; x < lab.cols; x += 3) {
        colors.push_back(lab(0, x));
        if (x % 2 == 0)
            colors.push_back(lab(lab.rows - 1, x));
    }
    for (int y = 0; y < lab.rows; y += 3)
        colors.insert(colors.end(), {lab(y, 0), lab(y, lab.cols - 1)});
    return colors;
}

/// How far each colour is from the border, leaving out the tenth of the border that is most like it.
cv::Mat1f distinctness(const cv::Mat3b& colors, cv::Size size, const Stop& stop)
{
    const cv::Mat3f lab = smoothed(opponentColors(resized(colors, size)), 1);
    const std::vector<cv::Vec3f> border = borderColors(lab);
    std::vector<float> distances(border.size());
    const auto tenth = distances.begin() + ptrdiff_t(distances.size() / 10);
    cv::Mat1f result(size);
    for (int y = 0; y < size.height; ++y) {
        stop.throwIfRequested();
        for (int x = 0; x < size.width; ++x) {
            std::ranges::transform(border, distances.begin(),
                                   [own = lab(y, x)](cv::Vec3f other) { return (own - other).dot(own - other); });
            std::nth_element(distances.begin(), tenth, distances.end());
            result(y, x) = std::sqrt(*tenth);
        }
    }
    return normalised(smoothed(result, 2.5), 8);
}

/// Sharpness decides, and an unusual colour and a central place add to it.
cv::Mat1f score(const cv::Mat1f& sharp, const cv::Mat1f& distinct)
{
    cv::Mat1f result(sharp.size());
    for (int y = 0; y < result.rows; ++y) {
        for (int x = 0; x < result.cols; ++x) {
            const double offCentre = std::hypot((x + 0.5) / result.cols - 0.5, (y + 0.5) / result.rows - 0.5);
            const double central = std::exp(-4.6 * offCentre * offCentre);
            result(y, x) = float(sharp(y, x) * (0.45 + 0.55 * distinct(y, x)) * (0.4 + 0.6 * central));
        }
    }
    return normalised(smoothed(result, 1.5), 0.2F);
}

/// A soft step at Otsu's threshold.
cv::Mat1b chosen(const cv::Mat1f& scores)
{
    constexpr double softness = 100;
    cv::Mat1b levels, unused;
    scores.convertTo(levels, CV_8U, 255);
    const double threshold = std::max(softness / 2, cv::threshold(levels, unused, 0, 255, cv::THRESH_OTSU));
    for (uint8_t& level : levels)
        level = levelOf(eased((level - threshold) / softness + 0.5));
    return levels;
}

} // namespace

cv::Mat1f masks::sharpness(const cv::Mat3b& colors, cv::Size size)
{
    cv::Mat1f sharp = normalised(smoothed(texture(colors, size), 1.5), 0.2F);
    cv::morphologyEx(sharp, sharp, cv::MORPH_CLOSE, cv::getStructuringElement(cv::MORPH_ELLIPSE, {15, 15}));
    return withHollowsFilled(sharp);
}

cv::Mat1b masks::roughSalience(const cv::Mat3b& colors, cv::Size size, const Stop& stop)
{
    return chosen(score(sharpness(colors, size), distinctness(colors, size, stop)));
}

Mask autoSalience(const Photo& photo, const Stop& stop)
{
    const Rect whole = Rect::of(photo.size());
    const cv::Mat3b colors = thumbnail(photo, whole, detailEdge);
    const cv::Size small = toCv(photo.size().withLongEdge(std::min(cueEdge, photo.size().longEdge())));
    const cv::Mat1f scores = score(sharpness(colors, small), distinctness(colors, small, stop));
    const cv::Mat3b guide = resized(colors, colors.cols > 2 * small.width ? small * 2 : colors.size());
    return Matte(photo, whole, guide, chosen(resized(scores, guide.size())),
                 {.radius = 6, .noise = 25, .contrast = 1.15F})
        .mask(stop);
}

} // namespace gouache
