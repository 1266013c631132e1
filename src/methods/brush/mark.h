#pragma once

#include "methods/brush/drawing.h"

namespace gouache::brush {

/// A stroke with all its draws made, ready to be drawn at one scale.
struct Mark {
    Mark(const Stroke& planned, const Canvas& canvas);

    /// No paint lies farther from the spine, or farther past its ends.
    static float side(const Stroke& stroke) { return 1.3F * stroke.radius + 1; }
    static float beyond(const Stroke& stroke) { return 1.2F * stroke.radius + 1; }

    Stroke stroke;
    Footprint footprint;
    float taper;

    Color color;
    Color streak;   ///< added where a bristle is full
    Color pickedUp; ///< added where a bristle is empty

    float wobble; ///< by what share of its width a side swells and shrinks
    float dryness;
    float wetness;  ///< how much the tail and one side melt away
    float softSide; ///< that side: 1 or -1
    float headSkew;
    float tailSkew;
    float roundness;
    float thickness;

    float hairWidth;
    float hairGain;     ///< how much of the hairs this scale can show
    float fineHairGain; ///< the same for the finer ones between them

private:
    void openShadows(float amount);
};

/// Sixteen pixels in a square. Slanted and narrow strokes waste fewer lanes on these than on rows.
/// Marks are laid from the top one down, so those that are hidden cost little.
struct alignas(64) Block {
    static constexpr int side = 4;
    using Pixels = std::array<float, size_t(side) * side>;

    enum Plane {
        Luma, ///< the colours are sums, already weighted by what shows of each mark
        Warmth,
        Green,
        Height,
        OpenToColor,  ///< how much of the colour below still shows
        OpenToHeight, ///< how much of the height below still shows
        Tooth,        ///< the height of the canvas itself, about -1..1
        PlaneCount
    };
    std::array<Pixels, PlaneCount> planes;
};

/// A row of blocks.
struct Strip {
    Rect area; ///< in output pixels
    std::span<Block> blocks;
};

/// Lays a mark beneath those that the strip has.
void layBeneath(const Mark& mark, const Canvas& canvas, const Strip& strip);

} // namespace gouache::brush
