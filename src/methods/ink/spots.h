#pragma once

#include "fields/pen_stroke.h"
#include "methods/ink/evidence.h"

namespace gouache::ink {

/// A small, deep and crisp dark that stands alone: a pupil, a nostril, a button.
struct Spot {
    Rings rings;
    float neededDetail = 0;
};

/// All spots that some detail would show.
std::vector<Spot> findSpots(const Evidence& evidence, const Stop& stop);

} // namespace gouache::ink
