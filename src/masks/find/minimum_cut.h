#pragma once

#include <vector>

namespace gouache::masks {

/// Vertices that are to be parted into two sides, going against the least weight.
struct CutGraph {
    struct Tie {
        int a, b;
        double weight; ///< the cost of parting the two
    };

    std::vector<double> pulls; ///< for each vertex: above 0 towards the inside, below 0 towards the outside
    std::vector<Tie> ties;
};

/// Whether each vertex is inside. One that could as well be on either side is.
std::vector<bool> minimumCut(const CutGraph& graph);

} // namespace gouache::masks
