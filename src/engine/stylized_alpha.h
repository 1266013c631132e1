#pragma once

#include "engine/plan.h"

namespace gouache {

/// Whether the look works on the photo's transparency too.
bool stylizesAlpha(const Request& request);

/// The transparency, drawn as black ink on white paper and put through the look: one channel from 0 to 255.
LayerPtr stylizedAlpha(const Request& request);

/// For the screen: plan(), with the stylized transparency as a fourth channel where there is one.
LayerPtr planWithAlpha(const Request& request);

} // namespace gouache
