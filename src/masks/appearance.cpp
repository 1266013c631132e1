#include "masks/appearance.h"

#include <opencv2/imgproc.hpp>

namespace gouache::masks {

cv::Mat resized(const cv::Mat& values, cv::Size size)
{
    cv::Mat result;
    cv::resize(values, result, size, 0, 0, size.area() < values.size().area() ? cv::INTER_AREA : cv::INTER_LINEAR);
    return result;
}

cv::Mat smoothed(const cv::Mat& values, double sigma)
{
    cv::Mat result;
    cv::GaussianBlur(values, result, {}, sigma, sigma, cv::BORDER_REFLECT);
    return result;
}

cv::Mat1f depthIn(const cv::Mat1b& selection)
{
    cv::Mat1f inside, outside;
    cv::distanceTransform(selection, inside, cv::DIST_L2, cv::DIST_MASK_5);
    cv::distanceTransform(~selection, outside, cv::DIST_L2, cv::DIST_MASK_5);
    return inside - outside;
}

cv::Mat3f opponentColors(const cv::Mat3b& colors)
{
    const cv::Matx33f axes(0.12F, 0.23F, 0.04F, 0.35F, -0.5F, 0.15F, 0.15F, 0.35F, -0.5F);
    cv::Mat3f result;
    cv::transform(cv::Mat3f(colors), result, axes);
    return result;
}

cv::Mat1f texture(const cv::Mat3b& colors, cv::Size size)
{
    constexpr double roundingNoise = 0.15;
    cv::Mat1f grey;
    cv::cvtColor(cv::Mat3f(colors), grey, cv::COLOR_RGB2GRAY);
    // A strong but blurred edge shows in both bands, in the ratio of their variances, and so cancels out.
    const cv::Mat middle = smoothed(grey, 1.6), fine = smoothed(grey, 0.7) - middle;
    const cv::Mat coarse = middle - smoothed(grey, 3.2);
    const cv::Mat detail = resized(cv::abs(fine - 0.27 * coarse), size);
    cv::Mat1f result;
    cv::sqrt(cv::max(detail - roundingNoise, 0.0), result);
    return result;
}

} // namespace gouache::masks
