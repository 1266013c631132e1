#pragma once

#include "core/mask.h"

#include <optional>
#include <string>
#include <string_view>

// A mask as a project keeps it: a byte for each tile, then the pixels of the tiles that are neither blank nor full.
// Saving so takes time for the painted edges alone, however large the photo is.
namespace gouache {

std::string packMask(const Mask& mask);

/// Nothing where the bytes are not a mask of this size.
std::optional<Mask> unpackMask(std::string_view bytes, Size size);

size_t largestPackedMask(Size size);

} // namespace gouache
