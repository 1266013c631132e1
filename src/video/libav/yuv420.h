#pragma once

#include "video/libav/scaler.h"

#include <opencv2/core/mat.hpp>

// Between 8-bit RGB and the commonest layout of video, in a fraction of swscale's time and close to its result.
namespace gouache::libav {

/// Whether a layout is 8-bit 4:2:0 of an even size, with a usual matrix and siting.
bool isPlainYuv420(const PixelLayout& layout);

/// For a frame of such a layout.
cv::Mat rgbOfYuv420(const AVFrame& frame, const PixelLayout& layout);

/// Fills a frame of such a layout, whose colour is sited on the left, from a picture of its size.
void writeYuv420(const cv::Mat& rgb, const PixelLayout& layout, AVFrame& frame);

} // namespace gouache::libav
