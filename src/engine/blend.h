#pragma once

#include "model/look.h"

namespace gouache {

/// `over` blended onto `under` by the formulas of W3C's Compositing and Blending Level 1, on encoded values.
LayerPtr blendedLayer(const LayerPtr& under, const LayerPtr& over, Blend mode);

} // namespace gouache
