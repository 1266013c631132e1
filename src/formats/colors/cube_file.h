#pragma once

#include "core/color_table.h"

#include <QString>

#include <string>
#include <string_view>

// The .cube files of Adobe and of DaVinci Resolve.
namespace gouache {

constexpr size_t largestCubeFile = size_t(32) << 20;

/// Throws an Error that names the file and the line.
ColorTablePtr decodeCube(std::string_view bytes, const QString& name);
ColorTablePtr readCube(const QString& path);

/// Reads back as exactly the same table.
std::string encodeCube(const ColorTable& table);

} // namespace gouache
