#pragma once

#include "core/layer.h"
#include "core/values.h"

namespace gouache::paper {

/// What the painter sees in the diluted picture. Salience has no part in it, so a dab reuses these broad blurs.
struct Tones {
    enum Channel {
        Sharp,   ///< the tone, from 0 for paper to 1 for black
        Near,    ///< blurred by 0.8 pixels
        Far,     ///< by 5
        Ambient, ///< by 14
        Run,     ///< Far, as the currents have moved it
        Tilt,    ///< how fast Far changes hereabouts
        Busy,    ///< how much fine detail there is hereabouts
        Around,  ///< the density of the neighbouring pixels
        Ridge,   ///< above 1 along the middle of an edge
        Outline, ///< 1 near the only edge between two large, light shapes
        Bled,    ///< three densities: the colour, blurred and moved by the currents
        // These are left out if `blending` is 0.
        Calm = Bled + 3, ///< Near without its faint texture
        Shading,         ///< 1 where the tone changes smoothly, and 0 at edges and in texture
        Flesh,           ///< 1 where the colours hereabouts could be skin
        Count
    };
};

/// From the picture at base size.
LayerPtr tonesLayer(const LayerPtr& picture, const Values& values);

} // namespace gouache::paper
