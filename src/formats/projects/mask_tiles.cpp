#include "formats/projects/mask_tiles.h"

#include <cstring>

namespace gouache {
namespace {

enum TileKind : char { Blank = 0, Full = 1, Painted = 2 };

constexpr size_t tileBytes = sizeof(Mask::Tile::Pixels);
static_assert(Mask::tileSide == 128, "Project files have tiles of this size.");

} // namespace

std::string packMask(const Mask& mask)
{
    const Mask::TilePtr& full = Mask::fullTile();
    std::string bytes;
    for (const Mask::TilePtr& tile : mask.tiles())
        bytes += !tile ? Blank : tile == full ? Full : Painted;
    bytes.reserve(bytes.size() + size_t(std::ranges::count(bytes, Painted)) * tileBytes);
    for (const Mask::TilePtr& tile : mask.tiles())
        if (tile && tile != full)
            bytes.append(reinterpret_cast<const char*>(tile->pixels.data()), tileBytes);
    return bytes;
}

std::optional<Mask> unpackMask(std::string_view bytes, Size size)
{
    const size_t count = Mask::gridFor(size).count();
    const std::string_view kinds = bytes.substr(0, count);
    if (bytes.size() != count + size_t(std::ranges::count(kinds, Painted)) * tileBytes)
        return std::nullopt;

    const Mask::TilePtr& full = Mask::fullTile();
    const char* next = bytes.data() + count;
    std::vector<Mask::TilePtr> tiles;
    for (const char kind : kinds) {
        if (kind == Painted) {
            Mask::Tile::Pixels pixels;
            std::memcpy(pixels.data(), next, tileBytes);
            next += tileBytes;
            tiles.push_back(Mask::makeTile(pixels));
        } else if (kind == Blank || kind == Full) {
            tiles.push_back(kind == Full ? full : nullptr);
        } else {
            return std::nullopt;
        }
    }
    return Mask(size, std::move(tiles));
}

size_t largestPackedMask(Size size)
{
    return size_t(Mask::gridFor(size).count()) * (1 + tileBytes);
}

} // namespace gouache
