#include "masks/tiles.h"

#include "core/parallel.h"
#include "core/samples.h"

namespace gouache::masks {

Mask sized(const Mask& mask, Size size)
{
    CV_Assert(mask.size() == size || mask.blank());
    return mask.size() == size ? mask : Mask(size);
}

cv::Mat1b asMatrix(Pixels& pixels, Size used)
{
    return {used.height, used.width, pixels.data(), tileSide};
}

const Pixels& pixelsOf(const Mask::TilePtr& tile)
{
    static const Pixels blank{};
    return tile ? tile->pixels : blank;
}

bool isFull(const Mask::TilePtr& tile)
{
    return tile == Mask::fullTile();
}

Mask::TilePtr tileOf(Pixels& pixels, Size used)
{
    for (int y = used.width < tileSide ? 0 : used.height; y < tileSide; ++y) {
        uint8_t* row = &pixels[size_t(y) * tileSide];
        std::fill(row + (y < used.height ? used.width : 0), row + tileSide, 0);
    }
    return Mask::makeTile(pixels);
}

Mask::TilePtr tileOf(const cv::Mat1b& levels)
{
    Pixels pixels;
    levels.copyTo(asMatrix(pixels, sizeOf(levels)));
    return tileOf(pixels, sizeOf(levels));
}

Mask::TilePtr evenTile(uint8_t level, Size used)
{
    if (level == 0)
        return nullptr;
    if (level == 255 && used == Size{tileSide, tileSide})
        return Mask::fullTile();
    Pixels pixels;
    pixels.fill(level);
    return tileOf(pixels, used);
}

const Mask::TilePtr& preferringOld(const Mask::TilePtr& old, const Mask::TilePtr& fresh)
{
    return old && fresh && old->key == fresh->key ? old : fresh;
}

Mask sharingTiles(const Mask& old, const Mask& fresh)
{
    std::vector<Mask::TilePtr> tiles = fresh.tiles();
    for (size_t index = 0; index < tiles.size(); ++index)
        tiles[index] = preferringOld(old.tiles()[index], tiles[index]);
    return {fresh.size(), std::move(tiles)};
}

Mask maskFromTiles(Size size, const std::function<Mask::TilePtr(int, Rect)>& make, const Stop& stop)
{
    const Grid grid = Mask::gridFor(size);
    std::vector<Mask::TilePtr> tiles(grid.count());
    parallelFor(grid.count(), [&](int index) {
        stop.throwIfRequested();
        tiles[index] = make(index, grid.area(index));
    });
    return {size, std::move(tiles)};
}

uint8_t levelOf(double share)
{
    return share > 0 ? uint8_t(std::lround(255 * std::min(share, 1.0))) : 0;
}

Rect pixelsBetween(Point least, Point most, Size picture)
{
    const auto cut = [](double at, int side) { return int(std::clamp<double>(at, 0, side)); };
    return Rect::between(cut(least.x, picture.width), cut(least.y, picture.height),
                         cut(std::ceil(most.x), picture.width), cut(std::ceil(most.y), picture.height));
}

} // namespace gouache::masks
