#pragma once

#include "core/layer.h"

#include <vector>

namespace gouache::flow {

/// A mask that slows the flow. It is a source, as all of a scene's masks are.
struct SpeedMask {
    LayerPtr mask;
    double speed = 0; ///< under full paint
};

/// A source that holds 1 - m, where m is the product of the speeds under all the masks. It is blank where m is 1.
LayerPtr slowness(std::vector<SpeedMask> speedMasks, Size size);

/// The same with one more mask, under which the flow halts. It is computed in tiles, so that each of many holds is read
/// only once.
LayerPtr halted(const LayerPtr& slowness, const LayerPtr& hold);

/// Turns 1 - m into min(1, gain * m).
Image speedFrom(const Image& slowness, float gain = 1);

/// Moves `picture` towards `goal` by `share`. It is exact at both ends, and where the two are equal.
Image blended(const Image& picture, const Image& goal, const Image& share);

} // namespace gouache::flow
