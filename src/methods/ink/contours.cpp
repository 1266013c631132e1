#include "methods/ink/contours.h"

#include "fields/point_grid.h"
#include "methods/ink/along.h"

namespace gouache::ink {
namespace {

void steady(Polyline& path, const Evidence& evidence, const Claims& claims, const Pen& pen)
{
    // Beside a valley's stroke, a contour moves onto it, so that the two read as one line.
    const std::vector<Vec2> pulls = smoothed(
        valuesAlong(path, headingsOf(path),
                    [&](Vec2 place, Vec2 heading) { return claims.wayToStroke(place, heading).value_or(Vec2()); }),
        5);
    const float rough =
        std::min(1.0F, meanAlong(path, evidence.maps.texture) / (meanAlong(path, evidence.maps.contour) + 1e-6F));
    for (size_t i = 0; i < path.size(); ++i)
        path[i] += pulls[i] * (0.8F * (1 - evidence.faces(path[i]).feature));
    const float sigma = pen.smoothing * (1 + 2.5F * rough) * evidence.along(path, &FaceParts::pen);
    path = resampled(withCorners(resampled(faired(path, sigma))));
}

/// The points of all strokes, those of one contour first.
class Neighbours {
public:
    Neighbours(const std::vector<Line>& contours, const std::vector<Line>& valleys, Size size)
        : m_size(size), m_points(size, 4)
    {
        for (const Line& line : contours) {
            m_starts.push_back(m_points.size());
            m_points.add(line.path);
        }
        m_starts.push_back(m_points.size());
        for (const Line& line : valleys)
            m_points.add(line.path);
    }

    /// Runs the end of a contour on, straight, to another stroke or the frame just ahead. False if there is neither.
    bool meet(Polyline& path, size_t contour) const
    {
        const auto isOther = [&](int point) { return point < m_starts[contour] || point >= m_starts[contour + 1]; };
        const Vec2 end = path.back(), heading = unitVector(end - path[path.size() - std::min<size_t>(path.size(), 4)]);
        for (int step = 0; step <= std::min(14, int(path.size()) / 3); ++step) {
            const Vec2 place = end + heading * step;
            if (isInside(place, m_size) && !m_points.nearest(place, 1.2F, isOther))
                continue;
            for (int i = 1; i <= step; ++i)
                path.push_back(end + heading * i);
            return true;
        }
        return false;
    }

private:
    Size m_size;
    PointGrid m_points;
    std::vector<int> m_starts;
};

std::vector<float> pressureAlong(PolylineView path, const Evidence& evidence)
{
    return smoothed(valuesAlong(path, [&](Vec2 place) { return evidence.contour(place); }), 8);
}

/// The ink goes on the dark side, so that light shapes keep their size.
void shiftToDarkSide(Line& line, const Maps& maps)
{
    const auto towardsDark = [&](Vec2 place, Vec2 heading) {
        const Vec2 normal = across(heading);
        const float step = maps.gain * (maps.tone(place - normal * 2.5F) - maps.tone(place + normal * 2.5F));
        return normal * (step / (std::abs(step) + 10));
    };
    const std::vector<Vec2> shifts = smoothed(valuesAlong(line.path, headingsOf(line.path), towardsDark), 6);
    for (size_t i = 0; i < shifts.size(); ++i)
        line.path[i] += shifts[i] * (0.4F * line.widths[i]);
}

void giveBody(Line& line, size_t number, const Neighbours& neighbours, const Evidence& evidence, const Pen& pen)
{
    // A stroke starts at its stronger end, with a short attack, and trails off.
    if (const std::vector<float> pressure = pressureAlong(line.path, evidence); pressure.front() > pressure.back())
        std::ranges::reverse(line.path);
    const bool mayMeet = !evidence.isFeature(line.path);
    const bool startMeets = mayMeet && neighbours.meet(line.path, number);
    std::ranges::reverse(line.path);
    const bool endMeets = mayMeet && neighbours.meet(line.path, number);

    const float weight = 0.85F + 0.65F * smoothstep(1, 6, std::log2(line.score));
    line.widths = pressureAlong(line.path, evidence);
    for (size_t i = 0; i < line.widths.size(); ++i) {
        const float swollen = weight * (0.25F + line.widths[i]);
        line.widths[i] = pen.width * evidence.faces(line.path[i]).pen * between(1.0F, swollen, pen.swell);
    }
    const auto length = float(line.path.size());
    taperEnds(line, std::min(0.3F * length, startMeets ? 5.0F : 14.0F),
              std::min(0.6F * length, endMeets ? 10.0F : 36.0F), pen.taper);
    shiftToDarkSide(line, evidence.maps);
}

} // namespace

std::vector<Line> chooseContours(const Sketch& sketch, const Evidence& evidence, const Values& values,
                                 const Claims& claims, const Stop& stop)
{
    // Cutting a contour wherever a valley runs would leave a dashed line, so it only counts for less there.
    const auto unlessClaimed = [&](Vec2 place, Vec2 heading) {
        const float share = claims.wayToStroke(place, heading) ? 0.5F * (1 - evidence.faces(place).feature) : 1;
        return share * evidence.contour(place);
    };
    const Criteria criteria{.evidence = unlessClaimed, .leastScore = leastScoreFor(values), .room = 0.05F};
    std::vector<Line> lines = chooseLines(sketch.contours, criteria, evidence, values, stop);
    std::erase_if(lines, [&](const Line& line) {
        const float free = meanOf(valuesAlong(line.path, headingsOf(line.path), [&](Vec2 place, Vec2 heading) {
            return claims.wayToStroke(place, heading) ? 0.0F : 1.0F;
        }));
        return free < 0.6F && free * float(line.path.size()) < 50;
    });
    return lines;
}

void shapeContours(std::vector<Line>& contours, const std::vector<Line>& valleys, const Evidence& evidence,
                   const Claims& claims, const Pen& pen, const Stop& stop)
{
    forPaths(contours.size(), stop, [&](size_t i) { steady(contours[i].path, evidence, claims, pen); });
    const Neighbours neighbours(contours, valleys, evidence.maps.size);
    forPaths(contours.size(), stop, [&](size_t i) { giveBody(contours[i], i, neighbours, evidence, pen); });
}

Polyline withCorners(Polyline path)
{
    // An arm runs from `inner` to `outer` points away from the turn.
    constexpr int inner = 8, middle = 14, outer = 20;
    const auto way = [&](int from, int to) { return unitVector(path[to] - path[from]); };
    const auto turnAt = [&](int i) { return 1 - way(i - 5, i).dot(way(i, i + 5)); };
    for (int i = outer; i + outer < int(path.size()); ++i) {
        if (const float turn = turnAt(i); turn < 0.1F || turn < turnAt(i + 1))
            continue;
        const Vec2 in = way(i - outer, i - inner), out = way(i + inner, i + outer);
        const bool straight =
            way(i - middle, i - inner).dot(in) > 0.993F && way(i + inner, i + middle).dot(out) > 0.993F;
        if (!straight || std::abs(in.dot(out)) > 0.75F)
            continue;
        const Vec2 from = path[i - inner], to = path[i + inner];
        const Vec2 corner = from + in * ((to - from).dot(across(out)) / in.dot(across(out)));
        if (lengthOf(corner - path[i]) > 6)
            continue;
        for (int step = 0; step <= inner; ++step) {
            path[i - step] = between(corner, from, float(step) / inner);
            path[i + step] = between(corner, to, float(step) / inner);
        }
        i += 2 * inner - 1;
    }
    return path;
}

} // namespace gouache::ink
