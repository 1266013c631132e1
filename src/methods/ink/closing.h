#pragma once

#include "methods/ink/choice.h"

namespace gouache::ink {

/// Makes the lines into a page whose fields can each be filled without leaking: loose ends run on to what lies just
/// ahead, the borders that are still missing come from a segmentation, and scraps that bound nothing go.
void closeFields(std::vector<Line>& lines, const Evidence& evidence, const Values& values, const Stop& stop);

} // namespace gouache::ink
