#include "methods/regions/seeds.h"

#include "methods/regions/parameters.h"

namespace gouache::regions {
namespace {

/// The patch's own pixel nearest to its median, which may lie outside it. `steps` is scratch memory.
Run middleOf(Runs patch, const Analysis::Extent& extent, std::vector<int>& steps)
{
    const auto& [area, bounds] = extent;
    steps.assign(bounds.width + 1, 0);
    int medianY = 0;
    for (int before = 0; const Run& run : patch) {
        medianY = before <= area / 2 ? run.y : medianY;
        before += run.right - run.left;
        ++steps[run.left - bounds.x];
        --steps[run.right - bounds.x];
    }
    int medianX = bounds.x - 1;
    for (int before = 0, height = 0; before <= area / 2; before += height)
        height += steps[++medianX - bounds.x];

    Run middle;
    for (int least = std::numeric_limits<int>::max(); const Run& run : patch) {
        const int x = std::clamp(medianX, run.left, run.right - 1);
        if (const int distance = squared(x - medianX) + squared(run.y - medianY); distance < least) {
            least = distance;
            middle = {x, x + 1, run.y};
        }
    }
    return middle;
}

} // namespace

std::vector<Seed> detailSeeds(const Analysis& analysis, Rect tile, const cv::Mat1b& salience, const Values& values,
                              const Stop& stop)
{
    const FeatureMap& features = analysis.features;
    const auto smallest = bySalience(values, seedSize, salientSeedSize);
    const int smallestAnywhere = roundHalfUp(salience.empty() ? smallest.front() : smallest.back());
    std::vector<std::tuple<int, int, int, int>> found;
    std::vector<int> steps;
    for (int i = 0; i < analysis.details.count(); ++i) {
        const Analysis::Extent& extent = analysis.extents[i];
        if (extent.bounds.y >= tile.bottom())
            break;
        if (extent.bounds.bottom() <= tile.y || extent.area < smallestAnywhere ||
            extent.bounds.intersected(tile).empty())
            continue;
        stop.throwIfRequested();
        const Run middle = middleOf(analysis.details[i], extent, steps);
        if (!tile.contains(middle.left, middle.y))
            continue;
        const int level = salience.empty() ? 0 : salience(middle.y - tile.y, middle.left - tile.x);
        constexpr int stripHeight = 64;
        if (extent.area >= roundHalfUp(smallest[level]))
            found.emplace_back(middle.y / stripHeight, middle.left, middle.y, level);
    }

    // Regions that grow one after the other then lie side by side, and find their pixels in the CPU's cache.
    std::ranges::sort(found);
    std::vector<Seed> seeds;
    for (const auto& [strip, x, y, level] : found)
        seeds.push_back({features.index(x, y), level});
    return seeds;
}

std::vector<Seed> gridSeeds(const BasePicture& picture, const FeatureMap& features, int cell,
                            std::span<const uint64_t> owned, const Stop& stop)
{
    const Size size = features.size();
    std::vector<Seed> seeds;
    for (int row = 0; row * cell < size.height; ++row) {
        stop.throwIfRequested();
        for (int column = 0; column * cell < size.width; ++column) {
            const uint32_t place = cell == 1 ? 0 : scramble(column, row, cell);
            const int x = column * cell + int(place & (cell - 1));
            const int y = row * cell + int((place >> 16) & (cell - 1));
            const auto seed = unsigned(features.index(x, y));
            if (x < size.width && y < size.height && (owned[seed / wordBits] >> seed % wordBits & 1) == 0)
                seeds.push_back({int(seed), picture.salienceAt(x, y)});
        }
    }
    return seeds;
}

} // namespace gouache::regions
