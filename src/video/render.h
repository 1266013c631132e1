#pragma once

#include "model/project.h"
#include "video/writer.h"

#include <functional>

namespace gouache {

/// All that the frames of a stylized clip depend on.
struct ClipRequest {
    Clip clip;
    Masks masks; ///< for their strengths and visibility; the paint comes from the clip's key frames
    Look look;
    Frame frame;
};

struct ClipRenderOptions {
    Stop stop; ///< once requested, the render throws Stopped
    /// Told the frames done and their total, on any thread but never on two at once.
    std::function<void(int done, int total)> progress;
    /// Frames a second, where the source is numbered pictures.
    double sequenceRate = ClipReader::Options::defaultSequenceRate;
};

struct ClipReport {
    int framesWritten = 0; ///< none if all were skipped
    std::vector<Error> warnings;
};

/// Renders frames as renderPicture() does, and writes them with the clip's sound and times.
ClipReport renderClip(ClipReader& reader, const ClipRequest& request, const ClipOutput& output,
                      const ClipRenderOptions& options = {});

/// The same for any taker of frames.
ClipReport renderClip(ClipReader& reader, const ClipRequest& request, ClipWriter& writer,
                      const ClipRenderOptions& options = {});

/// Writes pictures that were rendered from `original`, and bear its frame numbers, with its sound and times.
/// The output has the pictures' size. A missing one is an error.
ClipReport joinFrames(const QString& pattern, const QString& original, const ClipOutput& output,
                      const ClipRenderOptions& options = {});

} // namespace gouache
