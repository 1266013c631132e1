#include "methods/ink/linework.h"

#include "fields/point_grid.h"
#include "methods/ink/along.h"
#include "methods/ink/closing.h"
#include "methods/ink/contours.h"
#include "methods/ink/foliage.h"
#include "methods/ink/spots.h"
#include "methods/ink/valleys.h"

namespace gouache::ink {
namespace {

/// Every second point of the lines that have at least this length.
PointGrid pointsOfLong(const std::vector<Line>& lines, size_t length, Size size)
{
    PointGrid points(size, 8);
    for (const Line& line : lines)
        for (size_t i = 0; line.path.size() >= length && i < line.path.size(); i += 2)
            points.add(line.path[i]);
    return points;
}

/// Drops valleys shorter than `length` that would only put a lump on a long contour.
void dropLumps(std::vector<Line>& valleys, const std::vector<Line>& contours, size_t length, const Evidence& evidence)
{
    const PointGrid points = pointsOfLong(contours, 60, evidence.maps.size);
    const auto beside = [&](Vec2 place) { return points.nearest(place, 6) ? 1.0F : 0.0F; };
    std::erase_if(valleys, [&](const Line& line) {
        return line.path.size() < length && meanOf(valuesAlong(line.path, beside)) > 0.4F &&
               !evidence.isFeature(line.path);
    });
}

/// Drops short, weak lines that have no longer one near them.
void dropStrays(std::vector<Line>& lines, const Evidence& evidence)
{
    constexpr size_t longEnough = 40;
    const PointGrid points = pointsOfLong(lines, longEnough, evidence.maps.size);
    const auto hasCompany = [&](Vec2 place) { return points.nearest(place, 14).has_value(); };
    std::erase_if(lines, [&](const Line& line) {
        const Polyline& path = line.path;
        return path.size() < longEnough && line.score <= 7 && !evidence.isFeature(line.path) &&
               std::ranges::none_of(std::array{path.front(), path[path.size() / 2], path.back()}, hasCompany);
    });
}

/// On a main contour, a spot would look like a blot.
void addSpots(const std::vector<Spot>& found, const std::vector<Line>& contours, Size size, float shownDetail,
              Rings& fills)
{
    const PointGrid points = pointsOfLong(contours, 100, size);
    const auto touches = [&](Vec2 place) { return points.nearest(place, 6).has_value(); };
    for (const Spot& spot : found)
        if (spot.neededDetail < shownDetail && std::ranges::none_of(spot.rings.front(), touches))
            fills.insert(fills.end(), spot.rings.begin(), spot.rings.end());
}

struct Lines {
    std::vector<Line> valleys;
    std::vector<Line> contours;
};

Lines drawLines(const Sketch& sketch, const Evidence& evidence, const Values& values, const Stop& stop)
{
    Claims claims(sketch.maps.size);
    for (const Brow& brow : sketch.brows)
        claims.add(brow.path, std::vector(brow.path.size(), 0.09F * brow.eyeDistance));
    Lines lines{.valleys = drawValleys(sketch, evidence, values, claims, stop)};
    lines.contours = chooseContours(sketch, evidence, values, claims, stop);
    // Among closed fields, even a long valley beside a contour only makes a sliver.
    dropLumps(lines.valleys, lines.contours, values.isOn(closed) ? SIZE_MAX : 30, evidence);
    shapeContours(lines.contours, lines.valleys, evidence, claims, Pen(values), stop);
    return lines;
}

/// What is drawn of one sketch.
struct Marks {
    std::vector<Line> lines;
    std::vector<Line> brows;
    Rings fills;
};

Marks marksOf(const Sketch& sketch, const Evidence& evidence, const Values& values, const Stop& stop)
{
    Lines drawn;
    std::vector<Spot> found;
    parallelFor(values.isOn(spots) ? 2 : 1, [&](int task) {
        if (task == 0)
            drawn = drawLines(sketch, evidence, values, stop);
        else
            found = findSpots(evidence, stop);
    });
    Marks marks{.lines = std::move(drawn.valleys), .fills = sketch.eyes};
    addSpots(found, drawn.contours, sketch.maps.size, float(values[detail]), marks.fills);
    std::ranges::move(drawn.contours, std::back_inserter(marks.lines));
    dropStrays(marks.lines, evidence);
    for (const Brow& brow : sketch.brows)
        marks.brows.push_back({strokeOf(brow, Pen(values))});
    return marks;
}

std::vector<Line> partsOf(const std::vector<Line>& lines, const std::function<bool(Vec2)>& isKept)
{
    std::vector<Line> parts;
    for (const Line& line : lines)
        for (PenStroke& part : partsOf(line, isKept))
            parts.push_back({std::move(part), line.score});
    return parts;
}

/// Keeps every so many points, which leaves them a pixel apart again.
Line reduced(const Line& line, const CloseUp& closeUp)
{
    Line small{.score = line.score};
    for (size_t i = 0; i < line.path.size(); i += size_t(closeUp.zoom)) {
        small.path.push_back(closeUp.toPicture(line.path[i]));
        small.widths.push_back(line.widths[i] / closeUp.zoom);
    }
    return small;
}

/// Draws a small head again from its close-up, with a finer pen.
void redraw(const CloseUp& closeUp, const Values& values, Marks& marks, const Stop& stop)
{
    Values close = values;
    close.set(width, std::min(values[width] * (0.5 + 0.35 * closeUp.zoom), width.limits.high));
    close.set(spots, 0);
    Marks head = marksOf(closeUp.sketch, Evidence(closeUp.sketch, {}, 0), close, stop);

    const auto replace = [&](std::vector<Line>& lines, std::vector<Line> better) {
        for (Line& line : better)
            line = reduced(line, closeUp);
        // They overlap a little, so that an outline runs on from one into the other.
        lines = partsOf(lines, [&](Vec2 place) { return closeUp.radiusOf(place) > 0.96F; });
        std::ranges::move(partsOf(better, [&](Vec2 place) { return closeUp.radiusOf(place) < 1.04F; }),
                          std::back_inserter(lines));
    };
    replace(marks.lines, std::move(head.lines));
    replace(marks.brows, std::move(head.brows));
    std::erase_if(marks.fills, [&](const Polyline& ring) { return closeUp.radiusOf(ring.front()) < 0.7F; });
    for (const Polyline& ring : head.fills)
        marks.fills.push_back(valuesAlong(ring, [&](Vec2 place) { return closeUp.toPicture(place); }));
}

} // namespace

Linework::Linework(const Sketches& sketches, const Evidence& evidence, const Values& values, const Stop& stop)
{
    Marks marks = marksOf(sketches.whole, evidence, values, stop);
    for (const CloseUp& closeUp : sketches.closeUps)
        redraw(closeUp, values, marks, stop);
    lines = std::move(marks.lines);
    fills = std::move(marks.fills);
    if (values.isOn(closed))
        closeFields(lines, evidence, values, stop);
    if (const auto amount = float(values[foliage]); amount > 0)
        std::ranges::move(drawFoliage(lines, evidence, amount, Pen(values), stop), std::back_inserter(lines));
    std::ranges::move(marks.brows, std::back_inserter(lines));
}

size_t Linework::bytes() const
{
    return bytesOf(lines) + bytesOf(fills);
}

Key Linework::keyOf(const Values& values)
{
    return values.key(detail, salientDetail, width, swell, taper, smoothing, focus, spots, foliage, closed);
}

} // namespace gouache::ink
