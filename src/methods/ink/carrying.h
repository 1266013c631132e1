#pragma once

#include "fields/drift.h"
#include "methods/stroke_art.h"

namespace gouache::ink {

/// The drawing of the frame before, moved along with the picture. Where that is at rest, the old ink stays whatever
/// `fresh`, this frame's own drawing, has there. Elsewhere it gives way to the fresh ink.
/// `spacing` is that of the hatching.
std::shared_ptr<StrokeArt> carriedDrawing(const StrokeArt& before, const Drift& drift, const StrokeArt& fresh,
                                          float spacing, const Stop& stop);

} // namespace gouache::ink
