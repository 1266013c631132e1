#pragma once

#include <opencv2/core/mat.hpp>

// Measures of a thumbnail that tell a subject from its ground.
namespace gouache::masks {

/// By area averages when smaller, and linearly when larger.
cv::Mat resized(const cv::Mat& values, cv::Size size);

cv::Mat smoothed(const cv::Mat& values, double sigma);

/// How far each pixel lies inside the outline of a selection; negative outside it.
cv::Mat1f depthIn(const cv::Mat1b& selection);

/// Lightness, red against green, and blue against yellow, scaled roughly as CIELAB is.
cv::Mat3f opponentColors(const cv::Mat3b& colors);

/// The strength of the finest detail, averaged down to `size`: 0 where smooth or out of focus, about 2 in sharp fur.
cv::Mat1f texture(const cv::Mat3b& colors, cv::Size size);

} // namespace gouache::masks
