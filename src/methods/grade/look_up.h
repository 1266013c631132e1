#pragma once

#include "core/color_table.h"
#include "core/image.h"

// Each of these fills all of `result`.
namespace gouache::grade {

/// Interpolates in tetrahedra, so that greys depend only on the cube's greys.
void lookUpCube(const Image& picture, const Lattice& cube, Image& result);
void lookUp(const Image& picture, const ColorTable& table, Image& result);

} // namespace gouache::grade
