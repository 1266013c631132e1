#pragma once

#include "methods/ink/choice.h"

#include <opencv2/core.hpp>

namespace gouache::ink {

/// Each of a segmentation's pixels stands for this many each way.
constexpr int segmentPixel = 2;

/// Cuts the picture into a few large fields, and gives the number of each pixel's. Their borders run along the lines
/// where there are any, and elsewhere where the colour changes most. More `detail` gives more fields.
cv::Mat1i segment(const std::vector<Line>& lines, const Evidence& evidence, float detail, const Stop& stop);

} // namespace gouache::ink
