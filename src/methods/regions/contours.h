#pragma once

#include "methods/outputs.h"
#include "methods/regions/tracing.h"

namespace gouache::regions {

/// The loop as it is, with a knot wherever it turns.
Contour exactContour(const Loop& loop);

/// Ramer-Douglas-Peucker within `slack` pixels, or as much less as leaves half of the loop's area.
Contour polygonContour(const Loop& loop, double slack);

/// The loop's Fourier series, cut after this many terms of each sign.
Contour fourierContour(const Loop& loop, int terms);

} // namespace gouache::regions
