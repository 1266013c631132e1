#pragma once

#include "methods/outputs.h"

#include <string>

namespace gouache {

/// The `d` attribute of a shape, in whole numbers of which `units` make one pixel.
/// With curves, `units` must be even.
std::string pathData(const Shape& shape, int units);

} // namespace gouache
