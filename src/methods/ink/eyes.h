#pragma once

#include "fields/pen_stroke.h"
#include "methods/ink/face.h"
#include "methods/ink/parameters.h"

#include <optional>

// Traced like any other line, an eye comes out hollow and a brow doubled. `side` is -1 or 1, as for Face::eye().
namespace gouache::ink {

/// Pupil and lashes: the darkest third of the eye, whatever the light.
Rings eyeOf(const Face& face, float side, const Plane& tone);

struct Brow {
    Polyline path; ///< from the nose outwards
    float contrast = 0;
    float eyeDistance = 0;
};

/// The arc above an eye that is darkest against the skin on both sides, if there is one.
std::optional<Brow> browOf(const Face& face, float side, const Plane& tone);

PenStroke strokeOf(const Brow& brow, const Pen& pen);

} // namespace gouache::ink
