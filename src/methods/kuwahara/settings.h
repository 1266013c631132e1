#pragma once

#include "methods/kuwahara/moments.h"

namespace gouache::kuwahara {

/// The settings of one iteration, in pixels of the picture that it works on.
struct Settings {
    double radius = 0;
    double salientRadius = 0; ///< at most `radius`
    double anisotropy = 0;
    int sectors = 8;
    /// Larger radii are strided, as far as leaves a kernel of this radius.
    double smallestStrided = largestKernel / 2;
    Blend blend;

    double radiusAt(double salience) const { return radius * (1 - salience) + salientRadius * salience; }
};

/// What one tile of an iteration is made from.
struct TileInputs {
    Rect tile;
    Image colour;   ///< as far around the tile as the filter reaches
    Image salience; ///< empty where there is none
    Image shapes;   ///< from kernelShapes(); empty for upright discs
};

/// The number of each pixel's shape in a KernelBank, from its structureTensor(). Only every `step`th stretch and
/// angle is used.
Image kernelShapes(const Image& tensor, int step = 1);

} // namespace gouache::kuwahara
