#pragma once

#include "core/color.h"

#include <QString>

#include <string_view>
#include <vector>

// GIMP's .gpl and Adobe's .ase.
namespace gouache {

constexpr size_t largestPaletteFile = size_t(1) << 20;

/// From one to Values::mostColors colours in sRGB, each only once. Throws an Error that names the file and the line.
std::vector<Rgb> decodePalette(std::string_view bytes, const QString& name);

} // namespace gouache
