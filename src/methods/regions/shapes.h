#pragma once

#include "methods/outputs.h"
#include "methods/regions/coloring.h"
#include "methods/regions/segmentation.h"

namespace gouache::regions {

/// The regions, or their pieces, redrawn as polygons or smooth curves.
std::vector<Shape> shapesOf(const Segmentation& segmentation, const Coloring& coloring, const Values& values,
                            const Stop& stop);

} // namespace gouache::regions
