#pragma once

#include <cmath>

namespace gouache::brush {

/// A colour, or a difference of colours, on opponent axes and in levels of 0..255. `T` is float or a vector of them.
template <typename T>
struct Opponent {
    T luma{};
    T warmth{};
    T green{};
};

using Color = Opponent<float>;

constexpr Color operator+(Color a, Color b)
{
    return {a.luma + b.luma, a.warmth + b.warmth, a.green + b.green};
}

constexpr Color operator-(Color a, Color b)
{
    return {a.luma - b.luma, a.warmth - b.warmth, a.green - b.green};
}

constexpr Color operator*(Color color, float gain)
{
    return {color.luma * gain, color.warmth * gain, color.green * gain};
}

constexpr Color& operator+=(Color& sum, Color more)
{
    return sum = sum + more;
}

constexpr float squaredNorm(Color color)
{
    return color.luma * color.luma + color.warmth * color.warmth + color.green * color.green;
}

inline float norm(Color color)
{
    return std::sqrt(squaredNorm(color));
}

/// What each unit of red, green and blue adds.
inline constexpr Color perRed{0.3F, 0.5F, -0.35F};
inline constexpr Color perGreen{0.55F, 0, 0.7F};
inline constexpr Color perBlue{0.15F, -0.5F, -0.35F};

constexpr Color fromRgb(float red, float green, float blue)
{
    return perRed * red + perGreen * green + perBlue * blue;
}

} // namespace gouache::brush
