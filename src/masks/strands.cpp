#include "masks/strands.h"

#include "masks/appearance.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

namespace gouache::masks {
namespace {

/// The colours of subject and ground are gathered in cells this many pixels wide.
constexpr int cellSide = 4;
/// Added to each variance, for the grain that a thumbnail has averaged away.
constexpr double grain = 4;

/// The colours near a place.
struct Spread {
    cv::Vec3d mean;
    cv::Matx33d covariance;

    double deviationAlong(const cv::Vec3d& axis) const { return std::sqrt(axis.dot(covariance * axis)); }
};

/// For each cell, the weighted sum of c c' over the known pixels near it, with c = (r, g, b, 1).
cv::Mat momentsOf(const cv::Mat3b& colors, const cv::Mat1b& known, double sigma)
{
    cv::Mat moments = cv::Mat::zeros(ceilDiv(colors.rows, cellSide), ceilDiv(colors.cols, cellSide), CV_32FC(16));
    for (int y = 0; y < colors.rows; ++y) {
        for (int x = 0; x < colors.cols; ++x) {
            if (known(y, x) != 0) {
                const cv::Vec4f color(colors(y, x)[0], colors(y, x)[1], colors(y, x)[2], 1);
                moments.at<cv::Matx44f>(y / cellSide, x / cellSide) += color * color.t();
            }
        }
    }
    return smoothed(moments, sigma / cellSide);
}

Spread spreadOf(const cv::Matx44d& sums)
{
    const cv::Matx44d moments = sums * (1 / sums(3, 3));
    const cv::Vec3d mean(moments(3, 0), moments(3, 1), moments(3, 2));
    return {mean, moments.get_minor<3, 3>(0, 0) - mean * mean.t() + cv::Matx33d::eye() * grain};
}

/// Coverage as a linear function of the colour, and how far it can be trusted, from 0 to 1.
struct Key {
    cv::Vec4f line;
    float trust = 0;
};

/// Fisher's discriminant, scaled so that nearly all of the ground gives 0 or less and most of the subject 255 or more.
Key keyBetween(const Spread& subject, const Spread& ground)
{
    const cv::Vec3d step = subject.mean - ground.mean;
    // Noise in the ground shows as haze, and so weighs more than noise in the subject.
    const cv::Vec3d axis = (subject.covariance * 0.25 + ground.covariance).solve(step, cv::DECOMP_CHOLESKY);
    const double apart = axis.dot(step), low = 2 * ground.deviationAlong(axis);
    const double gap = apart - low - subject.deviationAlong(axis);
    if (gap <= 0.2 * apart)
        return {};
    const cv::Vec3d slope = axis * (255 / gap);
    return {cv::Vec4d(slope[0], slope[1], slope[2], -slope.dot(ground.mean) - 255 * low / gap),
            float(eased((gap / apart - 0.2) / 0.3))};
}

} // namespace

void followStrands(const cv::Mat3b& colors, const cv::Mat1b& rough, int reach, cv::Mat4f& model)
{
    // Strands stand far out from an outline, but the ground shows only a little way in.
    const cv::Mat1f depth = depthIn(rough > 127);
    const float outward = float(reach), inward = outward / 2;
    const cv::Mat subject = momentsOf(colors, (depth > inward / 3) & (depth < 1.5 * inward), reach / 2.0);
    const cv::Mat ground = momentsOf(colors, (depth < -outward / 2) & (depth > -1.5 * outward), reach / 2.0);

    cv::Mat4f lines(subject.size(), cv::Vec4f());
    cv::Mat1f trust(subject.size(), 0);
    for (cv::Point at; at.y < lines.rows; ++at.y) {
        for (at.x = 0; at.x < lines.cols; ++at.x) {
            const auto &inner = subject.at<cv::Matx44f>(at), &outer = ground.at<cv::Matx44f>(at);
            if (std::min(inner(3, 3), outer(3, 3)) > 0.02F) {
                const Key key = keyBetween(spreadOf(inner), spreadOf(outer));
                lines(at) = key.line * key.trust;
                trust(at) = key.trust;
            }
        }
    }
    lines = resized(lines, lines.size() * cellSide);
    trust = resized(trust, lines.size());
    for (cv::Point at; at.y < model.rows; ++at.y) {
        for (at.x = 0; at.x < model.cols; ++at.x) {
            const float share = eased(2 - 2 * std::max(depth(at) / inward, -depth(at) / outward));
            model(at) += (lines(at) - model(at) * trust(at)) * share;
        }
    }
}

} // namespace gouache::masks
