#include "methods/ink/closing.h"

#include "fields/point_grid.h"
#include "methods/ink/along.h"
#include "methods/ink/borders.h"
#include "methods/ink/segmentation.h"

#include <utility>

namespace gouache::ink {
namespace {

/// A border this near to a line is taken to be that line.
constexpr float snapDistance = 5;
/// A thinner line lets a fill through between its pixels.
constexpr float tightWidth = 2;

/// The points of the lines, and which line each belongs to.
struct LinePoints {
    LinePoints(const std::vector<Line>& lines, Size size) : grid(size, 8)
    {
        for (size_t number = 0; number < lines.size(); ++number) {
            starts.push_back(grid.size());
            grid.add(lines[number].path);
            owners.resize(grid.size(), number);
        }
    }

    /// Whether one line leads from one point to the other in a few steps.
    bool areJoined(int first, int second) const
    {
        return owners[first] == owners[second] && std::abs(first - second) < 4 * snapDistance;
    }

    bool isEnd(int point) const
    {
        return point == 0 || point + 1 == grid.size() || owners[point - 1] != owners[point + 1];
    }

    PointGrid grid;
    std::vector<size_t> owners;
    std::vector<int> starts;
};

/// Short marks in texture bound nothing, and are only in the way of a crayon.
void dropScraps(std::vector<Line>& lines, const Evidence& evidence)
{
    std::erase_if(lines, [&](const Line& line) {
        const float shortest = 20 + 100 * meanAlong(line.path, evidence.maps.busy);
        return float(line.path.size()) < shortest && evidence.along(line.path, &FaceParts::face) < 0.5F;
    });
}

/// Drops the lines in texture that the segmentation has no use for.
void dropUnused(std::vector<Line>& lines, const std::vector<Polyline>& borders, const Evidence& evidence)
{
    PointGrid points(evidence.maps.size, 8);
    for (const Polyline& border : borders)
        points.add(border);
    std::erase_if(lines, [&](const Line& line) {
        const float used = meanAlong(line.path, [&](Vec2 place) { return points.nearest(place, 4) ? 1.0F : 0.0F; });
        return used < meanAlong(line.path, evidence.maps.busy) - 0.1F && used < 0.4F &&
               evidence.along(line.path, &FaceParts::face) < 0.5F;
    });
}

/// Where the end of a path should run on to: the nearest line or the frame, and rather ahead than to the side.
std::optional<Vec2> goalOf(PolylineView path, int endPoint, const LinePoints& points, Size size)
{
    const float reach = std::clamp(0.4F * float(path.size()), 8.0F, 30.0F);
    const Vec2 end = path.back(), heading = unitVector(end - path[path.size() - std::min<size_t>(path.size(), 6)]);
    std::optional<Vec2> goal;
    float least = reach;
    const auto consider = [&](Vec2 place) {
        const float cost = lengthOf(place - end) * (3 - 2 * unitVector(place - end).dot(heading));
        if (cost < least) {
            least = cost;
            goal = place;
        }
    };
    points.grid.forNear(end, reach, [&](int point, float) {
        if (points.owners[point] != points.owners[endPoint] || float(std::abs(point - endPoint)) > 2 * reach)
            consider(points.grid[point]);
    });
    for (const Vec2 onFrame : {Vec2(0, end.y), {end.x, 0}, {float(size.width), end.y}, {end.x, float(size.height)}})
        consider(onFrame);
    return goal;
}

void joinLooseEnds(std::vector<Line>& lines, const Evidence& evidence)
{
    const LinePoints points(lines, evidence.maps.size);
    for (size_t number = 0; number < lines.size(); ++number) {
        Line& line = lines[number];
        if (evidence.isFeature(line.path))
            continue;
        const int first = points.starts[number];
        for (const int endPoint : {first + int(line.path.size()) - 1, first}) {
            const Vec2 end = line.path.back();
            if (const std::optional<Vec2> goal = goalOf(line.path, endPoint, points, evidence.maps.size)) {
                const int steps = int(std::lround(lengthOf(*goal - end)));
                for (int step = 1; step <= steps; ++step)
                    line.path.push_back(between(end, *goal, float(step) / float(steps)));
                line.widths.resize(line.path.size(), line.widths.back());
            }
            std::ranges::reverse(line.path);
            std::ranges::reverse(line.widths);
        }
    }
}

/// The stretches of a border that no line draws. Each starts and ends on a line, or where the border does.
std::vector<Polyline> gapsIn(const Polyline& border, const LinePoints& points)
{
    std::vector<Polyline> gaps;
    Polyline gap;
    std::optional<int> last;
    for (const Vec2 place : border) {
        // Keeping to one line for as long as it is near avoids rungs between two that run side by side.
        const auto continues = [&](int next) { return last && points.areJoined(next, *last); };
        std::optional<int> point = points.grid.nearest(place, 1.4F * snapDistance, continues);
        if (!point || points.isEnd(*point))
            point = points.grid.nearest(place, snapDistance);
        if (point && continues(*point))
            gap.clear();
        gap.push_back(point ? points.grid[*point] : place);
        if (point && gap.size() > 1)
            gaps.push_back(std::exchange(gap, {gap.back()}));
        last = point;
    }
    if (gap.size() > 1)
        gaps.push_back(gap);
    return gaps;
}

/// Evenly spaced, and exactly to its end, since another line may start there.
Polyline calmed(const Polyline& gap, float smoothing)
{
    Polyline path = resampled(gap);
    path.push_back(gap.back());
    path = resampled(faired(smoothedCurve(path, 2.5F), 1.5F * smoothing));
    path.push_back(gap.back());
    return path;
}

} // namespace

void closeFields(std::vector<Line>& lines, const Evidence& evidence, const Values& values, const Stop& stop)
{
    dropScraps(lines, evidence);
    std::vector<Polyline> borders = bordersOf(segment(lines, evidence, float(values[detail]), stop));
    for (Polyline& border : borders)
        for (Vec2& corner : border)
            corner *= segmentPixel;
    dropUnused(lines, borders, evidence);
    joinLooseEnds(lines, evidence);

    const Pen pen(values);
    const LinePoints points(lines, evidence.maps.size);
    for (const Polyline& border : borders) {
        for (const Polyline& gap : gapsIn(border, points)) {
            if (gap.size() == 2 && lengthOf(gap.back() - gap.front()) < 1)
                continue;
            Line line{{calmed(gap, pen.smoothing)}};
            line.widths = valuesAlong(line.path, [&](Vec2 place) {
                return pen.width * evidence.faces(place).pen * between(1.0F, 0.7F, pen.swell);
            });
            lines.push_back(std::move(line));
        }
    }
    for (Line& line : lines)
        for (float& thickness : line.widths)
            thickness = std::max(thickness, tightWidth);
}

} // namespace gouache::ink
