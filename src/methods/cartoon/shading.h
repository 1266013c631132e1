#pragma once

#include "core/image.h"

namespace gouache::cartoon {

struct Shading {
    float lineSharpness = 0;
    float lineCrispness = 1; ///< narrows the edge of a line without moving it
    int levels = 0;          ///< 0 for no bands
    int salientLevels = 0;
    bool anchored = false; ///< the darkest band is black, and the lightest white
    float gentleSharpness = 0;
    float steepSharpness = 0;
    /// The slopes between which the sharpness of bands changes, in lightness per pixel.
    float gentleSlope = 0;
    float steepSlope = 0;
    /// Keeps every step of ink and bands at least a pixel wide.
    bool antialiased = false;
    bool rough = false; ///< RGB may be a fifth of a level off
};

/// What a picture is shaded from. Any of them may be empty.
struct ShadingInputs {
    Image lab;      ///< reaches a pixel further; without it the paper is white
    Image response; ///< from lineResponse(); reaches a pixel further if antialiased
    Image salience;
};

/// Draws bands (Eq. 6) and ink (Eq. 5) over the area of `result`, as RGB. A fourth channel gets the lightness of
/// the outcome, from 0 to 1, and so does the only one.
void shade(const Shading& shading, const ShadingInputs& under, Image result);

} // namespace gouache::cartoon
