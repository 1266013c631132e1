#include "methods/ink/foliage.h"

#include "core/gaussian.h"
#include "fields/patches.h"
#include "fields/point_grid.h"
#include "methods/ink/along.h"
#include "methods/ink/depth.h"
#include "methods/ink/images.h"

namespace gouache::ink {
namespace {

constexpr double leafSigma = 1.8;
constexpr double clumpSigma = 9;
constexpr int shortestMark = 9;

/// How strongly a point on the rim of a shadow asks for ink, as the step of L* that would be as plain in a mid grey.
class Undersides {
public:
    Undersides(const Image& shadows, const std::vector<Line>& lines, const Evidence& evidence)
        : m_shadows(shadows), m_evidence(evidence), m_drawn(evidence.maps.size, 4)
    {
        for (const Line& line : lines)
            m_drawn.add(line.path);
    }

    float operator()(Vec2 place, Vec2 heading) const
    {
        const Maps& maps = m_evidence.maps;
        const float leafy = smoothstep(0.05F, 0.35F, maps.tangled.nearest(place));
        if (leafy == 0 || m_drawn.nearest(place, 4))
            return 0;
        // The shadow lies on a rim's right, so one that heads to the right has the light above it.
        const Vec2 inward = across(heading) * 4;
        const float step =
            maps.gain * (m_shadows(place + inward) - m_shadows(place - inward)) * 55 / (maps.tone.nearest(place) + 15);
        return step * leafy * smoothstep(-0.9F, 0.3F, heading.x) * m_evidence.focus(place) *
               (1 - m_evidence.faces(place).face);
    }

private:
    Plane m_shadows;
    const Evidence& m_evidence;
    PointGrid m_drawn;
};

std::vector<Line> marksOn(const Polyline& ring, const Undersides& undersides, float least, const Pen& pen)
{
    const Polyline path = smoothedCurve(resampled(ring), 1);
    const std::vector<float> strengths = smoothed(valuesAlong(path, headingsOf(path), undersides), 2.5F);
    const auto isStrong = [&](float strength) { return strength > 0.6F * least; };
    std::vector<Line> marks;
    for (auto end = strengths.begin(); end != strengths.end();) {
        const auto first = std::find_if(end, strengths.end(), isStrong);
        end = std::find_if_not(first, strengths.end(), isStrong);
        if (end - first < shortestMark || meanOf({first, end}) < least)
            continue;
        Line mark{{{path.begin() + (first - strengths.begin()), path.begin() + (end - strengths.begin())}}};
        for (const float strength : std::span(first, end))
            mark.widths.push_back(pen.width * between(0.7F, 0.25F + 0.75F * smoothstep(0, 30, strength), pen.swell));
        taperEnds(mark, 4, 6, pen.taper);
        marks.push_back(std::move(mark));
    }
    return marks;
}

} // namespace

std::vector<Line> drawFoliage(const std::vector<Line>& lines, const Evidence& evidence, float amount, const Pen& pen,
                              const Stop& stop)
{
    const Image& tone = evidence.maps.tone.image();
    const Image shadows = tiled(evidence.maps.size, stop, [&](Rect tile) {
        return excessOver(gaussianBlur(tone, clumpSigma, tile), gaussianBlur(tone, leafSigma, tile), 1, 0);
    });
    const Undersides undersides(shadows, lines, evidence);
    const float least = 24 * std::exp2(-2.5F * amount);
    const std::vector<Rings> patches = patchesOf(shadows, 12);
    std::vector<Line> marks;
    for (const Rings& patch : patches) {
        stop.throwIfRequested();
        for (const Polyline& ring : patch)
            std::ranges::move(marksOn(ring, undersides, least, pen), std::back_inserter(marks));
    }
    return marks;
}

} // namespace gouache::ink
