#include "video/passage.h"

#include "fields/ramps.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

/// The way at (x, y) is this times (x, y, 1).
using CameraMotion = cv::Matx23d;

cv::Mat3f softened(const cv::Mat3b& frame)
{
    cv::Mat3f soft;
    frame.convertTo(soft, CV_32F);
    cv::GaussianBlur(soft, soft, {5, 5}, 1, 0, cv::BORDER_REPLICATE);
    return soft;
}

/// An affine fit by reweighted least squares, to the flow where the picture has enough texture to measure it.
CameraMotion cameraMotionIn(const cv::Mat2f& flow, const cv::Mat3f& frame)
{
    struct Sample {
        cv::Vec3d place;
        cv::Vec2d way;
        double trust;
    };
    constexpr int gap = 6;
    std::vector<Sample> samples;
    std::array<std::vector<float>, 2> ways;
    for (int y = gap; y < flow.rows - gap; y += gap) {
        for (int x = gap; x < flow.cols - gap; x += gap) {
            const double texture = cv::norm(frame(y, x + 2) - frame(y, x - 2)) + //
                                   cv::norm(frame(y + 2, x) - frame(y - 2, x));
            samples.push_back({{double(x), double(y), 1}, flow(y, x), 0.01 + smoothstep(4, 30, float(texture))});
            for (int axis = 0; axis < 2; ++axis)
                ways[axis].push_back(flow(y, x)[axis]);
        }
    }
    CameraMotion camera = CameraMotion::zeros();
    for (int axis = 0; axis < 2; ++axis) {
        const auto middle = ways[axis].begin() + std::ssize(samples) / 2;
        std::ranges::nth_element(ways[axis], middle);
        camera(axis, 2) = *middle;
    }
    for (const double tolerance : {2.0, 1.0, 0.5, 0.25, 0.15, 0.1}) {
        cv::Matx33d squares = cv::Matx33d::eye() * 1e-9;
        cv::Matx23d products = cv::Matx23d::zeros();
        for (const Sample& sample : samples) {
            const cv::Vec2d miss = sample.way - camera * sample.place;
            const double nearness = 1 / (1 + miss.dot(miss) / (tolerance * tolerance));
            const double weight = sample.trust * nearness * nearness;
            squares += sample.place * sample.place.t() * weight;
            products += miss * sample.place.t() * weight;
        }
        camera += products * squares.inv();
    }

    // A camera on a tripod must not creep.
    constexpr double creep = 0.05;
    double farthest = 0;
    for (const int y : {0, flow.rows})
        for (const int x : {0, flow.cols})
            farthest = std::max(farthest, cv::norm(camera * cv::Vec3d(x, y, 1)));
    return farthest < creep ? CameraMotion::zeros() : camera;
}

cv::Mat2f flowOf(const CameraMotion& camera, cv::Size size)
{
    cv::Mat2f flow(size);
    for (int y = 0; y < size.height; ++y)
        for (int x = 0; x < size.width; ++x)
            flow(y, x) = camera * cv::Vec3d(x, y, 1);
    return flow;
}

cv::Mat3f changeAlong(const cv::Mat2f& flow, const cv::Mat3f& from, const cv::Mat3f& to)
{
    cv::Mat3f moved = lookedUp(to, flow);
    cv::subtract(from, moved, moved);
    return moved;
}

cv::Mat1f mismatchAlong(const cv::Mat2f& flow, const cv::Mat3f& from, const cv::Mat3f& to)
{
    cv::Mat1f mismatch;
    cv::transform(cv::abs(changeAlong(flow, from, to)), mismatch, cv::Matx13f::all(1 / 3.0F));
    cv::blur(mismatch, mismatch, {5, 5});
    return mismatch;
}

/// Gives `flow` the camera's motion unless its own matches the frames better, and says where it does.
cv::Mat1f calmDown(cv::Mat2f& flow, const cv::Mat3f& from, const cv::Mat3f& to)
{
    const cv::Mat2f camera = flowOf(cameraMotionIn(flow, from), flow.size());
    const cv::Mat1f ofCamera = mismatchAlong(camera, from, to);
    const cv::Mat1f ofFlow = mismatchAlong(flow, from, to);
    cv::Mat1f votes(flow.size());
    for (int y = 0; y < flow.rows; ++y)
        for (int x = 0; x < flow.cols; ++x)
            votes(y, x) = smoothstep(0.4F, 1.4F, ofCamera(y, x) - 1.25F * ofFlow(y, x)) -
                          smoothstep(0.1F, 0.7F, ofFlow(y, x) - ofCamera(y, x));
    // Flat colour has no vote of its own, and goes with what surrounds it.
    cv::Mat1f around;
    cv::blur(votes, around, {25, 25});
    cv::Mat1f moving(flow.size());
    for (int y = 0; y < flow.rows; ++y) {
        for (int x = 0; x < flow.cols; ++x) {
            moving(y, x) = smoothstep(0.25F, 0.5F, votes(y, x) + 1.2F * std::max(0.0F, around(y, x)));
            flow(y, x) = between(camera(y, x), flow(y, x), moving(y, x));
        }
    }
    return moving;
}

} // namespace

Passage::Passage(const cv::Mat3b& before, const Motion& arrival)
    : forward(flowBetween(before, arrival.frame)), backward(arrival.backward.clone())
{
    const cv::Mat3f earlier = softened(before);
    const cv::Mat3f later = softened(arrival.frame);
    calmDown(forward, earlier, later);
    moving = calmDown(backward, later, earlier);
    change = changeAlong(backward, later, earlier);
}

} // namespace gouache
