#pragma once

#include "formats/files/input_files.h"
#include "video/footage.h"

namespace gouache {

struct Opened {
    Project project;
    std::vector<Error> warnings;
    bool fromProjectFile = false;     ///< rather than from a picture or a clip
    std::shared_ptr<Footage> footage; ///< null for a still, and until openClip()
};

/// What an animated GIF, WebP or PNG is opened as.
enum class Animated { FirstFrame, Clip };

/// A picture, a project or a clip; the first two are told by content. The result has the methods' working looks.
/// A clip is not read yet, and may be missing: the project's photo is null.
Opened openFile(const QString& path, Animated animated = Animated::FirstFrame);

/// Opens the project's clip and shows one of its frames. Throws if the masks were painted for another shape.
void openClip(Opened& opened, int frame, const ClipReader::Options& options, const Stop& stop = {});

/// Resamples the masks of a project whose clip now has another size. False if there was nothing to do.
bool fitMasksToClip(Project& project);

} // namespace gouache
