#pragma once

#include "methods/regions/analysis.h"

#include <opencv2/core/mat.hpp>

namespace gouache::regions {

struct Seed {
    int pixel = 0;    ///< its index in the feature map
    int salience = 0; ///< from 0 to 255
};

/// One seed in each detail that is large enough and has its middle in the tile. `salience` covers the tile or is empty.
std::vector<Seed> detailSeeds(const Analysis& analysis, Rect tile, const cv::Mat1b& salience, const Values& values,
                              const Stop& stop);

/// One seed at a random place in each cell of a grid, unless the bit of that place is set in `owned`.
/// `cell` is a power of two.
std::vector<Seed> gridSeeds(const BasePicture& picture, const FeatureMap& features, int cell,
                            std::span<const uint64_t> owned, const Stop& stop);

} // namespace gouache::regions
