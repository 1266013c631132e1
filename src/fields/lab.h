#pragma once

#include "core/image.h"

namespace gouache {

/// Writes the area of `rgb` into `lab` as CIELAB, and junk into up to 15 pixels on its right.
void convertToLab(const Image& rgb, Image& lab);

} // namespace gouache
