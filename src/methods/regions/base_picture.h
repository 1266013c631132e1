#pragma once

#include "core/layer.h"
#include "core/values.h"
#include "methods/regions/arithmetic.h"
#include "methods/regions/components.h"
#include "methods/regions/plane.h"

namespace gouache::regions {

/// The picture and its salience at base size, in 8 bits.
struct BasePicture {
    Plane<Rgb> colors;
    Plane<uint8_t> salience; ///< empty where none is painted

    Size size() const { return colors.size(); }
    int salienceAt(int x, int y) const { return salience.empty() ? 0 : salience.row(y)[x]; }
    /// From 0 to 1.
    double meanSalience(Runs pixels) const;
};

/// A setting at each level of salience: it moves in equal ratios to its salient value, unless that is coarser.
std::array<double, 256> bySalience(const Values& values, const Parameter& plain, const Parameter& salient);

} // namespace gouache::regions
