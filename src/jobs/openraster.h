#pragma once

#include "engine/render.h"

#include <string>

namespace gouache {

/// The result over the photo, and above them, hidden, a stage's lines and the masks.
/// The output size must be set. `depth` is 8 or 16.
std::string encodeOpenRaster(const Request& given, int depth, const RenderOptions& options = {});

} // namespace gouache
