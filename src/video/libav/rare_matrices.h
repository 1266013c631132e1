#pragma once

#include "video/libav/color_tags.h"

// The ways from three stored samples to RGB that swscale lacks. It would take them for BT.601.
namespace gouache::libav {

bool isRareMatrix(AVColorSpace matrix);

/// Makes 16-bit RGB, or the LMS of ICtCp, from the samples of a layout that were widened to 16 bits by a shift.
void applyRareMatrix(cv::Mat3w pixels, const PixelLayout& layout, const ColorTags& tags);

} // namespace gouache::libav
