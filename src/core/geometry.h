#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <cstdint>

namespace gouache {

constexpr int ceilDiv(int value, int divisor)
{
    return (value + divisor - 1) / divisor;
}

constexpr int roundUp(int value, int multiple)
{
    return ceilDiv(value, multiple) * multiple;
}

/// A position in a picture. The centre of the first pixel is (0.5, 0.5).
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

struct Size {
    int width = 0;
    int height = 0;

    bool operator==(const Size&) const = default;
    constexpr bool empty() const { return width <= 0 || height <= 0; }
    constexpr int longEdge() const { return std::max(width, height); }
    constexpr int64_t pixels() const { return int64_t(width) * height; }

    /// The same shape with another long edge.
    Size withLongEdge(int edge) const
    {
        const auto scaled = [&](int side) { return std::max(1, int(std::lround(double(side) * edge / longEdge()))); };
        return {scaled(width), scaled(height)};
    }
};

/// Whole pixels. right() and bottom() are the first ones outside.
struct Rect {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;

    static constexpr Rect of(Size size) { return {0, 0, size.width, size.height}; }
    static constexpr Rect between(int left, int top, int right, int bottom)
    {
        return {left, top, std::max(0, right - left), std::max(0, bottom - top)};
    }

    bool operator==(const Rect&) const = default;
    constexpr bool empty() const { return width <= 0 || height <= 0; }
    constexpr int right() const { return x + width; }
    constexpr int bottom() const { return y + height; }
    constexpr Size size() const { return {width, height}; }
    constexpr Point centre() const { return {x + width / 2.0, y + height / 2.0}; }

    constexpr Rect grown(int dx, int dy) const { return {x - dx, y - dy, width + 2 * dx, height + 2 * dy}; }
    constexpr Rect grown(int reach) const { return grown(reach, reach); }
    constexpr Rect intersected(Rect other) const
    {
        return between(std::max(x, other.x), std::max(y, other.y), std::min(right(), other.right()),
                       std::min(bottom(), other.bottom()));
    }
    constexpr Rect within(Size picture) const { return intersected(of(picture)); }
    constexpr Rect united(Rect other) const
    {
        if (empty() || other.empty())
            return empty() ? other : *this;
        return between(std::min(x, other.x), std::min(y, other.y), std::max(right(), other.right()),
                       std::max(bottom(), other.bottom()));
    }
    constexpr bool contains(int px, int py) const { return px >= x && px < right() && py >= y && py < bottom(); }
    constexpr bool contains(Rect other) const
    {
        return other.x >= x && other.y >= y && other.right() <= right() && other.bottom() <= bottom();
    }

    /// The pixels that this area touches when its picture is resized.
    constexpr Rect scaled(Size from, Size to) const
    {
        const auto down = [](int64_t at, int old, int side) { return int(at * side / old); };
        const auto up = [](int64_t at, int old, int side) { return int((at * side + old - 1) / old); };
        return between(down(x, from.width, to.width), down(y, from.height, to.height),
                       up(right(), from.width, to.width), up(bottom(), from.height, to.height));
    }
};

/// The pixels that an area touches when `factor` of them each way become one.
constexpr Rect coarser(Rect area, int factor)
{
    return Rect::between(area.x / factor, area.y / factor, ceilDiv(area.right(), factor),
                         ceilDiv(area.bottom(), factor));
}

/// The pixels that an area stands for when each becomes `factor` each way.
constexpr Rect finer(Rect area, int factor)
{
    return {area.x * factor, area.y * factor, area.width * factor, area.height * factor};
}

/// A picture cut into tiles from its origin. Tiles are numbered in reading order.
struct Grid {
    Size picture;
    Size tile;

    constexpr int columns() const { return ceilDiv(picture.width, tile.width); }
    constexpr int count() const { return columns() * ceilDiv(picture.height, tile.height); }
    constexpr Rect area(int index) const
    {
        return Rect{index % columns() * tile.width, index / columns() * tile.height, tile.width, tile.height}.within(
            picture);
    }

    /// Calls visit(index) for each tile that the area touches.
    template <typename Visit>
    void forEach(Rect area, Visit visit) const
    {
        const Rect inside = area.within(picture);
        if (inside.empty())
            return;
        for (int row = inside.y / tile.height; row * tile.height < inside.bottom(); ++row)
            for (int column = inside.x / tile.width; column * tile.width < inside.right(); ++column)
                visit(row * columns() + column);
    }
};

} // namespace gouache
