#pragma once

#include "methods/regions/base_picture.h"

namespace gouache::regions {

/// What a growing region sees of a pixel.
struct PixelFeatures {
    Lab lab;
    int16_t texture = 0;
};

/// Its rows are whole words of a bit set apart, and its frame has a colour that no region can enter.
using FeatureMap = Plane<PixelFeatures>;

inline constexpr int wordBits = 64;

FeatureMap featuresOf(const Plane<Rgb>& colors, const Values& values, const Stop& stop);

} // namespace gouache::regions
