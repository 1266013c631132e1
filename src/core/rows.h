#pragma once

#include "core/image.h"

#include <span>

// Arithmetic on rows of floats. Each works in whole vectors, so it reads and writes up to 15 floats past `count`.
namespace gouache {

/// out[x] = the sum over i of weights[i] * rows[i][x].
void weightedSum(std::span<const float* const> rows, std::span<const float> weights, float* out, int count);

/// out[x] = (1 - amount[x]) * from[x] + amount[x] * to[x], exactly so at both ends and between equals.
void mixRows(const float* from, const float* to, const float* amount, float* out, int count);

/// Floats from a pixel to the same one in the next channel.
inline ptrdiff_t channelStep(const Image& image)
{
    return image.row(1, image.area().y) - image.row(0, image.area().y);
}

/// Null for an empty image, such as a mask without paint.
inline const float* pixelOrNull(const Image& image, int x, int y)
{
    return image.empty() ? nullptr : image.at(0, x, y);
}

} // namespace gouache
