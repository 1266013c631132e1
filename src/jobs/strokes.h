#pragma once

#include "engine/render.h"
#include "methods/stroke_art.h"

// A look's pen strokes, for the formats that keep them as paths. The requests have their areas found.
namespace gouache {

/// True for an active stage that offers strokes.
bool drawsStrokes(const Stage& stage);

/// True where the last active stage draws strokes, and lays them on so that paths can stand for them.
bool endsInStrokes(const Look& look);

/// The strokes of a stage with its opacity, cut away where its area, protection or transparency hide most of them.
StrokeArt shownStrokes(const Request& request, size_t stage, const RenderOptions& options);

/// The colour of strokes that were drawn on this photo, in sRGB.
Rgb srgbInk(const StrokeArt& art, const Photo& photo);

struct StrokesOverPicture {
    StrokeArt strokes;
    Picture beneath;
    bool alone = false; ///< all beneath is bare white
};

/// The finished picture of a look that endsInStrokes(). `depth` is as for renderPicture().
StrokesOverPicture strokesOverPicture(const Request& request, int depth, const RenderOptions& options);

} // namespace gouache
