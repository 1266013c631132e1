#pragma once

#include "cli/arguments.h"
#include "jobs/batch.h"

namespace gouache::cli {

/// The extensions that render writes.
QStringList outputSuffixes();

double sequenceRateOf(const Arguments& arguments);

/// What the commands that draw have in common, checked before any of them starts.
struct Task {
    explicit Task(const Arguments& arguments);

    /// Makes the look that all the options describe the treatment's.
    void takeLookFrom(const Arguments& arguments);
    const ExportSettings& settings() const { return treatment.settings; }
    /// Whether to write this file; see gouache::shouldWrite().
    bool shouldWrite(const QString& path) const { return gouache::shouldWrite(path, settings().existing, inputFiles); }
    /// The same for the file or files that a picture is exported as.
    bool shouldExport(const QString& path) const;
    /// Throws if the output of a clip, or a frame of it, is one of the inputs.
    void checkClipOutput(const QString& path) const;

    QStringList inputs;
    QString output;
    std::function<Look(Look)> wholeLook; ///< see wholeLookOptions()
    Treatment treatment;                 ///< without its look at first
    InputFiles inputFiles;

    bool trackMasks;
    bool steady;
    double sequenceRate;
};

} // namespace gouache::cli
