#pragma once

#include "methods/regions/seeds.h"

#include <bit>

namespace gouache::regions {

/// Some of the pixels from 64 * index on, as the feature map numbers them.
struct Word {
    uint64_t bits = 0;
    uint32_t index = 0;
};

/// Calls visit(first, end) for each run of set bits.
template <typename Visit>
void forEachRun(Word word, Visit visit)
{
    const int start = int(word.index) * wordBits;
    for (uint64_t bits = word.bits; bits != 0;) {
        const uint64_t carried = bits + (bits & -bits);
        visit(start + std::countr_zero(bits), start + std::countr_zero(carried));
        bits &= carried;
    }
}

struct Region {
    int seed = 0;
    int area = 0;
    uint32_t lastCost = 0; ///< of the path to the last pixel that it took
    std::shared_ptr<const std::vector<Word>> words;
};

/// Grows regions best-first along paths of similar colour. Regions ignore each other, so threads can share the seeds.
struct Growth {
    Growth(const FeatureMap& map, const Values& values);

    /// `cell` is the spacing of grid seeds, which follow the texture too, and 0 for detail seeds.
    /// Those come tile by tile, and so stay on this thread.
    std::vector<Region> grow(std::span<const Seed> seeds, int cell, const Stop& stop) const;

    const FeatureMap& features;
    int windowSteps = 0;
    int spreadFactor = 0;
    std::array<int, 256> areas{};       ///< by salience
    std::array<uint32_t, 256> limits{}; ///< by salience: the last `windowSteps` of a path must cost less
};

} // namespace gouache::regions
