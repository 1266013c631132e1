#pragma once

#include "core/image.h"

namespace gouache::cartoon {

// A larger picture gets its smoothed colour as offset + gain * photo, with both terms enlarged from base size.
// The gain is near 1 along edges that the smoothing kept, so these become as crisp as the photo's, and 0 elsewhere.

/// Fills three channels of offset and one of gain from Lab images that reach one pixel further.
void fitToPhoto(const Image& smoothed, const Image& photo, float contrast, Image offset, Image gain);

/// Turns the offset into the smoothed colour.
void addPhoto(const Image& photo, const Image& gain, Image offset);

} // namespace gouache::cartoon
