#pragma once

#include "core/color.h"
#include "core/image.h"

#include <span>

namespace gouache::grade {

/// How much more lightness counts than hue when a paint is chosen: a painter gets the values right first.
constexpr float lightnessWeight = 1.6F;

/// Lays the paint that is nearest to each pixel over `result`, with smooth borders between paints.
/// `picture` is sRGB, and has one more pixel on each side. At an `opacity` of 1, `result` is not read.
void layFlatPaints(const Image& picture, std::span<const Rgb> paints, float opacity, Image& result);

} // namespace gouache::grade
