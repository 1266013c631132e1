#pragma once

#include <opencv2/core/mat.hpp>

namespace gouache::masks {

/// Lets a matte's `model` follow hair and fur up to `reach` pixels out from the outline of `rough`, wherever the
/// subject's colours there stand clear of the ground's. `colors`, `rough` and `model` have one size.
void followStrands(const cv::Mat3b& colors, const cv::Mat1b& rough, int reach, cv::Mat4f& model);

} // namespace gouache::masks
