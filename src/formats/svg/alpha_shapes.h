#pragma once

#include <opencv2/core/mat.hpp>

#include <string>
#include <vector>

namespace gouache {

/// A transparency as paths, which are filled by the even-odd rule.
struct AlphaShapes {
    struct Step {
        int level; ///< from 1 to 255
        std::string path;
    };

    cv::Size size; ///< in the paths' units
    /// Each lies within the one before. A cut-out with a hard edge has just one.
    std::vector<Step> steps;
};

AlphaShapes traceAlpha(const cv::Mat1b& alpha);

} // namespace gouache
