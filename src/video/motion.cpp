#include "video/motion.h"

#include "core/samples.h"

#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

namespace gouache {
namespace {

constexpr int reducedEdge = 512;
/// DIS needs room for a patch at the top of its pyramid.
constexpr int shortestSide = 64;

cv::Mat1b greyOf(const cv::Mat3b& frame)
{
    cv::Mat1b grey;
    cv::cvtColor(frame, grey, cv::COLOR_RGB2GRAY);
    return grey;
}

/// Kroeger, Timofte, Dai and Van Gool, "Fast Optical Flow using Dense Inverse Search", 2016.
cv::Mat2f denseFlow(const cv::Mat1b& from, const cv::Mat1b& to)
{
    const auto search = cv::DISOpticalFlow::create(cv::DISOpticalFlow::PRESET_FAST);
    search->setFinestScale(std::max(from.cols, from.rows) > reducedEdge / 2 ? 1 : 0);
    cv::Mat flow;
    search->calc(from, to, flow);
    return flow;
}

/// The shapes of a frame, without its grain or its lighting.
cv::Mat1f shapesOf(const cv::Mat1b& grey)
{
    cv::Mat1f fine;
    cv::Mat1f coarse;
    cv::boxFilter(grey, fine, CV_32F, {3, 3});
    cv::boxFilter(grey, coarse, CV_32F, {15, 15});
    cv::subtract(fine, coarse, fine);
    return fine;
}

/// Flow can bend any frame towards any other, but a smooth flow brings the shapes together only within one scene.
bool isCut(const cv::Mat1b& before, const cv::Mat1b& after, const cv::Mat2f& backward)
{
    constexpr double leastChange = 5;
    constexpr double leastCorrelation = 0.45;
    cv::Mat2f smooth;
    cv::blur(backward, smooth, {21, 21});
    const cv::Mat1b moved = lookedUp(before, smooth);
    if (cv::norm(moved, after, cv::NORM_L1) < leastChange * double(after.total()))
        return false;
    const cv::Mat1f a = shapesOf(moved);
    const cv::Mat1f b = shapesOf(after);
    return a.dot(b) <= leastCorrelation * cv::norm(a) * cv::norm(b);
}

} // namespace

cv::Mat3b reducedFrame(const Picture& frame)
{
    Size size = frame.size().withLongEdge(std::min(frame.size().longEdge(), reducedEdge));
    size = {std::max(size.width, shortestSide), std::max(size.height, shortestSide)};
    cv::Mat reduced;
    cv::resize(frame.color, reduced, toCv(size), 0, 0, cv::INTER_AREA);
    return atDepth(reduced, CV_8U);
}

cv::Mat2f flowBetween(const cv::Mat3b& from, const cv::Mat3b& to)
{
    return denseFlow(greyOf(from), greyOf(to));
}

Motion motionBetween(const cv::Mat3b& before, const cv::Mat3b& after)
{
    if (before.size() != after.size())
        return {.frame = after};
    const cv::Mat1b earlier = greyOf(before);
    const cv::Mat1b later = greyOf(after);
    const cv::Mat2f backward = denseFlow(later, earlier);
    return {.frame = after, .backward = isCut(earlier, later, backward) ? cv::Mat2f() : backward};
}

cv::Mat2f positionsOf(const cv::Mat2f& offsets)
{
    cv::Mat2f positions(offsets.size());
    for (int y = 0; y < offsets.rows; ++y) {
        const cv::Vec2f* offset = offsets[y];
        cv::Vec2f* position = positions[y];
        for (int x = 0; x < offsets.cols; ++x)
            position[x] = {float(x) + offset[x][0], float(y) + offset[x][1]};
    }
    return positions;
}

cv::Mat lookedUp(const cv::Mat& field, const cv::Mat2f& offsets)
{
    cv::Mat result;
    cv::remap(field, result, positionsOf(offsets), cv::noArray(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
    return result;
}

} // namespace gouache
