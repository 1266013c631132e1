#pragma once

#include "core/stop.h"

#include <opencv2/core/mat.hpp>

// The cues of autoSalience(), of a thumbnail's colours and at a smaller `size`.
namespace gouache::masks {

/// From 0 where out of focus to 1 where sharpest.
cv::Mat1f sharpness(const cv::Mat3b& colors, cv::Size size);

/// 255 for what is sharp and stands out, and 0 for the rest, with a soft step between them.
cv::Mat1b roughSalience(const cv::Mat3b& colors, cv::Size size, const Stop& stop);

} // namespace gouache::masks
