#pragma once

#include "core/color.h"
#include "core/layer.h"

#include <optional>

// What a stage can offer besides its picture. An exporter asks for these by name, and knows no method.
namespace gouache {

enum class Output {
    Lines,   ///< pixels at output size: the stage's ink alone, black on white
    Shapes,  ///< one tile, whose result is a ShapeArt
    Strokes, ///< one tile, whose result is a StrokeArt
    Palette  ///< one tile, whose result is a Palette
};

/// A point of a contour, in pixels at base size.
struct Knot {
    float x = 0;
    float y = 0;
    /// The contour passes through a sharp knot. Any other is the control point of a parabola, which starts and ends
    /// on the knots next to it if they are sharp, and halfway to them if not.
    bool sharp = true;
};

/// Closed, with the inside on its right.
using Contour = std::vector<Knot>;

/// A flat colour, wherever its contours wind around a point.
struct Shape {
    Shape() = default;
    Shape(std::vector<Contour> outlines, Rgb paint);

    std::vector<Contour> contours;
    Rgb color;
    Rect bounds;
};

struct Drawing final : Result {
    size_t bytes() const override;

    std::vector<Shape> shapes; ///< bottom first
};

/// A stage's picture as shapes, from the bottom up.
struct ShapeArt final : Result {
    size_t bytes() const override { return ground.bytes(); }

    std::shared_ptr<const Drawing> mosaic; ///< shapes that lie side by side and fill the picture
    Image ground;                          ///< pixels at base size, where there is no mosaic
    std::shared_ptr<const Drawing> stack;  ///< shapes that lie on top of each other; may be null
    std::optional<Shape> outlines; ///< where they are a shape in themselves, and no stroke of the topmost shapes
    double whiteness = 0;          ///< the opacity of the outlines
    bool fromPaints = false;       ///< the artist has chosen its colours, or some of them
};

struct Palette final : Result {
    size_t bytes() const override { return 2 * colors.size() * sizeof(Rgb); }

    std::vector<Rgb> colors;  ///< in sRGB
    std::vector<Rgb> matched; ///< for each of them, the colour of the picture that it stands for
};

} // namespace gouache
