#pragma once

#include "methods/paper/clouds.h"

namespace gouache::paper {

/// What lies in and around one tile at base size.
struct Surroundings {
    Size picture;
    Image tones;    ///< as far as glazeReach()
    Image salience; ///< likewise
    Image stains;   ///< as far as rimReach
    Image wet;      ///< likewise
    Clouds clouds;  ///< likewise
};

/// How far a glaze's outline darkens it.
constexpr int rimReach = 16;
int glazeReach(const Values& values);

/// Fills the glazes' channels of Washes. Each glaze covers all that is darker than its threshold.
void layGlazes(const Surroundings& given, const Values& values, Image& washes, const Stop& stop);

} // namespace gouache::paper
