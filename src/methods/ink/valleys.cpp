#include "methods/ink/valleys.h"

#include "methods/ink/along.h"

namespace gouache::ink {
namespace {

/// Moves the path to the middle of the dark, and returns the dark's extent at each point.
std::vector<float> recentre(Polyline& path, const Plane& depth)
{
    constexpr float step = 0.5F, furthest = 4.5F;
    path = faired(path, 3);
    const std::vector<Vec2> headings = headingsOf(path);
    std::vector<float> extents(path.size());
    for (size_t i = 0; i < path.size(); ++i) {
        const float level = std::max(0.15F, 0.6F * depth(path[i]));
        const auto reach = [&](Vec2 way) {
            float distance = 0;
            while (distance < furthest && depth(path[i] + way * (distance + step / 2)) > level)
                distance += step;
            return distance;
        };
        const Vec2 normal = across(headings[i]);
        const float right = reach(normal), left = reach(-normal);
        extents[i] = left + right;
        path[i] += normal * ((right - left) / 2);
    }
    return extents;
}

/// Returns how far the stroke stands for the picture's edges on either side.
std::vector<float> giveBody(Line& line, const Evidence& evidence, const Pen& pen)
{
    const auto length = float(line.path.size());
    const float busy = meanAlong(line.path, evidence.maps.busy),
                feature = evidence.along(line.path, &FaceParts::feature);
    const float sure = meanOf(valuesAlong(line.path, headingsOf(line.path),
                                          [&](Vec2 place, Vec2 heading) { return evidence.valley(place, heading); }));
    std::vector<float> extents = smoothed(recentre(line.path, evidence.maps.depth), 3 + 8 * busy + length / 40);
    line.path = faired(line.path, pen.smoothing * (1 + 2.5F * busy));

    // A short stroke stays slim, or it would be a blot.
    const float widest = length / (6 - 3 * feature),
                weight = 0.3F * (1 - 0.4F * busy) * std::min(1.0F, 0.4F + 2 * sure);
    for (size_t i = 0; i < extents.size(); ++i) {
        const float swollen = std::max(0.6F, weight * std::min(extents[i], widest));
        line.widths.push_back(pen.width * evidence.faces(line.path[i]).pen * between(1.0F, swollen, pen.swell));
        extents[i] = extents[i] / 2 + 3.5F;
    }
    const float tip = std::min(0.4F * length, 16.0F);
    taperEnds(line, tip, tip, pen.taper);
    return extents;
}

} // namespace

std::vector<Line> drawValleys(const Sketch& sketch, const Evidence& evidence, const Values& values, Claims& claims,
                              const Stop& stop)
{
    const Criteria criteria{.evidence = [&](Vec2 place, Vec2 heading) { return evidence.valley(place, heading); },
                            .leastScore = 2.5F * leastScoreFor(values),
                            .room = 0.03F};
    std::vector<Line> lines = chooseLines(sketch.valleys, criteria, evidence, values, stop);
    std::vector<std::vector<float>> reaches(lines.size());
    const Pen pen(values);
    forPaths(lines.size(), stop, [&](size_t i) { reaches[i] = giveBody(lines[i], evidence, pen); });
    for (size_t i = 0; i < lines.size(); ++i)
        if (lines[i].path.size() >= 30)
            claims.add(lines[i].path, reaches[i]);
    return lines;
}

} // namespace gouache::ink
