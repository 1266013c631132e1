#include "core/mask.h"

#include "core/claim.h"
#include "core/resample.h"
#include "core/samples.h"

#include <algorithm>
#include <cstring>

namespace gouache {
namespace {

Mask::TilePtr newTile(const Mask::Tile::Pixels& pixels)
{
    struct Claimed : Mask::Tile {
        Claim claim{sizeof(Mask::Tile)};
    };
    auto tile = std::make_shared<Claimed>();
    tile->pixels = pixels;
    tile->key = Key().withBytes(pixels.data(), pixels.size());
    return tile;
}

/// Calls visit(x, y, pixels, count) for each run of the area that lies in one row of one painted tile.
template <typename Visit>
void forEachPaintedRun(const Mask& mask, Rect area, Visit visit)
{
    const Grid grid = Mask::gridFor(mask.size());
    grid.forEach(area, [&](int index) {
        const Mask::TilePtr& tile = mask.tiles()[index];
        const Rect place = grid.area(index);
        const Rect part = place.intersected(area);
        for (int y = part.y; tile && y < part.bottom(); ++y)
            visit(part.x, y, &tile->pixels[(y - place.y) * Mask::tileSide + part.x - place.x], part.width);
    });
}

} // namespace

Mask::TilePtr Mask::makeTile(const Tile::Pixels& pixels)
{
    const bool uniform = std::memcmp(pixels.data(), pixels.data() + 1, pixels.size() - 1) == 0;
    if (uniform && pixels[0] == 0)
        return nullptr;
    return uniform && pixels[0] == 255 ? fullTile() : newTile(pixels);
}

const Mask::TilePtr& Mask::fullTile()
{
    static const TilePtr full = [] {
        Tile::Pixels pixels;
        pixels.fill(255);
        return newTile(pixels);
    }();
    return full;
}

Mask::Mask(Size size) : Mask(size, std::vector<TilePtr>(gridFor(size).count())) {}

Mask::Mask(Size size, std::vector<TilePtr> tiles)
    : m_size(size), m_tiles(std::make_shared<const std::vector<TilePtr>>(std::move(tiles)))
{
    m_key = key(Rect::of(size));
}

Mask Mask::fromSamples(const cv::Mat& samples)
{
    CV_Assert(samples.type() == CV_8UC1);
    const Grid grid = gridFor(sizeOf(samples));
    std::vector<TilePtr> tiles;
    for (int index = 0; index < grid.count(); ++index) {
        const Rect area = grid.area(index);
        Tile::Pixels pixels{};
        for (int y = 0; y < area.height; ++y)
            std::copy_n(samples.ptr(area.y + y) + area.x, area.width, &pixels[size_t(y) * tileSide]);
        tiles.push_back(makeTile(pixels));
    }
    return {grid.picture, std::move(tiles)};
}

const std::vector<Mask::TilePtr>& Mask::tiles() const
{
    static const std::vector<TilePtr> none;
    return m_tiles ? *m_tiles : none;
}

Key Mask::key(Rect area) const
{
    Key key;
    gridFor(m_size).forEach(area, [&](int index) {
        if (const TilePtr& tile = tiles()[index])
            key = key.with(index, tile->key);
    });
    return key ? key.with(m_size) : key;
}

bool Mask::covers(Rect area) const
{
    bool full = !blank();
    gridFor(m_size).forEach(area, [&](int index) { full = full && tiles()[index] == fullTile(); });
    return full;
}

cv::Mat Mask::samples(Rect area) const
{
    cv::Mat result(toCv(area.size()), CV_8UC1, cv::Scalar(0));
    forEachPaintedRun(*this, area, [&](int x, int y, const uint8_t* pixels, int count) {
        std::copy_n(pixels, count, result.ptr(y - area.y) + x - area.x);
    });
    return result;
}

Rect Mask::sourceArea(Size picture, Rect area) const
{
    return m_size.empty() ? Rect() : Resampler(m_size, picture, Interpolation::Linear).sourceArea(area);
}

Image Mask::levels(Rect area) const
{
    Image result(Rect::of(area.size()), 1);
    readSamples(samples(area), result);
    return result.movedTo(area.x, area.y);
}

void Mask::read(Size picture, float strength, Image& target) const
{
    const Rect area = target.area();
    if (!key(sourceArea(picture, area)))
        return target.fill(0);
    if (picture == m_size)
        target.paste(levels(area));
    else
        Resampler(m_size, picture, Interpolation::Linear).resample([this](Rect rows) { return levels(rows); }, target);

    // Averages of 255 can miss it by a rounding error, and full protection has to be exact.
    constexpr float nearlyFull = 254.999F;
    for (int y = area.y; y < area.bottom(); ++y) {
        float* row = target.row(0, y);
        for (int x = 0; x < area.width; ++x)
            row[x] = (row[x] > nearlyFull ? 255 : row[x]) / 255 * strength;
    }
}

} // namespace gouache
