#pragma once

#include "core/error.h"
#include "core/mask.h"

#include <QString>

#include <optional>
#include <vector>

namespace gouache {

/// Allows for a side that was rounded to whole pixels.
bool haveOneShape(Size a, Size b);

/// White is full, and a picture with transparency gives its alpha. Levels are shares, so profiles are ignored.
/// Another size of the photo's shape is resampled; another shape is an error.
Mask readMask(const QString& path, Size photo, std::vector<Error>* warnings = nullptr);

/// The mask for a photo of another size, by the same rule; nothing for another shape.
std::optional<Mask> fittedMask(const Mask& mask, Size photo);

/// As a grey picture, in the format that the suffix names.
void writeMask(const QString& path, const Mask& mask, Size photo);

} // namespace gouache
