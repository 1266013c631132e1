#pragma once

#include "core/stop.h"
#include "methods/kuwahara/settings.h"

#include <vector>

namespace gouache::kuwahara {

/// The variants whose regions are the sectors of an ellipse or a disc.
class Ellipses {
public:
    explicit Ellipses(const Settings& settings);

    int reach() const;
    /// The tile is at most widestTile wide.
    Image paint(const TileInputs& source, const Stop& stop) const;

private:
    class Painter;

    /// A radius in use. A large one is a smaller kernel on the moments of boxes that are `stride` pixels wide.
    struct Scale {
        KernelBank::Design design;
        int stride = 1;

        bool operator==(const Scale&) const = default;
    };

    Blend m_blend;
    std::vector<Scale> m_scales;          ///< the largest first
    std::array<uint8_t, 256> m_scaleAt{}; ///< for each level of salience
};

} // namespace gouache::kuwahara
