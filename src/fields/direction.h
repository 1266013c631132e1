#pragma once

#include "core/layer.h"

// The direction that the artist paints. Its mask holds thin lines, each with its reach in base pixels as its level.
// A direction has no front or back, so it is a vector of twice its angle, with x to the right and y down.
namespace gouache {

namespace channel {
constexpr std::string_view direction = "direction";
}

/// Base pixels between the points of the field.
constexpr int directionStep = 4;
constexpr int usualReach = 48;

/// The field of the lines in a source layer at base size: one tile of two channels, with a point in the middle of each
/// cell of directionStep pixels. A vector is 1 long out to its line's reach, and 0 from twice that on; directions blend
/// between lines, and cancel where lines cross. Null where nothing is drawn.
LayerPtr directionField(const LayerPtr& lines);

/// The field's vector at a place of the base picture, between its points too.
Point directionAt(const Image& field, Point place);

} // namespace gouache
