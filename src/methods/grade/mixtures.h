#pragma once

#include "core/color.h"
#include "core/color_table.h"
#include "core/layer.h"

namespace gouache::grade {

/// For every sRGB colour, the nearest that can be mixed from some paints.
struct Mixtures final : Result {
    explicit Mixtures(std::span<const Rgb> paints);
    size_t bytes() const override { return cube.colors.size() * sizeof(float); }

    Lattice cube;
};

/// A row of colours that can be mixed, as CIELAB and as sRGB. Its length is a multiple of Image::margin.
struct Gamut {
    Image lab;
    Image rgb;
};

struct NearestMixture {
    std::array<float, 3> rgb; ///< the mean of those that are about as near as the nearest
    float squaredDistance;    ///< to the nearest
};

/// The squared distance beyond the nearest at which a mixture no longer counts.
constexpr float mixtureSpread = 60;

NearestMixture nearestMixture(const Gamut& gamut, std::array<float, 3> lab);

} // namespace gouache::grade
