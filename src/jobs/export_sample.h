#pragma once

#include "jobs/export.h"

// What an export will be like, from small parts of it.
namespace gouache {

/// An area of the export's sheet, with its very pixels.
Picture exportedPart(Request request, Rect area, const RenderOptions& options);

/// In bytes, from nine places of the picture. It is 0 for a format whose size cannot be told.
double likelyFileSize(const QString& path, const Project& project, const ExportSettings& settings,
                      const RenderOptions& options);

} // namespace gouache
