#pragma once

#include "jobs/open.h"

#include <QStringList>

class QMimeData;

// From a file or the clipboard to a project that is ready to edit.
namespace gouache {

/// When and how large a file was written, which tells whether another program has replaced it. Empty for no file.
QString stampOf(const QString& path);

/// The project's photo is null if it refers to a clip that is not where it says.
struct Loaded : Opened {
    QString stamp;        ///< of the project's file
    bool changed = false; ///< it is no longer what that file holds
};

/// Too slow for the GUI thread.
using Loader = std::function<Loaded(const Stop&)>;

/// For a picture, a clip or a project.
Loader fileLoader(const QString& path);
/// For a project whose clip has moved to `path`.
Loader movedClipLoader(const Loaded& loaded, const QString& path);
/// Null where the data holds no picture.
Loader pastedLoader(const QMimeData& data);

/// The numbered pattern that a picture is a frame of; empty if its name has no number.
QString sequenceOf(const QString& frame);

/// Those of the files named in a drop or on the clipboard that have a path.
QStringList localFilesIn(const QMimeData& data);

} // namespace gouache
