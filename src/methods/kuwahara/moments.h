#pragma once

#include "core/image.h"
#include "methods/kuwahara/kernel_bank.h"

#include <array>
#include <span>

// The steps that all variants share: colours become moments, and the mean moments of regions become a colour again.
namespace gouache::kuwahara {

/// Room for rows of `width` pixels' moments, interleaved. Its first row is `top`.
inline Image momentRows(int width, int top, int height)
{
    return {{0, top, momentCount * roundUp(width, Image::margin), height}, 1};
}

/// Writes the moments of an area's rows, `stride` floats apart, and of up to 15 pixels after each.
void writeMoments(const Image& colour, Rect area, float* moments, ptrdiff_t stride);

/// How the regions around a pixel are weighed against each other.
struct Blend {
    bool leastVarianceOnly = false;
    float sharpness = 0;
    float noiseLevel = 1;
};

/// Each row of `regions` holds the mean moments of one region of `count` pixels. Writes whole vectors of colour.
void blendRegions(const Image& regions, const Blend& blend, int count, const std::array<float*, 3>& colour);

} // namespace gouache::kuwahara
