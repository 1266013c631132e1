#pragma once

#include "core/image.h"
#include "core/values.h"

namespace gouache::paper {

/// The stage at base size, on whole pictures of doubles, with every noise computed at every pixel.
Image plainFilter(const Image& photo, const Image& salience, const Values& values);

} // namespace gouache::paper
