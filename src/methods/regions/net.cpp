#include "methods/regions/net.h"

#include "core/parallel.h"
#include "methods/regions/palette.h"

#include <numeric>

namespace gouache::regions {

Net::Net(const Plane<int>& labels, std::span<const Rgb> colors, const Stop& stop)
    : m_labels(labels), m_firstNodes(labels.size())
{
    const std::vector<Lab> labs = toLab(colors);
    for (int y = 0; y <= labels.size().height; ++y) {
        stop.throwIfRequested();
        const int* above = labels.row(y - 1);
        const int* below = labels.row(y);
        for (int x = 0; x <= labels.size().width; ++x)
            if (above[x - 1] != below[x] || above[x] != below[x] || below[x - 1] != below[x])
                addCorner({x, y}, labs);
    }
    relax(stop);
}

Net::Diagonal Net::diagonalAt(Corner corner) const
{
    const int* above = m_labels.row(corner.y - 1) + corner.x - 1;
    const int* below = m_labels.row(corner.y) + corner.x - 1;
    const bool falling = above[0] == below[1] && above[0] != above[1] && above[0] != below[0];
    const bool rising = above[1] == below[0] && above[1] != above[0] && above[1] != below[1];
    if (!falling || !rising)
        return falling ? Diagonal::Falling : rising ? Diagonal::Rising : Diagonal::None;

    // Two labels cross. The one that is rarer hereabouts is a thin line, and must not break.
    int balance = 0;
    for (int y = corner.y - 2; y < corner.y + 2; ++y)
        for (const int label : std::span(m_labels.row(y) + corner.x - 2, 4))
            balance += int(label == above[0]) - int(label == above[1]);
    return balance <= 0 ? Diagonal::Falling : Diagonal::Rising;
}

/// No node passes the centre of a pixel, so none is lost. The tip of a thin line would still be pinched to a hair.
float Net::slackAt(Corner corner) const
{
    const Rect around = Rect{corner.x - 1, corner.y - 1, 2, 2}.within(m_labels.size());
    for (int y = around.y; y < around.bottom(); ++y) {
        for (int x = around.x; x < around.right(); ++x) {
            const int label = m_labels.row(y)[x];
            int alike = 0;
            for (const int* row : {m_labels.row(y - 1), m_labels.row(y), m_labels.row(y + 1)})
                alike += int(row[x - 1] == label) + int(row[x] == label) + int(row[x + 1] == label);
            if (alike <= 2)
                return 0.2F;
        }
    }
    return 0.45F;
}

int Net::nodeAt(Corner corner, Side side) const
{
    const Diagonal diagonal = diagonalAt(corner);
    const bool second =
        diagonal != Diagonal::None && (side == South || side == (diagonal == Diagonal::Falling ? West : East));
    return m_firstNodes.row(corner.y)[corner.x] + (second ? 1 : 0);
}

void Net::addCorner(Corner corner, std::span<const Lab> labs)
{
    const auto [x, y] = corner;
    m_firstNodes.row(y)[x] = int(m_nodes.size());
    m_nodes.insert(m_nodes.end(), diagonalAt(corner) == Diagonal::None ? 1 : 2, {corner, slackAt(corner)});

    const auto contrast = [&](int first, int second) {
        return 1 + float(first < 0 || second < 0 ? 0 : squaredDistance(labs[first], labs[second]));
    };
    const int northWest = m_labels.row(y - 1)[x - 1];
    if (const int northEast = m_labels.row(y - 1)[x]; northEast != northWest)
        link(nodeAt(corner, North), North, nodeAt({x, y - 1}, South), contrast(northWest, northEast));
    if (const int southWest = m_labels.row(y)[x - 1]; southWest != northWest)
        link(nodeAt(corner, West), West, nodeAt({x - 1, y}, East), contrast(northWest, southWest));
}

void Net::link(int node, Side side, int other, float pull)
{
    const int opposite = (side + 2) % 4;
    m_nodes[node].neighbours[side] = other;
    m_nodes[other].neighbours[opposite] = node;
    m_nodes[node].pulls[side] = m_nodes[other].pulls[opposite] = pull;
}

/// Taubin's smoothing: each pull towards the neighbours is followed by a push, so that small shapes keep their size.
void Net::relax(const Stop& stop)
{
    constexpr int rounds = 12;
    for (Node& node : m_nodes) {
        const float total = std::accumulate(node.pulls.begin(), node.pulls.end(), 0.0F);
        for (float& share : node.pulls)
            share /= total;
        m_positions.push_back({float(node.origin.x), float(node.origin.y)});
    }
    std::vector<Position> pulled(m_positions.size());
    for (int round = 0; round < rounds; ++round) {
        pull(m_positions, 0.6F, pulled, stop);
        pull(pulled, -0.4F, m_positions, stop);
    }
}

void Net::pull(std::span<const Position> from, float rate, std::span<Position> to, const Stop& stop) const
{
    const Size size = m_labels.size();
    // Nodes on the picture's edge stay on it.
    const auto keptNear = [](float position, int origin, float allowed, int side) {
        const float slack = origin == 0 || origin == side ? 0 : allowed;
        return std::min(std::max(position, float(origin) - slack), float(origin) + slack);
    };
    parallelBands(0, int(m_nodes.size()), 16384, [&](int first, int end) {
        stop.throwIfRequested();
        for (int i = first; i < end; ++i) {
            const Node& node = m_nodes[i];
            Position mean;
            for (const Side side : {North, East, South, West}) {
                mean.x += node.pulls[side] * from[node.neighbours[side]].x;
                mean.y += node.pulls[side] * from[node.neighbours[side]].y;
            }
            to[i] = {keptNear(from[i].x + rate * (mean.x - from[i].x), node.origin.x, node.slack, size.width),
                     keptNear(from[i].y + rate * (mean.y - from[i].y), node.origin.y, node.slack, size.height)};
        }
    });
}

std::vector<Contour> Net::contoursAround(Runs pixels, Tracer& tracer) const
{
    const int label = m_labels.row(pixels.front().y)[pixels.front().left];
    const auto joins = [&](Corner corner) {
        return (diagonalAt(corner) == Diagonal::Falling) == (m_labels.row(corner.y)[corner.x] == label);
    };
    const Size size = m_labels.size();
    std::vector<Contour> contours;
    for (const Loop& loop : tracer.loopsAround(pixels, joins)) {
        Contour& contour = contours.emplace_back();
        for (size_t i = 0; i < loop.size(); ++i) {
            const Corner at = loop[i];
            const Corner next = loop[i + 1 < loop.size() ? i + 1 : 0];
            const int node = nodeAt(at, next.x > at.x ? East : next.x < at.x ? West : next.y > at.y ? South : North);
            const bool junction = std::ranges::count(m_nodes[node].pulls, 0.0F) < 2;
            const int edges = int(at.x == 0 || at.x == size.width) + int(at.y == 0 || at.y == size.height);
            if (junction || edges != 1)
                contour.push_back({m_positions[node].x, m_positions[node].y, junction || edges == 2});
        }
    }
    return contours;
}

} // namespace gouache::regions
