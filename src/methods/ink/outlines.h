#pragma once

#include "methods/stroke_art.h"

namespace gouache::ink {

/// A drawing as polygons, ready to be filled at any size.
class Outlines final : public Result {
public:
    Outlines(const StrokeArt& art, const Stop& stop);
    size_t bytes() const override { return bytesOf(m_rings) + m_bounds.capacity() * sizeof(Rect); }

    /// How much ink covers each pixel of a tile of the picture at size `output`, from 0 to 1.
    Image cover(Rect tile, Size base, Size output, const Stop& stop) const;

private:
    Rings m_rings;
    std::vector<Rect> m_bounds;
};

} // namespace gouache::ink
