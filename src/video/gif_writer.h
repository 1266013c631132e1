#pragma once

#include "video/writer.h"

namespace gouache {

/// An animated GIF that loops, for an output whose size and frames are filled in.
std::unique_ptr<ClipWriter> createGif(const ClipInfo& source, const ClipOutput& output);

} // namespace gouache
