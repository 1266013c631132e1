#pragma once

#include "fields/polyline.h"

#include <opencv2/core.hpp>

namespace gouache::ink {

/// The borders between numbered fields, along the edges of their pixels. Each runs from one junction or the frame to
/// the next, or else all the way round an island, where it ends on its first point.
std::vector<Polyline> bordersOf(const cv::Mat1i& fields);

} // namespace gouache::ink
