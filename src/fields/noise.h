#pragma once

#include <cstdint>

namespace gouache {

/// Smooth noise from -1 to 1, which passes through a hashed value at each pair of whole numbers.
/// noise-inl.h has the same for vectors.
float valueNoise(float x, float y, uint32_t key);

/// How much of a texture shows when its cells are `cell` base pixels wide and the picture is drawn at `scale`.
/// Cells below a pixel would alias, so they fade out.
float visibility(float cell, float scale);

} // namespace gouache
