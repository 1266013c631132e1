#pragma once

#include <cstdint>
#include <vector>

// The vector forms of src/fields, on the current SIMD target. Lengths are multiples of 16.
namespace gouache::test {

std::vector<float> vectorNoise(const std::vector<float>& x, const std::vector<float>& y, uint32_t key);
std::vector<float> vectorSmoothstep(float from, float to, const std::vector<float>& values);

} // namespace gouache::test
