#pragma once

#include "methods/outputs.h"

namespace gouache::regions {

struct PaintStyle {
    Size base;
    Size output;
    double whiteness = 0; ///< how far outlines are mixed towards white
};

/// Paints the shapes, anti-aliased, over `target`, which is an area of the output.
void paintShapes(std::span<const Shape> shapes, const PaintStyle& style, Image& target, const Stop& stop);

} // namespace gouache::regions
