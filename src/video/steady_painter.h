#pragma once

#include "video/pipeline.h"
#include "video/render.h"

// Steadying for looks with strokes or paper, which mixing the finished frames would blur and drag along.
// The stages before the first such stage are mixed as pixels, the strokes are carried, and paper is drawn afresh.
namespace gouache {

bool hasMarksOrPaper(const Look& look);

/// The earliest frame that must be steadied on the way to this one, for any look.
int steadyingStartsAt(int frame, const Look& look);

/// The steps that make `styled`, at `size`, for the writer's frames, from the photos, their masks and their motion.
std::vector<FrameStep> steadyPaintingSteps(const Look& look, Size size, const ClipWriter& writer, const Stop& stop);

} // namespace gouache
