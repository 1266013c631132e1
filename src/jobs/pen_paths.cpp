#include "jobs/pen_paths.h"

#include "fields/point_grid.h"
#include "fields/ramps.h"

#include <array>
#include <map>
#include <numbers>
#include <utility>

namespace gouache {
namespace {

/// The stretch of a step that lies on the page, as shares of it (Liang and Barsky). It is empty if they are in reverse.
std::pair<float, float> stretchOnPage(Vec2 from, Vec2 to, Size page)
{
    float first = 0, last = 1;
    for (const auto& [start, step, side] :
         {std::tuple(from.x, to.x - from.x, page.width), std::tuple(from.y, to.y - from.y, page.height)}) {
        if (step != 0) {
            const auto [enters, leaves] = std::minmax({-start / step, (float(side) - start) / step});
            first = std::max(first, enters);
            last = std::min(last, leaves);
        } else if (start < 0 || start > float(side)) {
            return {1, 0};
        }
    }
    return {first, last};
}

/// Always goes on to the nearest end that is left.
std::vector<Polyline> nearestFirst(std::vector<Polyline> lines, Size page, const Stop& stop)
{
    constexpr int cell = 8;
    PointGrid ends(page, cell);
    for (const Polyline& line : lines)
        ends.add(std::array{line.front(), line.back()});
    std::vector<Polyline> ordered;
    Vec2 pen;
    while (ordered.size() < lines.size()) {
        stop.throwIfRequested();
        std::optional<int> end;
        for (int radius = cell; !end; radius *= 2)
            end = ends.nearest(pen, float(radius), [&](int number) { return !lines[number / 2].empty(); });
        ordered.push_back(std::exchange(lines[*end / 2], {}));
        if (*end % 2 == 1)
            std::ranges::reverse(ordered.back());
        pen = ordered.back().back();
    }
    return ordered;
}

/// One pass of 2-opt: draws a run of lines backwards wherever that shortens the two jumps around it.
void reverseDetours(std::vector<Polyline>& lines, const Stop& stop)
{
    constexpr ptrdiff_t longestRun = 400;
    for (auto first = lines.begin(); first != lines.end(); ++first) {
        stop.throwIfRequested();
        const Vec2 before = first == lines.begin() ? Vec2() : std::prev(first)->back();
        for (auto end = first + 1; end < lines.end() && end - first < longestRun; ++end) {
            const Vec2 entry = first->front(), exit = std::prev(end)->back(), after = end->front();
            if (lengthOf(exit - before) + lengthOf(after - entry) < lengthOf(entry - before) + lengthOf(after - exit)) {
                std::reverse(first, end);
                std::for_each(first, end, std::ranges::reverse);
            }
        }
    }
}

} // namespace

std::vector<Polyline> hatchedFill(const Rings& rings, float spacing)
{
    const Vec2 along = Vec2(1, -1) / std::numbers::sqrt2_v<float>, beside = across(along);
    std::vector<Polyline> lines;
    std::map<int, std::vector<std::pair<float, int>>> crossings; // of each line: where, and how the winding changes
    for (const Polyline& ring : rings) {
        Polyline& outline = lines.emplace_back(ring);
        outline.push_back(ring.front());
        for (size_t i = 1; i < outline.size(); ++i) {
            const float from = beside.dot(outline[i - 1]) / spacing, to = beside.dot(outline[i]) / spacing;
            for (int line = int(std::ceil(std::min(from, to))); float(line) < std::max(from, to); ++line) {
                const Vec2 place = between(outline[i - 1], outline[i], (float(line) - from) / (to - from));
                crossings[line].emplace_back(along.dot(place), to < from ? 1 : -1);
            }
        }
    }
    for (auto& [line, places] : crossings) {
        std::ranges::sort(places);
        int winding = 0;
        for (const auto& [distance, change] : places) {
            if (winding == 0)
                lines.emplace_back();
            if (winding == 0 || winding + change == 0)
                lines.back().push_back(along * distance + beside * (float(line) * spacing));
            winding += change;
        }
    }
    return lines;
}

std::vector<Polyline> onPage(const std::vector<Polyline>& lines, Size page)
{
    std::vector<Polyline> parts;
    for (const Polyline& line : lines) {
        bool penIsDown = false;
        for (size_t i = 1; i < line.size(); ++i) {
            const auto [first, last] = stretchOnPage(line[i - 1], line[i], page);
            if (first < last) {
                if (!penIsDown)
                    parts.push_back({between(line[i - 1], line[i], first)});
                parts.back().push_back(between(line[i - 1], line[i], last));
            }
            penIsDown = first < last && last == 1;
        }
    }
    std::ranges::transform(parts, parts.begin(), simplified);
    return parts;
}

void orderForTravel(std::vector<Polyline>& lines, Size page, const Stop& stop)
{
    lines = nearestFirst(std::move(lines), page, stop);
    for (int pass = 0; pass < 3; ++pass)
        reverseDetours(lines, stop);
}

} // namespace gouache
