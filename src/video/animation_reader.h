#pragma once

#include "video/reader.h"

namespace gouache {

/// An animated GIF, WebP or PNG as a clip, played once.
std::unique_ptr<ClipReader> openAnimation(const QString& path, size_t memory, const Stop& stop);

} // namespace gouache
