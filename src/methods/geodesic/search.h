#pragma once

#include "methods/geodesic/graph.h"

namespace gouache::geodesic {

/// A pixel that looks for its mask.
struct Centre {
    static constexpr int16_t unused = Patch::impassable;

    /// The first of the 2 by 2 cells where its search starts.
    int x = 0;
    int y = 0;
    /// Their distances in reading order. The least is 0.
    std::array<int16_t, 4> start = {0, unused, unused, unused};
    Color guide = {}; ///< its own colour, in cost steps
    float size = 1;   ///< of its mask in cells, itself included; at least 1
    float count = 1;  ///< of the cells that it looks for; from 1 to all that there are

    /// Calls visit(x, y, distance) for each cell where it starts.
    template <typename Visit>
    void forEachStart(Visit visit) const
    {
        for (int i = 0; i < 4; ++i)
            if (start[i] != unused)
                visit(x + i % 2, y + i / 2, start[i]);
    }
};

/// What a mask comes to.
struct Mean {
    Color color = {};
    float weight = 0; ///< the cells that it took; 0 where the search gave up
    int distance = 0; ///< of the last of them; only without a limit
};

/// The means for a tile of centres, `width` to a row. A block of neighbours shares one search, each in a 16-bit lane
/// of a vector. It gives up on those whose distances do not fit.
void searchInLanes(const Graph& graph, const Rules& rules, std::span<const Centre> centres, int width,
                   std::span<Mean> means, const Stop& stop);

/// Dijkstra's search from one centre at a time, for any distance.
class SingleSearch {
public:
    struct Cell {
        int distance = 0;
        int x = 0;
        int y = 0;
    };

    SingleSearch(const Graph& graph, const Rules& rules);

    Mean run(const Centre& centre);
    /// The mask of the last run, nearest first.
    std::span<const Cell> cells() const { return m_taken; }

private:
    struct Slot {
        int place = 0;
        std::array<int, Patch::cells> distance;
        std::array<int, Patch::cells> range; ///< 0 until it is needed
    };

    void reset();
    Slot& slotAt(int place);
    void spreadFrom(Cell cell, const Color& origin);
    Mean meanOfTaken(float count) const;

    const Graph& m_graph;
    Rules m_rules;
    std::vector<int> m_slotOfPlace;
    std::vector<Slot> m_slots;
    std::vector<Cell> m_front; ///< a heap
    std::vector<Cell> m_taken;
};

} // namespace gouache::geodesic
