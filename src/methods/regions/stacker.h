#pragma once

#include "methods/regions/growth.h"

namespace gouache::regions {

/// Lays passes of regions, each beneath those before it. Within a pass the smaller lie on top.
class Stacker {
public:
    static constexpr int unowned = -1;

    Stacker(const FeatureMap& features, const Values& values, const Stop& stop);

    /// A bit for each pixel of the feature map.
    std::span<const uint64_t> owned() const { return m_owned; }

    /// See Growth::grow().
    void addPass(std::span<const Seed> seeds, int cell);
    void addPass(std::vector<Region> regions);

    /// The place in the stack of the region that shows at each pixel.
    Plane<int> owners() const;

    /// The regions that show, topmost first.
    std::vector<Region> stack;

private:
    /// Sorts them, and drops those of which nothing shows.
    void lay(std::vector<Region>& pass);

    Growth m_growth;
    const Stop& m_stop;
    std::vector<uint64_t> m_owned;
};

} // namespace gouache::regions
