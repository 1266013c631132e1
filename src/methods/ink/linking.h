#pragma once

#include "methods/ink/plane.h"

namespace gouache::ink {

/// Joins paths whose ends continue each other, the best pairs first and never into a loop.
/// `crest` and `scale` are those that the paths were traced with.
std::vector<Polyline> linkPaths(const std::vector<Polyline>& paths, const Plane& crest, float scale);

} // namespace gouache::ink
