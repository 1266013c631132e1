#pragma once

#include "core/color.h"
#include "core/layer.h"
#include "core/warning.h"
#include "fields/pen_stroke.h"

namespace gouache {

/// A pen drawing, in pixels at base size. It may run a little beyond the picture.
struct StrokeArt final : Result, MayWarn {
    size_t bytes() const override { return bytesOf(hatching) + bytesOf(lines) + bytesOf(fills); }

    /// Takes away all ink where a mask at base size is over a half. A stroke that is cut ends in a short point.
    void erase(const Image& mask);
    void add(const StrokeArt& more);

    struct FilledLayer {
        const char* name;
        std::vector<Rings> shapes;
    };
    /// The outlines to fill, from the bottom up and with as few points as they need. Empty layers are left out.
    std::vector<FilledLayer> filledLayers() const;

    std::vector<PenStroke> hatching;
    std::vector<PenStroke> lines;
    Rings fills; ///< solid wherever they wind around a point
    Rgb color;
    double opacity = 1;
};

} // namespace gouache
