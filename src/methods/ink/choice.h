#pragma once

#include "fields/pen_stroke.h"
#include "methods/ink/evidence.h"

namespace gouache::ink {

/// A stroke, and how much it matters: about the length of a line of full evidence that would matter as much.
struct Line : PenStroke {
    float score = 0;
};

struct Criteria {
    /// Of a line at a place that has a heading there, from 0 to 1.
    std::function<float(Vec2, Vec2)> evidence;
    float leastScore = 0;
    /// The length of line for each pixel of area at which a new line counts half.
    float room = 0;
};

/// The score that a contour needs.
float leastScoreFor(const Values& values);

/// The parts of the paths that deserve ink, the best first and still without widths.
/// A line loses what runs beside a better one, and counts for less where there is much ink already.
std::vector<Line> chooseLines(const std::vector<Polyline>& paths, const Criteria& criteria, const Evidence& evidence,
                              const Values& values, const Stop& stop);

} // namespace gouache::ink
