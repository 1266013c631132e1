#pragma once

#include "core/values.h"
#include "support/precise.h"

namespace gouache::paper {

double luma(const cv::Vec3d& colour);
double density(double light);
double lightThrough(double density);

/// The photo, from 0 to 1, after `glow` and `vignette`.
test::Colours plainUnderpainting(const test::Colours& photo, const test::Plane& salience, const Values& values);

} // namespace gouache::paper
