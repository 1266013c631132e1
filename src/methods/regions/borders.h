#pragma once

#include "methods/outputs.h"
#include "methods/regions/mosaic.h"

namespace gouache::regions {

struct BorderStyle {
    /// The steps of the pixels become curves. Neighbours share each curve, so the shapes still fit without a gap.
    bool smooth = false;
    /// Neighbours of one colour stay apart, for the outline between them.
    bool separate = false;
};

/// The mosaic as shapes that lie side by side.
std::vector<Shape> shapesOf(const Mosaic& mosaic, BorderStyle style, const Stop& stop);

/// The pixels of the mosaic's outlines as one white shape.
Shape outlinePixels(const Mosaic& mosaic, const Stop& stop);

} // namespace gouache::regions
