#pragma once

#include "jobs/export.h"

#include <vector>

// Several pictures of one photo. Labels need a QGuiApplication, for which the offscreen platform will do.
namespace gouache {

enum class SheetLayout { Grid, Row };

/// One picture of a sheet.
struct SheetItem {
    QString name;
    Look look;
    std::optional<Masks> masks; ///< the project's current ones by default
};

/// The project's photo under each look, each at full output size with its name below, as one picture file.
/// A look with no stages shows the original. Transparency shows the sheet's ground.
void exportSheet(const QString& path, const Project& project, const std::vector<SheetItem>& looks,
                 const ExportSettings& settings = {}, const RenderOptions& options = {},
                 SheetLayout layout = SheetLayout::Grid);

/// The original, and then each look of the project, under the names that the artist knows them by.
std::vector<SheetItem> allLooksOf(const Project& project);

/// The look at up to `count` evenly spaced steps of one stage's timeline, from its first to its last, named by step.
/// Throws UsageError for a stage that has no timeline.
/// A count of 0 gives every step. As a row on a sheet, they are the filmstrip.
std::vector<SheetItem> progressionOf(const Look& look, size_t stage, int count);

struct SeriesItem {
    QString path;
    Look look;
};

/// A file for each look, such as the numbered pictures of a progression. Work that they share is done once.
void exportSeries(const std::vector<SeriesItem>& items, const Project& project, const ExportSettings& settings = {},
                  const RenderOptions& options = {});

} // namespace gouache
