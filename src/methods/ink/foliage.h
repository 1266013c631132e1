#pragma once

#include "methods/ink/choice.h"

namespace gouache::ink {

/// Leaves, twigs and rubble have no long lines to trace. This draws the ragged undersides of their lit clumps instead,
/// clear of the lines that there are. `amount` runs from 0 to 1.
std::vector<Line> drawFoliage(const std::vector<Line>& lines, const Evidence& evidence, float amount, const Pen& pen,
                              const Stop& stop);

} // namespace gouache::ink
