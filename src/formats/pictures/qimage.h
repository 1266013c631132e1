#pragma once

#include "core/photo.h"

#include <QImage>

namespace gouache {

/// A copy with the picture's depth, transparency, resolution and colour space.
QImage toQImage(const Picture& picture);

/// From an image of any format. Throws if it is null or too large.
PhotoPtr photoFrom(const QImage& image);

} // namespace gouache
