#include "methods/geodesic/search.h"

#include <climits>

namespace gouache::geodesic {
namespace {

constexpr int noSlot = -1;

struct Step {
    int dx;
    int dy;
};
constexpr std::array<Step, 8> steps = {{{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}};

constexpr auto farther = [](const SingleSearch::Cell& a, const SingleSearch::Cell& b) {
    return a.distance > b.distance;
};

} // namespace

SingleSearch::SingleSearch(const Graph& graph, const Rules& rules)
    : m_graph(graph), m_rules(rules), m_slotOfPlace(graph.places(), noSlot)
{
}

Mean SingleSearch::run(const Centre& centre)
{
    reset();
    centre.forEachStart([&](int x, int y, int distance) {
        slotAt(m_graph.placeOf(x, y)).distance[Patch::cellAt(x, y)] = distance;
        m_front.push_back({distance, x, y});
    });
    std::ranges::make_heap(m_front, farther);
    int last = m_rules.limit.value_or(INT_MAX);
    while (!m_front.empty() && m_front.front().distance <= last) {
        std::ranges::pop_heap(m_front, farther);
        const Cell cell = m_front.back();
        m_front.pop_back();
        if (cell.distance > slotAt(m_graph.placeOf(cell.x, cell.y)).distance[Patch::cellAt(cell.x, cell.y)])
            continue;
        m_taken.push_back(cell);
        if (float(m_taken.size()) >= centre.count)
            last = cell.distance;
        else
            spreadFrom(cell, centre.guide);
    }
    return meanOfTaken(centre.count);
}

void SingleSearch::reset()
{
    for (const Slot& slot : m_slots)
        m_slotOfPlace[slot.place] = noSlot;
    m_slots.clear();
    m_front.clear();
    m_taken.clear();
}

SingleSearch::Slot& SingleSearch::slotAt(int place)
{
    if (m_slotOfPlace[place] == noSlot) {
        m_slotOfPlace[place] = int(m_slots.size());
        m_slots.push_back({.place = place});
        m_slots.back().distance.fill(INT_MAX);
    }
    return m_slots[m_slotOfPlace[place]];
}

void SingleSearch::spreadFrom(Cell cell, const Color& origin)
{
    const Patch& own = *m_graph.patch(m_graph.placeOf(cell.x, cell.y));
    for (const Step step : std::span(steps).first(m_rules.diagonals ? 8 : 4)) {
        const int edge = uint16_t(own.edge(cell.x % Patch::side, cell.y % Patch::side, step.dx, step.dy));
        if (edge == Patch::impassable)
            continue;
        Cell next = {cell.distance + edge, cell.x + step.dx, cell.y + step.dy};
        const int place = m_graph.placeOf(next.x, next.y);
        const int index = Patch::cellAt(next.x, next.y);
        Slot& slot = slotAt(place);
        int& range = slot.range[index];
        if (range == 0)
            range = std::max(1, int(std::lrint(gapBetween(m_graph.guide(next.x, next.y), origin))));
        next.distance += step.dx != 0 && step.dy != 0 ? range + ((range * diagonalExtra + (1 << 14)) >> 15) : range;
        if (next.distance < slot.distance[index]) {
            slot.distance[index] = next.distance;
            m_front.push_back(next);
            std::ranges::push_heap(m_front, farther);
        }
    }
}

Mean SingleSearch::meanOfTaken(float count) const
{
    const int last = m_taken.back().distance;
    const auto tied = double(std::ranges::count(m_taken, last, &Cell::distance));
    const double weight = std::min<double>(count, double(m_taken.size()));
    const double share = 1 - (double(m_taken.size()) - weight) / tied;
    std::array<double, 3> sum = {};
    for (const Cell& cell : m_taken)
        for (int c = 0; c < 3; ++c)
            sum[c] += (cell.distance < last ? 1 : share) * m_graph.color(cell.x, cell.y)[c];
    return {{float(sum[0] / weight), float(sum[1] / weight), float(sum[2] / weight)}, float(weight), last};
}

} // namespace gouache::geodesic
