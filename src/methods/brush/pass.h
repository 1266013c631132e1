#pragma once

#include "methods/brush/target.h"

namespace gouache::brush {

/// All that one pass of one brush looks at. None of it changes during the pass, so cells can be tried in any order.
struct Pass {
    const Manner& manner;
    const Brush& brush;
    uint32_t key;
    const Study& study;
    const Target& target;
    const Field& wash;
    const Field& salience;
    const Field& heading; ///< see headingIn()
    const Field& sketch;
    const Field& error;     ///< of the sketch
    const Field& meanError; ///< the same under a broad blur
};

/// The best stroke of each cell that is worth one, for cells of one row. They have a shape and a first colour.
std::vector<Stroke> tryCells(const Pass& pass, int row, int firstColumn, int columns);

/// Chooses the end that a stroke starts from, and fits its colours to what it covers.
void loadStroke(const Pass& pass, Stroke& stroke);

} // namespace gouache::brush
