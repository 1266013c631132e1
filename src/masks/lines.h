#pragma once

#include "masks/stroke.h"

// Masks of thin lines whose level is their reach, as fields/direction.h reads them. Sizes are the photo's.
namespace gouache {

/// The brush that draws such a line, with the radius of `brush` as its reach. An eraser stays as wide as it is.
Brush linePen(Brush brush, Size photo, Size base);

/// The lines of a drawing, however thin or pale, with the usual reach.
Mask linesOf(const Mask& drawing);

} // namespace gouache
