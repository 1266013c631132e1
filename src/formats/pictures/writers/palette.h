#pragma once

#include <opencv2/core/mat.hpp>

#include <optional>
#include <vector>

namespace gouache::pictures {

struct Indexed {
    std::vector<cv::Vec3b> palette;
    cv::Mat1b indices;
};

/// The colours of the pixels in `wanted`, unless there are more than `most`.
std::optional<std::vector<cv::Vec3b>> exactPalette(const cv::Mat3b& color, const cv::Mat1b& wanted, int most);

/// The pixels in `wanted` in at most so many colours: exactly if they fit, and otherwise dithered. The other pixels get
/// the index after the palette's last.
Indexed withPalette(const cv::Mat3b& color, const cv::Mat1b& wanted, int most);

} // namespace gouache::pictures
