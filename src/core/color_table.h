#pragma once

#include "core/key.h"

#include <array>
#include <memory>
#include <vector>

namespace gouache {

/// Colours at evenly spaced inputs: along the diagonal for a set of curves, or all through a cube.
struct Lattice {
    int side = 0;                         ///< 0 where there is none
    std::array<float, 3> low = {0, 0, 0}; ///< the input of the first entry, where 1 is white
    std::array<float, 3> high = {1, 1, 1};
    std::vector<float> colors; ///< red, green and blue of each entry. In a cube, the red input changes fastest.

    Key key() const
    {
        return Key::of(side)
            .withBytes(low.data(), sizeof low)
            .withBytes(high.data(), sizeof high)
            .withBytes(colors.data(), colors.size() * sizeof(float));
    }
};

/// A look-up table for sRGB colours, which go through its curves and then through its cube.
struct ColorTable {
    Lattice curves;
    Lattice cube;
    Key key = Key::of(curves.key(), cube.key());
};

using ColorTablePtr = std::shared_ptr<const ColorTable>;

} // namespace gouache
