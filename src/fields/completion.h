#pragma once

#include "core/layer.h"

#include <opencv2/core/mat.hpp>

namespace gouache {

/// How to fill the holes of a picture with other parts of it. It says where to copy from, and so serves any size.
struct Completion final : Result {
    /// The offset of a pixel that has nothing to copy.
    static inline const cv::Vec2s none{INT16_MIN, INT16_MIN};

    static constexpr int rim = 2;

    /// `holes` is not 0 where the picture is to be filled. They reach `rim` pixels beyond what is to be hidden.
    Completion(const cv::Mat3b& picture, const cv::Mat1b& holes, const Stop& stop);
    size_t bytes() const override { return offsets.total() * (offsets.elemSize() + shade.elemSize()); }

    cv::Mat2s offsets; ///< from each pixel to the one that it copies; zero outside the holes
    cv::Mat3f shade;   ///< levels to add to the copy, so that it meets its surroundings without a seam
};

} // namespace gouache
