#pragma once

#include "methods/method.h"

namespace gouache::regions {

/// A layer of one tile, whose result is the stage's ShapeArt.
LayerPtr shapeArtLayer(const Scene& scene, const Values& values);

} // namespace gouache::regions
