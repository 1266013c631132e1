#pragma once

#include "formats/pictures/read.h"
#include "jobs/treatment.h"

// One look for many files. The caller runs the items one at a time, and so keeps the queue.
namespace gouache {

struct BatchItem {
    QString input;
    QString output;
};

/// One item for each file, and for each file directly in a folder that has one of `wanted` as its extension.
/// Its output is STEM.`suffix` in `outputFolder`. Inputs that share a stem get distinct names, the same on every run.
std::vector<BatchItem> planBatch(const QStringList& inputs, const QString& outputFolder, const QString& suffix,
                                 const QStringList& wanted = pictureSuffixes());

/// A warning for each picture in the folders among `inputs` that planBatch() leaves out, since its format is not read.
std::vector<Error> picturesPassedOver(const QStringList& inputs);

/// Seeds the look from the photo, so that no two pictures of a batch share their stains, and each run gives the same.
Project withOwnVariation(Project project);

/// Opens, treats and exports one picture or project, and gives its warnings. Ask shouldWrite() first.
/// An Error concerns this item alone, so the others can go on.
std::vector<Error> runBatchItem(const BatchItem& item, const Treatment& treatment, const RenderOptions& options = {});

} // namespace gouache
