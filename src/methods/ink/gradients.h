#pragma once

#include "core/image.h"

// The kernels that measure colour and its changes. Each works on one tile.
namespace gouache::ink {

/// Writes `rgb`'s area of L* into `tone`, and of the colour that lines are found in into `color`: L* with its shadows
/// lifted, and 0.6 of a* and b*.
void convertColor(const Image& rgb, Image tone, Image color);

/// With this gain, a sharp step that is blurred by `fineSigma` has about its own height as its slope.
constexpr float fineGain = 3.5F;
constexpr double fineSigma = 1.2;

/// The structure tensor: the sums over the channels of xx, xy and yy of the slopes times `gain`. It is one pixel
/// smaller than `color` on each side.
Image tensorOf(const Image& color, float gain);

/// The root of a tensor's trace, which is the slope of all channels together.
Image slopeOf(const Image& tensor);

/// The means of squares of 2 x 2 pixels. The image's corners must be even.
Image halved(const Image& image);

/// Writes the direction of least change of the three tensors' weighted sum into `tangents`, packed. `fine` gives the
/// area, and `wide` is weighted already.
void findTangents(const Image& fine, const Image& coarse, const Image& wide, Image tangents);

/// Writes the responses of an odd filter, for steps, and of an even one, for thin lines, across the tangents into two
/// packed channels: the odd one's for each of three colours, and then the even one's for lightness.
/// `lightness` gives the area, less one pixel on each side.
void filterAcross(const Image& color, const Image& lightness, const Image& tangents, float gain, Image responses);

/// The slope across the tangents, from a tensor.
Image slopeAcross(const Image& tensor, const Image& tangents);

} // namespace gouache::ink
