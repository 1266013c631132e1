#pragma once

#include "core/image.h"

// Steps on whole images. Where one reads beyond its source, that source's border is repeated.
namespace gouache::paper {

/// Nearly gaussianBlur(), with the same reach. From a sigma of 4 it interpolates most rows, and is far quicker.
Image broadBlur(const Image& source, double sigma, Rect area);

/// The length of the gradient of all channels together, by central differences.
Image steepness(const Image& source, Rect area);

/// Reads one or three channels bilinearly, at each pixel of `offsets` plus the x and y that it holds there.
/// No offset may exceed `reach`. It is quickest where neighbouring offsets are alike.
Image warped(const Image& source, const Image& offsets, int reach);

} // namespace gouache::paper
