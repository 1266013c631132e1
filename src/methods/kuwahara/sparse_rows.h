#pragma once

#include "core/image.h"

#include <span>

// The arithmetic of SparseEllipses. All of it works in whole vectors.
namespace gouache::kuwahara {

/// As writeMoments(), but along each axis a pixel gives the share `blur` to either neighbour.
/// `colour` reaches a pixel further than the area.
void writeBlurredMoments(const Image& colour, Rect area, float blur, float* moments, ptrdiff_t stride);

/// A row of gaps, each between a known colour and the one `step` floats on. One more is known on either side.
struct Gaps {
    const float* before;
    ptrdiff_t step;
    ptrdiff_t channelStep;
    int count;
    float sharpestBend; ///< the length of the second differences, on both sides and in all channels
};

/// Fills the gaps by a cubic, and lists in `room` those where the colours bend too sharply for that.
std::span<const int32_t> bridgeGaps(const Gaps& gaps, float* colour, ptrdiff_t channelStep, std::span<int32_t> room);

/// Writes `count` pairs.
void alternate(const float* even, const float* odd, int count, float* both);

} // namespace gouache::kuwahara
