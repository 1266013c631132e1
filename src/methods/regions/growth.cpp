#include "methods/regions/growth.h"

#include "core/parallel.h"
#include "methods/regions/parameters.h"
#include "methods/regions/search.h"

namespace gouache::regions {

Growth::Growth(const FeatureMap& map, const Values& values)
    : features(map), windowSteps(values.integer(window)), spreadFactor(values.integer(spread))
{
    std::ranges::transform(bySalience(values, maxArea, salientArea), areas.begin(), roundHalfUp);
    std::ranges::transform(bySalience(values, tolerance, salientTolerance), limits.begin(),
                           [this](double range) { return roundHalfUp(4 * windowSteps * range * range); });
}

std::vector<Region> Growth::grow(std::span<const Seed> seeds, int cell, const Stop& stop) const
{
    Pass pass{*this, seeds, cell, std::vector<Region>(seeds.size())};
    constexpr int worthAThread = 16;
    parallelFor(std::min(cell == 0 ? 1 : threadCount(), ceilDiv(int(seeds.size()), worthAThread)),
                [&](int) { search(pass, stop); });
    return std::move(pass.regions);
}

} // namespace gouache::regions
