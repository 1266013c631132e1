#pragma once

#include "engine/render.h"

#include <QByteArray>

namespace gouache {

/// True where the last active stage offers shapes or strokes, and lays them on normally.
bool canExportSvg(const Look& look);

/// The finished picture as an SVG document in sRGB. Unless canExportSvg(), it throws UsageError before any work.
/// `paperEdge` is its long edge in millimetres; without one, it is sized in pixels.
QByteArray svgOf(const Request& given, const RenderOptions& options = {}, double paperEdge = 0);

} // namespace gouache
