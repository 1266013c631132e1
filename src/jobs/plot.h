#pragma once

#include "engine/render.h"

#include <QByteArray>

namespace gouache {

/// True where a stage draws strokes.
bool canPlot(const Look& look);

/// The look's strokes as an SVG document for a pen plotter: open centre lines, in one Inkscape layer for each pen.
/// `paperEdge` is its long edge in millimetres; without one, that is 200.
QByteArray plotOf(const Request& given, const RenderOptions& options = {}, double paperEdge = 0);

} // namespace gouache
