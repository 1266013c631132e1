#pragma once

#include "core/image.h"
#include "core/taps.h"
#include "methods/cartoon/bilateral.h"

#include <functional>

namespace gouache::cartoon {

/// A close likeness of the Lab and the lines' response that a print is shaded from. It is made row by row, so that
/// little leaves the CPU's nearest cache, with a rough Lab, five taps against grain, and 16 bits for the warp.
struct QuickFields {
    static constexpr Size tileSize = {256, 128};

    /// The taps of all columns and rows.
    struct Curve {
        Curve(Size base, Size size, Interpolation kind);

        std::vector<FourTaps> columns;
        std::vector<FourTaps> rows;
    };

    QuickFields(Size from, Size to, const Blur& blur, double shift)
        : base(from), size(to), denoise(blur), longestShift(shift), smooth(from, to, Interpolation::Smooth),
          exact(from, to, Interpolation::Exact)
    {
    }

    Size base;
    Size size;
    Blur denoise;
    double longestShift; ///< in pixels of `size`
    Curve smooth;
    Curve exact;

    /// How far around a tile the warp reads, and how far the photo is read for that.
    int reach() const { return int(longestShift) + 3; }
    int photoReach() const { return reach() + grainReach(); }
    int grainReach() const { return int(std::ceil(1.5 * denoise.radius)); }
    /// The part of a Drawing::sketch() that a tile needs, with the picture's border repeated.
    Rect sketchArea(Rect tile) const;

    using ReadPhoto = std::function<Image(Rect)>;
    /// Given a band of the tile, and the four channels as far as a pixel around it.
    using TakeBand = std::function<void(Rect, const Image&)>;
    void make(Rect tile, const Image& sketch, const ReadPhoto& photo, const TakeBand& take) const;
};

} // namespace gouache::cartoon
