#pragma once

#include "methods/ink/choice.h"
#include "methods/ink/claims.h"

namespace gouache::ink {

/// Thin darks, each as one stroke that is as wide as the dark itself. The long ones are added to `claims`.
std::vector<Line> drawValleys(const Sketch& sketch, const Evidence& evidence, const Values& values, Claims& claims,
                              const Stop& stop);

} // namespace gouache::ink
