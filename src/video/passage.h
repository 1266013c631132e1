#pragma once

#include "video/motion.h"

namespace gouache {

/// The motion between two frames, both ways and calm enough to carry marks. Optical flow trembles with the grain and
/// spills over the outlines of things, so whatever the camera's own motion explains is given exactly that.
struct Passage {
    /// Takes the reduced frame before, and the motion from it, which is no cut.
    Passage(const cv::Mat3b& before, const Motion& arrival);

    cv::Mat2f forward;  ///< for each pixel of the frame before
    cv::Mat2f backward; ///< for each pixel of the later one
    cv::Mat1f moving;   ///< 1 where the later one shows something that moves by itself
    /// The later frame less the one before, along the motion, in levels and without its finest grain.
    cv::Mat3f change;
};

} // namespace gouache
