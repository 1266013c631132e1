#include "methods/brush/planner.h"

#include "core/parallel.h"
#include "methods/brush/direction.h"
#include "methods/brush/pass.h"
#include "methods/brush/sketch.h"

namespace gouache::brush {
namespace {

/// The cells over an area, and a ring around them so that strokes also come in from outside.
Rect cellsOver(Rect area, float side)
{
    const auto first = [&](int at) { return int(float(at) / side) - 1; };
    const auto end = [&](int at) { return int(std::ceil(float(at) / side)) + 1; };
    return Rect::between(first(area.x), first(area.y), end(area.right()), end(area.bottom()));
}

std::vector<Stroke> tryOpenCells(const Pass& pass, int row, Rect cells, const Planner::Opening& opening)
{
    const float side = pass.brush.cell();
    const auto isOpen = [&](int column) {
        return opening({(float(column) + 0.5F) * side, (float(row) + 0.5F) * side});
    };
    std::vector<Stroke> strokes;
    for (int end = cells.x; end < cells.right(); ++end) {
        const int first = end;
        while (end < cells.right() && isOpen(end))
            ++end;
        if (end > first)
            std::ranges::move(tryCells(pass, row, first, end - first), std::back_inserter(strokes));
    }
    return strokes;
}

/// Adds the strokes of one pass, roughly from dark to light as a painter lays them.
void layPass(const Pass& pass, Rect area, const Planner::Opening& opening, std::vector<Stroke>& strokes,
             const Stop& stop)
{
    const Rect cells = cellsOver(area, pass.brush.cell());
    std::vector<std::vector<Stroke>> rows(cells.height);
    parallelFor(cells.height, [&](int row) {
        stop.throwIfRequested();
        rows[row] = opening ? tryOpenCells(pass, cells.y + row, cells, opening)
                            : tryCells(pass, cells.y + row, cells.x, cells.width);
        for (Stroke& stroke : rows[row])
            loadStroke(pass, stroke);
    });

    using Turn = std::pair<float, const Stroke*>;
    std::vector<Turn> order;
    for (const std::vector<Stroke>& row : rows)
        for (const Stroke& stroke : row)
            order.emplace_back(stroke.color.luma + 30 * signedDraw(stroke.key, Draw::Turn), &stroke);
    std::ranges::stable_sort(order, {}, &Turn::first);
    for (const Turn& turn : order)
        strokes.push_back(*turn.second);
}

} // namespace

Planner::Planner(const Given& given, std::vector<Stroke> earlier, Stop stop)
    : m_given(given), m_stop(std::move(stop)),
      m_sketch(blankSketch(given.wash, given.study.size(), given.area, given.step, m_stop)),
      m_strokes(std::move(earlier))
{
}

Field Planner::errorAgainst(const Target& target)
{
    addToSketch(std::span(m_strokes).subspan(m_sketched), m_sketch, m_stop);
    m_sketched = m_strokes.size();
    return errorOf(m_sketch, target, m_stop);
}

std::span<const Stroke> Planner::paintWith(const Brush& brush, const Target& target, const Opening& opening)
{
    const size_t earlier = m_strokes.size();
    const auto& [manner, study, wash, salience, drawn, area, step] = m_given;
    const Field heading =
        headingIn(area, {target.direction, study.focus(), salience, drawn}, Slant(manner, study.size()), m_stop);
    for (uint32_t number = 0; number < 2; ++number) {
        const Field error = errorAgainst(target);
        const Field meanError = blurred(reduced(error, 8, m_stop), 16.5, m_stop);
        const Pass pass{.manner = manner,
                        .brush = brush,
                        .key = scramble(64 * manner.seed + 2 * uint32_t(brush.index) + number),
                        .study = study,
                        .target = target,
                        .wash = wash,
                        .salience = salience,
                        .heading = heading,
                        .sketch = m_sketch,
                        .error = error,
                        .meanError = meanError};
        layPass(pass, area, opening, m_strokes, m_stop);
    }
    return std::span(m_strokes).subspan(earlier);
}

} // namespace gouache::brush
