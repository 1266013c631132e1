#pragma once

#include "methods/ink/linework.h"
#include "methods/ink/shade.h"

namespace gouache::ink {

/// Evenly spaced lines through the shadows (after Jobard and Lefer 1997), wider where it is darker. They follow the
/// picture's grain, and stop at the main lines and just inside the blacks.
/// `painted` is the field of the direction that the artist drew, or empty.
std::vector<PenStroke> hatch(const Shade& shade, const Linework& linework, const Evidence& evidence,
                             const Image& painted, const Values& values, const Stop& stop);

} // namespace gouache::ink
