#pragma once

#include "core/photo.h"

namespace gouache {

/// How a frame has moved since the one before. It is measured on reduced copies, and depends on those two alone.
struct Motion {
    cv::Mat3b frame; ///< the reduced copy of the later one
    /// For each of its pixels, the way to where that was in the frame before. Empty after a scene cut.
    cv::Mat2f backward;

    bool cut() const { return backward.empty(); }
};

cv::Mat3b reducedFrame(const Picture& frame);

/// For each pixel of one reduced frame, the way to where it is in another.
cv::Mat2f flowBetween(const cv::Mat3b& from, const cv::Mat3b& to);

/// Takes two reduced frames. An empty `before` counts as a cut.
Motion motionBetween(const cv::Mat3b& before, const cv::Mat3b& after);

/// Each pixel's own position plus its offset, as cv::remap() takes it.
cv::Mat2f positionsOf(const cv::Mat2f& offsets);

/// For each pixel, what `field` holds at its offset from there.
cv::Mat lookedUp(const cv::Mat& field, const cv::Mat2f& offsets);

} // namespace gouache
