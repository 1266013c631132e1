#pragma once

#include "methods/ink/maps.h"

// The smooth maps. All images here are at a quarter of the size.
namespace gouache::ink {

/// Sets `texture`, `busy` and `tangled` from the mean slope and the maps' tensor. Returns the widely smoothed tensor,
/// weighted by how far the tangents should follow it: in texture they take the grain, and not each thread.
Image measureTexture(const Image& slope, Maps& maps);

/// Sets `sharpness` from the squared slopes at a very fine scale and at the coarse one, and from the maps' contours.
void measureSharpness(const Image& fineEnergy, const Image& coarseEnergy, Maps& maps);

} // namespace gouache::ink
