#include "methods/regions/stacker.h"

#include "core/parallel.h"

namespace gouache::regions {

Stacker::Stacker(const FeatureMap& features, const Values& values, const Stop& stop)
    : m_growth(features, values), m_stop(stop), m_owned(features.count() / wordBits)
{
}

void Stacker::addPass(std::span<const Seed> seeds, int cell)
{
    // What is hidden stays so. Dropping it batch by batch bounds the memory, however many regions pile up.
    const std::vector<uint64_t> ownedBefore = m_owned;
    std::vector<Region> pass;
    while (!seeds.empty()) {
        const size_t batch = std::min(seeds.size(), std::max<size_t>(16384, pass.size()));
        std::ranges::move(m_growth.grow(seeds.first(batch), cell, m_stop), std::back_inserter(pass));
        seeds = seeds.subspan(batch);
        m_owned = ownedBefore;
        lay(pass);
    }
    std::ranges::move(pass, std::back_inserter(stack));
}

void Stacker::addPass(std::vector<Region> regions)
{
    lay(regions);
    std::ranges::move(regions, std::back_inserter(stack));
}

void Stacker::lay(std::vector<Region>& pass)
{
    std::ranges::sort(pass, [this](const Region& upper, const Region& lower) {
        m_stop.throwIfRequested();
        return std::tie(upper.area, upper.lastCost, upper.seed) < std::tie(lower.area, lower.lastCost, lower.seed);
    });
    for (Region& region : pass) {
        m_stop.throwIfRequested();
        uint64_t shown = 0;
        for (const Word& word : *region.words) {
            shown |= word.bits & ~m_owned[word.index];
            m_owned[word.index] |= word.bits;
        }
        if (shown == 0)
            region.words.reset();
    }
    std::erase_if(pass, [](const Region& region) { return !region.words; });
}

Plane<int> Stacker::owners() const
{
    const FeatureMap& features = m_growth.features;
    const Size size = features.size();
    Plane<int> owners(size, features.stride());
    std::vector<uint64_t> owned(m_owned.size());
    const int rowWords = features.stride() / wordBits;
    parallelBands(0, size.height, ceilDiv(size.height, threadCount()), [&](int top, int bottom) {
        const auto first = uint32_t((top + 1) * rowWords);
        const auto end = uint32_t((bottom + 1) * rowWords);
        const auto give = [&](Word word, int owner) {
            const uint64_t bare = word.bits & ~owned[word.index];
            owned[word.index] |= bare;
            forEachRun({bare, word.index},
                       [&](int left, int right) { std::fill(owners.data() + left, owners.data() + right, owner); });
        };
        for (size_t owner = 0; owner < stack.size(); ++owner) {
            m_stop.throwIfRequested();
            for (const Word& word : *stack[owner].words)
                if (word.index >= first && word.index < end)
                    give(word, int(owner));
        }
        for (uint32_t index = first; index < end; ++index)
            give({~uint64_t(0), index}, unowned);
    });
    return owners;
}

} // namespace gouache::regions
