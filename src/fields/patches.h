#pragma once

#include "core/image.h"
#include "fields/pen_stroke.h"

namespace gouache {

/// The rims of the connected patches where `field` is positive, by marching squares: of each, the outer ring and then
/// its holes. Rings around less than `leastArea` are left out. A patch that touches the field's edge runs on beyond it.
std::vector<Rings> patchesOf(const Image& field, float leastArea);

/// Negative for a hole.
float areaOf(const Polyline& ring);

/// Appends the patch's rings, faired, to `fills`.
void addFaired(const Rings& patch, float sigma, Rings& fills);

} // namespace gouache
