#pragma once

#include "core/image.h"
#include "core/stop.h"
#include "fields/polyline.h"
#include "fields/ramps.h"

#include <bit>

namespace gouache::ink {

/// A number at each place of the picture. Smooth ones are kept at a half or a quarter of its size.
class Plane {
public:
    Plane() = default;
    /// `image` has one channel and starts at the origin. Each of its pixels stands for `reduction` squared.
    explicit Plane(Image image, int reduction = 1);

    bool empty() const { return m_image.empty(); }
    const Image& image() const { return m_image; }

    /// Linear interpolation. Beyond the picture, its border is repeated.
    float operator()(Vec2 place) const
    {
        const float x = std::min(std::max(place.x * m_scale - 0.5F, 0.0F), m_last.x);
        const float y = std::min(std::max(place.y * m_scale - 0.5F, 0.0F), m_last.y);
        const int column = int(x), row = int(y);
        const float* at = m_first + row * m_image.stride() + column;
        const ptrdiff_t right = x < m_last.x ? 1 : 0, down = y < m_last.y ? m_image.stride() : 0;
        const float share = x - float(column);
        return between(between(at[0], at[right], share), between(at[down], at[down + right], share), y - float(row));
    }
    float nearest(Vec2 place) const
    {
        const int column = int(std::min(std::max(place.x * m_scale, 0.0F), m_last.x));
        const int row = int(std::min(std::max(place.y * m_scale, 0.0F), m_last.y));
        return m_first[row * m_image.stride() + column];
    }

private:
    Image m_image;
    const float* m_first = nullptr;
    float m_scale = 1;
    Vec2 m_last;
};

/// A direction without a sense at each pixel. Its x and y are the upper halves of two floats, packed into one.
struct TangentField {
    Plane packed;

    Vec2 operator()(Vec2 place) const
    {
        const auto bits = std::bit_cast<uint32_t>(packed.nearest(place));
        return {std::bit_cast<float>(bits & 0xffff0000U), std::bit_cast<float>(bits << 16)};
    }
};

/// The direction in the sense that agrees with `heading`.
inline Vec2 agreeing(Vec2 direction, Vec2 heading)
{
    return direction * std::copysign(1.0F, direction.dot(heading));
}

inline bool isInside(Vec2 place, Size size)
{
    return place.x >= 0 && place.y >= 0 && place.x < float(size.width) && place.y < float(size.height);
}

inline Vec2 centreOf(int x, int y, int reduction = 1)
{
    return Vec2(float(x) + 0.5F, float(y) + 0.5F) * reduction;
}

inline cv::Point pixelOf(Vec2 place)
{
    return {int(place.x), int(place.y)};
}

/// The pixels of the picture in a square around a place.
Rect boxAround(Vec2 centre, float reach, Size size);

/// Calls visit(x, y) for the pixels of the picture whose centres lie in a disc.
template <typename Visit>
void forDisc(Size size, Vec2 centre, float radius, Visit visit)
{
    const auto firstPixelBeyond = [](float coordinate) { return int(std::floor(coordinate + 0.5F)); };
    const int bottom = std::min(size.height, firstPixelBeyond(centre.y + radius));
    for (int y = std::max(0, firstPixelBeyond(centre.y - radius)); y < bottom; ++y) {
        const float rise = float(y) + 0.5F - centre.y;
        const float half = std::sqrt(std::max(0.0F, radius * radius - rise * rise));
        const int right = std::min(size.width, firstPixelBeyond(centre.x + half));
        for (int x = std::max(0, firstPixelBeyond(centre.x - half)); x < right; ++x)
            visit(x, y);
    }
}

} // namespace gouache::ink
