#pragma once

#include "app/canvas/view_map.h"
#include "core/mask.h"

#include <QColor>

class QPainter;

namespace gouache {

/// Paints a mask in one colour over `part` of a pane, straight from its tiles, so that it never waits for the engine.
/// With `solid`, even low levels get the full colour.
void paintMask(QPainter& painter, const ViewMap& map, const QRect& part, const Mask& mask, QColor color,
               bool solid = false);

/// Where two masks differ, to the nearest tile.
Rect changedArea(const Mask& before, const Mask& after);

} // namespace gouache
