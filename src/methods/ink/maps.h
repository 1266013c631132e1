#pragma once

#include "methods/ink/plane.h"

namespace gouache::ink {

/// What is measured in a picture before any line is traced. No setting changes it.
/// Contrasts are in units of L*, scaled so that dull and harsh photos get about as many lines.
struct Maps {
    Maps() = default;
    Maps(const Image& picture, const Stop& stop);
    size_t bytes() const;

    Size size;
    float gain = 1; ///< by which the contrasts were scaled
    Plane tone;     ///< L*
    Image color;    ///< at half size: lightness with its shadows lifted, and 0.6 of a* and b*
    Image tensor;   ///< at a quarter of the size: the structure tensor, not smoothed
    TangentField tangent;

    Plane sharp;   ///< the contrast of steps and thin lines
    Plane broad;   ///< the contrast of steps at a coarser scale, where shading shows too
    Plane contour; ///< the crest of both, which contours follow
    Plane depth;   ///< of thin and small darks, up to 1; valleys follow its crest
    Plane glint;   ///< the contrast of thin lights

    Plane texture;   ///< the contrast that is left where no single edge stands out
    Plane busy;      ///< 0..1: how much texture rules
    Plane tangled;   ///< the part of `busy` that has no grain, such as foliage
    Plane sharpness; ///< 0..1: how well the place is in focus
};

} // namespace gouache::ink
