#pragma once

#include "app/canvas/view_map.h"
#include "core/frame.h"

#include <QRect>

class QPainter;

namespace gouache {

/// Paints the margin, and hides all of `pane` that is off the sheet. While `cropping`, that is only dimmed, and the
/// crop has a grid and handles.
void paintFrame(QPainter& painter, const QRect& pane, const ViewMap& map, const Frame& frame, Size photo,
                bool cropping);

} // namespace gouache
