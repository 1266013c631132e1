#pragma once

#include "fields/polyline.h"

#include <functional>

namespace gouache {

/// A line that swells and thins, with round ends.
struct PenStroke {
    Polyline path;
    std::vector<float> widths; ///< one for each point
};

/// Closed rings with the inside on their right, so that holes run the other way round.
using Rings = std::vector<Polyline>;

/// The ring around a stroke.
Polyline outlineOf(const PenStroke& stroke);

/// Thins a stroke over its first `attack` and its last `release` pixels. An `amount` of 1 makes its ends pointed.
void taperEnds(PenStroke& stroke, float attack, float release, float amount);

/// The parts of a stroke whose points are kept. Where it is cut, it ends in a short point, and crumbs are dropped.
std::vector<PenStroke> partsOf(const PenStroke& stroke, const std::function<bool(Vec2)>& isKept);

inline size_t bytesOf(const Polyline& line)
{
    return line.capacity() * sizeof(Vec2);
}

inline size_t bytesOf(const PenStroke& stroke)
{
    return bytesOf(stroke.path) + stroke.widths.capacity() * sizeof(float);
}

/// The memory that a list of lines or strokes takes.
template <typename Item>
size_t bytesOf(const std::vector<Item>& items)
{
    size_t total = items.capacity() * sizeof(Item);
    for (const Item& item : items)
        total += bytesOf(item);
    return total;
}

} // namespace gouache
