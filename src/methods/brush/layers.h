#pragma once

#include "methods/brush/settings.h"
#include "methods/method.h"

namespace gouache::brush {

/// The plan of a painting. The study of the picture and each brush's target are layers of their own, so a stroke of
/// salience or another seed only places the strokes again.
struct Layers {
    /// With `inPatches`, the finest strokes are planned for each tile of the output alone, and so only nearly as they
    /// would be for the whole.
    Layers(const Scene& scene, const Manner& manner, bool inPatches);

    /// The blurred underpainting in opponent colours: one tile, of a reduced size.
    LayerPtr wash;
    /// One Strokes for a tile of the output.
    Input strokes;
};

/// One tile, whose result is a Survey.
LayerPtr surveyLayer(const Scene& scene, const Manner& manner);

} // namespace gouache::brush
