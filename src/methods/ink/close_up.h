#pragma once

#include "core/layer.h"
#include "methods/ink/sketch.h"

namespace gouache::ink {

/// A small head, enlarged until the line filters can tell its features apart, and sketched on its own.
struct CloseUp {
    /// Places in the picture are `origin` + those in the sketch / `zoom`.
    Vec2 origin;
    float zoom = 1;
    Face face; ///< in the picture
    Sketch sketch;

    Vec2 toPicture(Vec2 place) const { return origin + place / zoom; }
    /// Under 1 where the close-up's lines take the place of the picture's.
    float radiusOf(Vec2 place) const { return Face::Zone{0, 0.3F, 1.35F, 1.75F}.radiusOf(face.local(place)); }
};

/// The sketch of a picture, and those of its small faces.
struct Sketches final : Result {
    /// `eyeMask` may be empty.
    Sketches(const Image& picture, const Maps& maps, const Image& eyeMask, const Stop& stop);
    size_t bytes() const override;

    Sketch whole;
    std::vector<CloseUp> closeUps;
};

} // namespace gouache::ink
