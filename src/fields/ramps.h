#pragma once

#include <algorithm>

// Blends and soft thresholds. ramps-inl.h has the same for vectors.
namespace gouache {

/// Linear interpolation, for numbers and for anything else that can be added and scaled.
template <typename T>
constexpr T between(const T& from, const T& to, float share)
{
    return from + (to - from) * share;
}

constexpr float saturate(float value)
{
    return std::min(std::max(value, 0.0F), 1.0F);
}

/// 0 at `from` and 1 at `to`, level at both and beyond. It falls if `from` is the greater.
constexpr float smoothstep(float from, float to, float value)
{
    const float share = saturate((value - from) / (to - from));
    return share * share * (3 - 2 * share);
}

} // namespace gouache
