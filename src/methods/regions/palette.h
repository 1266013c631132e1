#pragma once

#include "methods/method.h"
#include "methods/regions/arithmetic.h"

namespace gouache::regions {

/// A layer of one tile, whose result is the Palette that color=palette paints with. It needs no segmentation.
/// It has the artist's inks, or palette_size colours, or fewer where the picture has fewer.
LayerPtr paletteLayer(const Scene& scene, const Values& values);

/// The index of the first entry that none is nearer than.
size_t nearestEntry(std::span<const Lab> entries, Lab target);

std::vector<Lab> toLab(std::span<const Rgb> colors);

} // namespace gouache::regions
