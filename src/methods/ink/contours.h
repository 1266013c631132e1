#pragma once

#include "methods/ink/choice.h"
#include "methods/ink/claims.h"

namespace gouache::ink {

/// The contours that deserve ink and that no valley stands for, still without widths.
std::vector<Line> chooseContours(const Sketch& sketch, const Evidence& evidence, const Values& values,
                                 const Claims& claims, const Stop& stop);

/// Steadies the contours, runs their ends on to the strokes just ahead, and gives them their widths.
void shapeContours(std::vector<Line>& contours, const std::vector<Line>& valleys, const Evidence& evidence,
                   const Claims& claims, const Pen& pen, const Stop& stop);

/// Tracing rounds corners off. Where two straight arms meet in a tight turn, this runs them to their crossing.
Polyline withCorners(Polyline path);

} // namespace gouache::ink
