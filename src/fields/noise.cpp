#include "fields/noise.h"

#include "fields/draws.h"
#include "fields/ramps.h"

#include <cmath>

namespace gouache {

float valueNoise(float x, float y, uint32_t key)
{
    const float left = std::floor(x);
    const float top = std::floor(y);
    const float across = smoothstep(0, 1, x - left);
    const auto alongRow = [&](int row) {
        return between(unitOf(cellHash(int(left), row, key)), unitOf(cellHash(int(left) + 1, row, key)), across);
    };
    return 2 * between(alongRow(int(top)), alongRow(int(top) + 1), smoothstep(0, 1, y - top)) - 1;
}

float visibility(float cell, float scale)
{
    return smoothstep(0.5F, 1.5F, cell * scale);
}

} // namespace gouache
