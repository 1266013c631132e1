#pragma once

#include "core/image.h"
#include "core/stop.h"

namespace gouache::ink {

/// How much darker each pixel is than nearly all of some ring around it, as a share of that ring's L*.
/// Thin and small darks have depth; the dark side of a step has none.
Image depthOf(const Image& tone, const Stop& stop);

/// `first` less `share` of `second`, over the area of `first`, but no more than `first` less `least`.
Image excessOver(const Image& first, const Image& second, float share, float least);

} // namespace gouache::ink
