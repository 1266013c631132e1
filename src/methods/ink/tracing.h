#pragma once

#include "methods/ink/plane.h"

namespace gouache::ink {

/// Follows the crests of a plane along the tangents, the strongest first (after Son et al. 2007).
/// `scale` turns the plane's values into contrasts. A path ends where its crest does, or at an earlier path.
std::vector<Polyline> traceCrests(const Plane& crest, float scale, const TangentField& tangent, const Stop& stop);

} // namespace gouache::ink
