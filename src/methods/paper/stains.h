#pragma once

#include "core/layer.h"
#include "core/values.h"

// The marks of water and brush that do not depend on the picture. They are too fine for the grid of Clouds.
namespace gouache::paper {

/// Two channels at base size: from how far along x and y running water brings pigment, up to `currentReach` pixels.
LayerPtr currentsLayer(Size base, const Values& values);
constexpr int currentReach = 13;

struct Stains {
    enum Channel {
        Blooms,   ///< the relative change of density
        Inside,   ///< the distance from the bare border, in pixels
        GapNoise, ///< high where the painter tends to leave gaps
        Count
    };
};

LayerPtr stainsLayer(Size base, const Values& values);

} // namespace gouache::paper
