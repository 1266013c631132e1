#include "methods/regions/segmentation.h"

#include "core/samples.h"
#include "methods/regions/parameters.h"

namespace gouache::regions {
namespace {

size_t bytesOf(std::span<const Region> regions)
{
    size_t total = regions.size_bytes();
    for (const Region& region : regions)
        total += region.words->size() * sizeof(Word);
    return total;
}

const DetailRegions& detailsOf(const Inputs::Piece& tile)
{
    return dynamic_cast<const DetailRegions&>(*tile.result);
}

Plane<uint8_t> joinedSalience(Size size, std::span<const Inputs::Piece> tiles)
{
    if (std::ranges::all_of(tiles, [](const Inputs::Piece& tile) { return detailsOf(tile).salience.empty(); }))
        return {};
    Plane<uint8_t> salience(size);
    cv::Mat1b levels(size.height, size.width, salience.row(0), salience.stride());
    levels = 0;
    for (const Inputs::Piece& tile : tiles)
        if (const cv::Mat1b& part = detailsOf(tile).salience; !part.empty())
            part.copyTo(levels(toCv(tile.area)));
    return salience;
}

} // namespace

DetailRegions::DetailRegions(const Analysis& analysis, Rect tile, const Image& shares, const Values& values,
                             const Stop& stop)
{
    if (!shares.empty())
        asMatrix(shares, 0).convertTo(salience, CV_8U, 255);
    Stacker stacker(analysis.features, values, stop);
    stacker.addPass(detailSeeds(analysis, tile, salience, values, stop), 0);
    regions = std::move(stacker.stack);
}

Key DetailRegions::keyOf(const Values& values)
{
    return values.key(seedSize, salientSeedSize, maxArea, salientArea, tolerance, salientTolerance, spread, window);
}

size_t DetailRegions::bytes() const
{
    return salience.total() + bytesOf(regions);
}

Segmentation::Segmentation(const Analysis& analysis, std::span<const Inputs::Piece> tiles, const Values& values,
                           const Stop& stop)
    : picture{analysis.colors, joinedSalience(analysis.colors.size(), tiles)}, m_stride(analysis.features.stride())
{
    std::vector<Region> details;
    for (const Inputs::Piece& tile : tiles)
        std::ranges::copy(detailsOf(tile).regions, std::back_inserter(details));
    Stacker stacker(analysis.features, values, stop);
    stacker.addPass(std::move(details));
    const int widestCell = fillsGaps(values) ? int(std::bit_floor(unsigned(std::sqrt(values[maxArea])))) : 0;
    for (int cell = widestCell; cell > 0; cell /= 2)
        stacker.addPass(gridSeeds(picture, analysis.features, cell, stacker.owned(), stop), cell);

    const Plane<int> owners = stacker.owners();
    pieces = Components(
        picture.size(), [&](int y, int*) { return owners.row(y); }, {}, stop);
    stack = std::move(stacker.stack);
}

size_t Segmentation::bytes() const
{
    return picture.colors.bytes() + picture.salience.bytes() + pieces.bytes() + bytesOf(stack);
}

std::vector<Run> Segmentation::pixelsOf(const Region& region) const
{
    std::vector<Word> words = *region.words;
    std::ranges::sort(words, {}, &Word::index);
    std::vector<Run> runs;
    for (const Word& word : words) {
        const int row = int(word.index) * wordBits / m_stride;
        const int start = row * m_stride + 1;
        forEachRun(word, [&](int left, int right) { runs.push_back({left - start, right - start, row - 1}); });
    }
    return runs;
}

} // namespace gouache::regions
