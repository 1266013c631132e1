#pragma once

#include "methods/geodesic/query.h"

namespace gouache::geodesic {

/// In a print, neighbours of like colour find nearly the same mask. So for a fast picture only the pixels on a lattice
/// search, and the others take the means of its corners that resemble them. One that resembles none searches too.
class Lattice {
public:
    /// For a picture that is `scale` times its base size.
    explicit Lattice(double scale);

    /// From one searching pixel to the next. At 1, all search.
    int stride() const { return m_stride; }
    /// How far beyond a tile its corners may lie.
    int margin() const { return m_stride > 1 ? m_stride : 0; }

    /// For the pixels of `tile`, in reading order. `centres` are those of `around`, which is the tile grown by the
    /// margin within the picture, and have no start yet.
    std::vector<Mean> means(const Query& query, const Graph& graph, std::span<const Centre> centres, Rect around,
                            Rect tile, const Stop& stop) const;

private:
    int m_stride;
};

} // namespace gouache::geodesic
