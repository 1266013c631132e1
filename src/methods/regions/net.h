#pragma once

#include "methods/outputs.h"
#include "methods/regions/arithmetic.h"
#include "methods/regions/plane.h"
#include "methods/regions/tracing.h"

namespace gouache::regions {

/// All the borders between labels as one net, with a node at each pixel corner that they pass, pulled smooth.
/// A stronger contrast pulls harder, so a bold edge runs straight through the places where faint ones meet it.
class Net {
public:
    /// `colors` is by label. The frame of `labels` is negative.
    Net(const Plane<int>& labels, std::span<const Rgb> colors, const Stop& stop);

    /// The smooth borders of a connected area of one label.
    std::vector<Contour> contoursAround(Runs pixels, Tracer& tracer) const;

private:
    enum Side { North, East, South, West };
    /// Where two pixels of one label touch diagonally, the corner has a node on each side of them.
    enum class Diagonal { None, Falling, Rising };

    struct Node {
        Corner origin;
        float slack = 0;                 ///< how far it may move along each axis
        std::array<int, 4> neighbours{}; ///< by side
        std::array<float, 4> pulls{};    ///< 0 where no border leaves on that side
    };
    struct Position {
        float x = 0;
        float y = 0;
    };

    Diagonal diagonalAt(Corner corner) const;
    float slackAt(Corner corner) const;
    /// The node from which a border leaves the corner on this side.
    int nodeAt(Corner corner, Side side) const;
    void addCorner(Corner corner, std::span<const Lab> labs);
    void link(int node, Side side, int other, float pull);
    void relax(const Stop& stop);
    void pull(std::span<const Position> from, float rate, std::span<Position> to, const Stop& stop) const;

    const Plane<int>& m_labels;
    Plane<int> m_firstNodes; ///< by corner
    std::vector<Node> m_nodes;
    std::vector<Position> m_positions;
};

} // namespace gouache::regions
