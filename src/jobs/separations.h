#pragma once

#include "engine/render.h"
#include "formats/pictures/write.h"

// A picture of a few flat inks, taken apart for printing.
namespace gouache {

/// True where a stage limits the picture to a few inks.
bool hasInks(const Look& look);

/// Those of the last such stage, in sRGB and in the order of printing: from light to dark.
std::vector<Rgb> inksOf(const Request& request, const RenderOptions& options);

/// For each pixel, the number of its ink, from 1. It is 0 where the picture is transparent.
cv::Mat1w inkNumbers(const Picture& picture, std::span<const Rgb> inks);

/// Writes one picture for each ink, black where it prints. For poster.png, the first may be poster-ink1-f7f0e0.png.
void writeSeparations(const QString& path, const Request& request, const Encoding& encoding,
                      const RenderOptions& options);

/// The files that are there already, of those that writeSeparations() might write.
QStringList existingSeparations(const QString& path);

} // namespace gouache
