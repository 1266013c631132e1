#pragma once

#include "core/stop.h"
#include "methods/kuwahara/settings.h"

// The variants whose regions are the four squares that have the pixel as a corner.
namespace gouache::kuwahara {

int squaresReach(const Settings& settings);

Image paintSquares(const Settings& settings, const TileInputs& source, const Stop& stop);

} // namespace gouache::kuwahara
