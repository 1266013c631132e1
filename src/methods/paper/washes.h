#pragma once

#include "methods/paper/clouds.h"

namespace gouache::paper {

/// Where the paint lies and how it behaves there: all that drawing needs to know from base size.
struct Washes {
    enum Channel {
        // Read at the pixel that is drawn.
        Salience,
        Wet,      ///< from 0 for dry paper to 1 for wet in wet
        Flow,     ///< the relative change of density
        DryBrush, ///< from 0 to 1: how much the paint catches on the tooth
        Warmth,
        Greenness,
        Bled, ///< three densities
        // Read where the wobble leads.
        Gap = Bled + 3, ///< above 0 in slivers of bare paper
        Inside,         ///< the distance from the bare border, in pixels
        Around,         ///< the density of the neighbouring pixels
        Glazes          ///< the channels of each glaze in turn, unless `washes` is 0
    };
    enum OfGlaze {
        Depth,    ///< in tone: above 0 where the glaze lies
        Slope,    ///< of the depth, for each pixel
        Softness, ///< half the width of its edge, in tone
        Weight,   ///< the density that it adds
        OfGlazeCount
    };

    static constexpr int firstOf(int glaze) { return Glazes + glaze * OfGlazeCount; }
};

/// From the picture and the salience at base size.
LayerPtr washesLayer(const LayerPtr& picture, const LayerPtr& salience, const Values& values);

} // namespace gouache::paper
