#pragma once

#include "core/layer.h"
#include "methods/geodesic/settings.h"

#include <array>

namespace gouache::geodesic {

using Color = std::array<float, 3>;

inline float gapBetween(const Color& a, const Color& b)
{
    const Color gap = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    return std::sqrt(gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2]);
}

/// 4 by 4 cells of the graph with the edges that touch them, laid out so that a search only has to broadcast.
struct Patch {
    static constexpr int side = 4;
    static constexpr int cells = side * side;
    /// The cost of an edge that leaves the picture.
    static constexpr int impassable = INT16_MAX;

    /// A cell's index in its own patch, which may be a neighbour of this one.
    static constexpr int cellAt(int x, int y) { return (y & (side - 1)) * side + (x & (side - 1)); }

    /// The edge term of equation 3 between (x, y) and (x + dx, y + dy), in both halves of the word.
    constexpr uint32_t edge(int x, int y, int dx, int dy) const
    {
        const int column = dx > 0 ? x + 1 : x;
        const int row = dy > 0 ? y + 1 : y;
        return dy == 0 ? across[y][column] : dx == 0 ? down[row][x] : (dx == dy ? falling : rising)[row][column];
    }

    struct Guide {
        Color color;  ///< in cost steps
        float square; ///< of its length
    };
    Guide guide[cells];
    Color color[cells];
    uint32_t across[side][side + 1];
    uint32_t down[side + 1][side];
    uint32_t falling[side + 1][side + 1];
    uint32_t rising[side + 1][side + 1];
};

/// A diagonal step is longer by this many 32768ths: the square root of 2, less 1.
inline constexpr int diagonalExtra = 13573;

/// A layer of patches, whose size is counted in cells. Distances come from `guide`, and means from `picture`.
LayerPtr graphLayer(const LayerPtr& picture, const LayerPtr& guide, const Settings& settings);

/// The patches that one tile may read, in place. Each has a number, its place, in reading order.
class Graph {
public:
    /// For an input that is a graphLayer(), and is read within its edges.
    Graph(const Inputs& inputs, size_t input);

    int places() const { return int(m_patches.size()); }
    /// From a place to the one below it.
    int stride() const { return m_area.width; }
    int placeOf(int x, int y) const { return (y / Patch::side - m_area.y) * stride() + x / Patch::side - m_area.x; }
    /// Null on the ring of places around those that may be read.
    const Patch* patch(int place) const { return m_patches[place]; }
    const Color& color(int x, int y) const { return patch(placeOf(x, y))->color[Patch::cellAt(x, y)]; }
    const Color& guide(int x, int y) const { return patch(placeOf(x, y))->guide[Patch::cellAt(x, y)].color; }

private:
    Rect m_area; ///< in patches, with the ring
    std::vector<const Patch*> m_patches;
};

} // namespace gouache::geodesic
