#include "formats/svg/alpha_shapes.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

/// Whether nearly all partly covered pixels lie between a clear and a solid one, as those of an anti-aliased edge do.
bool hasHardEdges(const cv::Mat1b& alpha)
{
    constexpr int clear = 15, solid = 240;
    const cv::Mat reach = cv::Mat::ones(7, 7, CV_8U);
    cv::Mat least, most;
    cv::erode(alpha, least, reach);
    cv::dilate(alpha, most, reach);
    const cv::Mat partial = (alpha > clear) & (alpha < solid);
    return cv::countNonZero(partial & ((least > clear) | (most < solid))) <= cv::countNonZero(partial) / 20;
}

std::string outlineOf(const cv::Mat& inside)
{
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(inside, contours, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE);
    std::string path;
    for (std::vector<cv::Point>& contour : contours) {
        cv::approxPolyDP(contour, contour, 0.8, true);
        if (contour.size() < 3)
            continue;
        path += 'M';
        for (const cv::Point& point : contour)
            path += std::to_string(point.x) + ' ' + std::to_string(point.y) + ' ';
        path.back() = 'z';
    }
    return path;
}

} // namespace

AlphaShapes traceAlpha(const cv::Mat1b& alpha)
{
    const int count = hasHardEdges(alpha) ? 1 : 51;
    // Contours run through whole pixels, so finer ones place an edge within the picture's own.
    const double scale = std::clamp(std::sqrt((count == 1 ? 16e6 : 2e6) / double(alpha.total())), 1.0, 4.0);
    cv::Mat fine;
    cv::resize(alpha, fine, {}, scale, scale, cv::INTER_LINEAR);
    AlphaShapes shapes{.size = {std::max(1, fine.cols - 1), std::max(1, fine.rows - 1)}};
    for (int step = 1; step <= count; ++step)
        shapes.steps.push_back({255 * step / count, outlineOf(fine > 255 * (step - 0.5) / count)});
    return shapes;
}

} // namespace gouache
