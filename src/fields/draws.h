#pragma once

#include <cstdint>

// Random numbers that are hashes of their place and purpose, so that no order of work can change them.
// Saved looks depend on these constants.
namespace gouache {

/// What a step of one cell adds to a key.
constexpr uint32_t hashStepX = 0x9e3779b1U;
constexpr uint32_t hashStepY = 0x85ebca77U;
/// The multipliers of Chris Wellons's lowbias32.
constexpr uint32_t firstScrambler = 0x7feb352dU;
constexpr uint32_t secondScrambler = 0x846ca68bU;

/// Makes each bit of the result depend on every bit given.
constexpr uint32_t scramble(uint32_t bits)
{
    bits = (bits ^ (bits >> 16)) * firstScrambler;
    bits = (bits ^ (bits >> 15)) * secondScrambler;
    return bits ^ (bits >> 16);
}

/// A key of its own for each cell of a grid.
constexpr uint32_t cellHash(int x, int y, uint32_t key)
{
    return scramble(key + hashStepX * uint32_t(x) + hashStepY * uint32_t(y));
}

/// A hash as a number from 0 up to 1.
constexpr float unitOf(uint32_t hash)
{
    return float(hash >> 8) * 0x1p-24F;
}

/// The draw with this number among those of a key, from 0 up to 1.
constexpr float unitDraw(uint32_t key, int number)
{
    return unitOf(cellHash(number, 0, key));
}

/// The same draw, from -1 up to 1.
constexpr float signedDraw(uint32_t key, int number)
{
    return 2 * unitDraw(key, number) - 1;
}

} // namespace gouache
