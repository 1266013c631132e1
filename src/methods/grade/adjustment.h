#pragma once

#include "core/image.h"
#include "core/values.h"

#include <array>

namespace gouache::grade {

/// Exposure, white balance, contrast, saturation and toning, in the picture's own profile.
struct Adjustment {
    static constexpr int steps = 1020;

    Adjustment(const Values& values, const std::string& profile);

    /// The new level for each quarter of a level.
    std::array<std::array<float, steps + 1>, 3> curves;
    float saturation; ///< the factor on each channel's distance from the luma
    /// What toning adds to each channel where it is strongest. It has no luma.
    std::array<float, 3> shadows;
    std::array<float, 3> lights;
};

/// Fills all of `result`.
void adjust(const Image& picture, const Adjustment& how, Image& result);

} // namespace gouache::grade
