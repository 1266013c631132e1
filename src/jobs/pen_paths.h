#pragma once

#include "core/geometry.h"
#include "core/stop.h"
#include "fields/pen_stroke.h"

// The paths of a plotter's pen.
namespace gouache {

/// Parallel lines `spacing` apart that cover the inside of the rings, and the rings themselves.
std::vector<Polyline> hatchedFill(const Rings& rings, float spacing);

/// The parts of the lines that lie on a page of this size, each with as few points as its shape needs.
std::vector<Polyline> onPage(const std::vector<Polyline>& lines, Size page);

/// Reorders and reverses the lines, so that a pen that starts at the origin travels little between them.
void orderForTravel(std::vector<Polyline>& lines, Size page, const Stop& stop);

} // namespace gouache
