#pragma once

#include "core/frame.h"

// Edits of a frame. Each leaves its crop within the turned photo.
namespace gouache {

/// The sides of a crop that a drag moves: -1 for the left or top, 1 for the right or bottom, and 0 for neither.
struct Grip {
    int across = 0;
    int down = 0;

    bool operator==(const Grip&) const = default;
};

/// A shape is the sheet's width over its height, margin included. 0 leaves it free.
double shapeOf(const Frame& frame, Size photo);

/// The largest crop around the same centre that gives the sheet this shape, and is no longer than the old one.
Frame withShape(Frame frame, Size photo, double shape);

/// The crop shrinks as far as it must.
Frame withAngle(Frame frame, Size photo, double degrees);

/// With the gripped sides moved by some pixels. Where no side is gripped, the whole crop moves.
Frame dragged(Frame frame, Size photo, Grip grip, Point distance, double shape);

} // namespace gouache
