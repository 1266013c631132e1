#pragma once

#include "core/stop.h"

#include <opencv2/core/mat.hpp>

// GrabCut, by Rother, Kolmogorov and Blake. cv::grabCut itself sees colour alone and takes no prior, so it loses a
// subject that is coloured like its ground, or that the box cuts through.
namespace gouache::masks {

/// A prior of this much, or of its negative, settles a pixel.
inline constexpr float certain = 1000;
/// The label of a pixel that the first guess says nothing about.
inline constexpr uint8_t unknown = 128;

struct CutProblem {
    cv::Mat4f looks;  ///< colour and texture
    cv::Mat1f prior;  ///< the log odds that each pixel is subject, before its look is known
    cv::Mat1b labels; ///< a first guess: 255 for subject, 0 for ground, or unknown
};

/// 255 for the subject and 0 for the ground.
cv::Mat1b grabCut(const CutProblem& problem, int iterations, const Stop& stop);

} // namespace gouache::masks
