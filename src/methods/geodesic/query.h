#pragma once

#include "methods/geodesic/scaling.h"
#include "methods/geodesic/search.h"

namespace gouache::geodesic {

/// The masks that the pixels of a picture ask for. The picture may be larger than the one that the graph was made of.
class Query {
public:
    struct Sources {
        LayerPtr graph;
        LayerPtr guide;    ///< each pixel's own colour
        LayerPtr sizes;    ///< null where all are the largest
        LayerPtr salience; ///< null where it has no say
    };

    /// `base` is the size of the graph's picture.
    Query(Sources sources, Size base, Settings settings);

    Size size() const { return m_sources.guide->size; }
    Cells cells() const { return m_cells; }
    const Rules& rules() const { return m_settings.rules; }
    /// True where the pixels are not those that the cells were made of.
    bool betweenCells() const { return size() != m_cells.base; }
    Key key() const;
    /// What a layer has to read first for the calls below. It may add inputs of its own. With a margin, they
    /// also serve the pixels that far around a tile.
    std::vector<Input> inputs(int margin = 0) const;

    static Graph graph(const Inputs& inputs) { return {inputs, 0}; }
    /// In reading order, ready to search.
    std::vector<Centre> centres(const Inputs& inputs, const Graph& graph, Rect area) const;
    /// The same in two steps, for when only some of them search. The area is all that the inputs were read for.
    std::vector<Centre> centresWithoutStart(const Inputs& inputs, Rect area) const;
    void start(const Graph& graph, int x, int y, Centre& centre) const;
    std::vector<Mean> means(const Graph& graph, std::span<const Centre> centres, int width, const Stop& stop) const;

private:
    void startBetweenCells(const Graph& graph, Point position, Centre& centre) const;

    Sources m_sources;
    Cells m_cells;
    Settings m_settings;
};

} // namespace gouache::geodesic
