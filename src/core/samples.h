#pragma once

#include "core/image.h"

#include <opencv2/core/mat.hpp>

// Between float images and the interleaved 8- or 16-bit samples that files hold. Full scale is 255 in an image.
namespace gouache {

/// Fills `target` from the same place in `samples`, which has as many channels: one or three.
void readSamples(const cv::Mat& samples, Image& target);

/// Rounds `source` into `samples`, which is its size and has as many channels: one or three.
void writeSamples(const Image& source, cv::Mat& samples);

/// Rounds `source` into a new matrix of the given depth, CV_8U or CV_16U.
cv::Mat toSamples(const Image& source, int depth = CV_8U);

/// Samples at the given depth, CV_8U or CV_16U. Those that have it already are shared.
cv::Mat atDepth(const cv::Mat& samples, int depth);

inline cv::Rect toCv(Rect area)
{
    return {area.x, area.y, area.width, area.height};
}

inline cv::Size toCv(Size size)
{
    return {size.width, size.height};
}

inline Size sizeOf(const cv::Mat& matrix)
{
    return {matrix.cols, matrix.rows};
}

/// One channel as a matrix that shares its pixels and does not keep them alive.
cv::Mat asMatrix(const Image& image, int channel);

} // namespace gouache
