#pragma once

#include "core/color.h"

#include <opencv2/core/matx.hpp>

#include <span>

// Paints mix by what they absorb at each wavelength, after Kubelka and Munk (1931).
namespace gouache::grade {

/// A plausible paint of an sRGB colour.
struct Pigment {
    static constexpr int bands = 16;
    using Spectrum = cv::Vec<float, bands>;

    explicit Pigment(Rgb color);
    /// How little of it changes a mixture.
    float tintingStrength() const;

    Spectrum absorption; ///< over scattering: K/S
    cv::Vec3f residual;  ///< the light that its spectrum falls short of its colour by
};

struct Portion {
    const Pigment* pigment;
    float amount;
};

/// In linear sRGB. One paint alone gives its own colour.
cv::Vec3f mixed(std::span<const Portion> portions);

} // namespace gouache::grade
