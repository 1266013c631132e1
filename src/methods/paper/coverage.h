#pragma once

#include "core/layer.h"

namespace gouache::paper {

/// How the pixels of the output lie over those of base size.
struct Scaling {
    Size base;
    Size output;

    float scale() const { return float(output.longEdge()) / float(base.longEdge()); }
};

/// What the glazes and the bare paper come to at each pixel of the output.
struct Coverage {
    enum Channel {
        Density,    ///< of all glazes together
        FirstGlaze, ///< from 0 where the paper is bare to 1
        Gap,        ///< this and the next two as in Washes
        Inside,
        Around,
        Count
    };
};

/// How the brush meets the sheet at each pixel of the output.
struct Touch {
    Image offsets;  ///< x and y, in output pixels
    int reach = 0;  ///< which no offset exceeds
    Image tooth;    ///< the sheet's height
    Image catching; ///< by how much tone a unit of that height holds a glaze back
};

/// Cuts the glazes' outlines at output size. The tiles of Washes must cover `source`, and that all that is read.
Image coverageOf(std::span<const Inputs::Piece> washes, Rect source, const Scaling& scaling, const Touch& touch);

} // namespace gouache::paper
