#pragma once

#include "core/values.h"
#include "methods/ink/maps.h"
#include "methods/stroke_art.h"

// Ink's work on pixels, one pixel at a time and all at full size. The work on paths has no fast twin.
namespace gouache::ink {

Maps plainMaps(const Image& picture);

/// How much of each pixel the rings wind around, from 16 scan lines to a pixel.
Image plainCover(const Rings& rings, Size size, float zoom);

/// The cover of a drawing without shading, from those two and the paths of the product.
Image plainInk(const Image& picture, const Values& values);

} // namespace gouache::ink
