#pragma once

#include "methods/brush/settings.h"
#include "methods/brush/stroke.h"

namespace gouache::brush {

/// What strokes are drawn on, and with.
struct Canvas {
    Paint paint;
    Size base;
    Size output;

    float scale() const { return float(output.longEdge()) / float(base.longEdge()); }
    /// The sides of an output pixel, in base pixels.
    float pixelWidth() const { return float(base.width) / float(output.width); }
    float pixelHeight() const { return float(base.height) / float(output.height); }
};

/// The lit painting in RGB, over the area of the output that `wash`, the underpainting, covers.
Image draw(std::span<const Stroke> strokes, const Image& wash, const Canvas& canvas, const Stop& stop);

} // namespace gouache::brush
