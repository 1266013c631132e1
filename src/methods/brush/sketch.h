#pragma once

#include "methods/brush/target.h"

// The plain painting that planning looks at: no bristles, no thickness, and only as fine as the brush in use.
namespace gouache::brush {

/// An area of the base picture before any stroke, at this step.
Field blankSketch(const Field& wash, Size base, Rect area, int step, const Stop& stop);

void addToSketch(std::span<const Stroke> strokes, Field& sketch, const Stop& stop);

/// How far each pixel of the sketch is from the target.
Field errorOf(const Field& sketch, const Target& target, const Stop& stop);

} // namespace gouache::brush
