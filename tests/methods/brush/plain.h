#pragma once

#include "methods/brush/direction.h"
#include "methods/brush/drawing.h"

#include <optional>

// The brush, pixel by pixel and stroke by stroke, with every field at base size and in floats.
namespace gouache::brush::plain {

/// What a pass looks at. The target has three channels.
struct Sight {
    Field target;
    Field error;
    Field meanError;
    Field wash;
    Field focus;
    Field salience;
    Field heading;
    float contrast = 0; ///< see Study
};

/// In opponent colours.
Image opponent(const Image& rgb);
Image tangents(const Image& colors);
Field heading(const Steering& steering, const Slant& slant);
/// See measuredDirection().
Field direction(const Image& ofTarget, const Image& ofDetail, int step, const Brush& brush);

/// The stroke that one cell gets, before it is loaded.
std::optional<Stroke> bestOfCell(const Sight& sight, const Manner& manner, const Brush& brush, int column, int row,
                                 uint32_t passKey);
void sketch(const Stroke& stroke, Field& canvas);

/// `salience` may be empty.
std::vector<Stroke> plan(const Image& colors, const Image& wash, const Image& salience, const Manner& manner);

/// Lays the strokes from the bottom up. `wash` is at the output's size.
Image drawing(std::span<const Stroke> strokes, const Image& wash, const Canvas& canvas);

/// The whole method at base size, without `skin`, `subtlety` and `margin`.
Image painting(const Image& photo, const Image& salience, const Values& values);

/// A pixel in a stroke's own coordinates.
struct Local {
    Local(const Stroke& stroke, Place place);

    float u;
    float v;
    float t;
    float halfWidth;
};

/// Calls visit(x, y) for all pixels of an area that a stroke may reach, where a pixel has this size.
void forPixelsNear(const Stroke& stroke, Rect area, Place pixel, const std::function<void(int, int)>& visit);

inline Color colorAt(const Image& image, int x, int y)
{
    return {*image.at(0, x, y), *image.at(1, x, y), *image.at(2, x, y)};
}

inline void setColor(Image& image, int x, int y, Color color)
{
    *image.at(0, x, y) = color.luma;
    *image.at(1, x, y) = color.warmth;
    *image.at(2, x, y) = color.green;
}

template <typename Visit>
void forPixels(Rect area, Visit visit)
{
    for (int y = area.y; y < area.bottom(); ++y)
        for (int x = area.x; x < area.right(); ++x)
            visit(x, y);
}

} // namespace gouache::brush::plain
