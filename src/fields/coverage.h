#pragma once

#include "core/image.h"
#include "fields/polyline.h"

namespace gouache {

/// Fills polygons with exact anti-aliasing, by summing the signed areas that their edges sweep in each pixel.
class Coverage {
public:
    /// `area` is part of a picture that has `zoom` pixels for each unit of the polygons.
    Coverage(Rect area, Vec2 zoom);

    /// A ring with the inside on its right adds cover; one that runs the other way takes it away.
    void add(PolylineView ring);

    /// How much of each pixel is covered, 0..1. Overlaps add up. Nothing can be added afterwards.
    Image take();

private:
    void addEdge(Vec2 from, Vec2 to);
    void addWithinRow(float* steps, float left, float right, float height) const;

    Vec2 m_zoom;
    Image m_steps; ///< by how much each pixel's cover exceeds that of the one on its left
};

/// How much of each pixel of a picture the rings cover, at one pixel for each of their units.
Image coverOf(std::span<const Polyline> rings, Size size);

} // namespace gouache
