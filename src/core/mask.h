#pragma once

#include "core/image.h"
#include "core/key.h"

#include <array>
#include <memory>
#include <vector>

namespace cv {
class Mat;
}

namespace gouache {

/// Eight bits for each pixel of the photo, kept in tiles. It never changes: an edit makes a new mask that shares
/// every tile the edit left alone, and blank tiles take no memory. The default mask is blank and fits any photo.
class Mask {
public:
    static constexpr int tileSide = 128;

    struct Tile {
        /// In rows of tileSide. Whatever lies beyond the photo's edge is ignored.
        using Pixels = std::array<uint8_t, size_t(tileSide) * tileSide>;
        Pixels pixels;
        Key key;
    };
    using TilePtr = std::shared_ptr<const Tile>;
    /// Null for a blank tile. All full tiles are one and the same.
    static TilePtr makeTile(const Tile::Pixels& pixels);
    static const TilePtr& fullTile();

    Mask() = default;
    explicit Mask(Size size);
    /// One tile for each of gridFor(size).
    Mask(Size size, std::vector<TilePtr> tiles);
    /// From a CV_8UC1 matrix.
    static Mask fromSamples(const cv::Mat& samples);
    static Grid gridFor(Size size) { return {size, {tileSide, tileSide}}; }

    Size size() const { return m_size; }
    const std::vector<TilePtr>& tiles() const;
    bool blank() const { return !m_key; }
    /// Of the content: equal masks have equal keys, and a blank one has the default key.
    Key key() const { return m_key; }
    /// The same for the tiles that an area touches.
    Key key(Rect area) const;
    /// True where all the tiles that an area touches are full.
    bool covers(Rect area) const;
    bool operator==(const Mask& other) const { return m_key == other.m_key; }

    /// An area as a CV_8UC1 matrix.
    cv::Mat samples(Rect area) const;
    /// Fills `target`, an area of the mask as it is at size `picture`, with values from 0 to `strength`.
    void read(Size picture, float strength, Image& target) const;
    /// The area of the mask that read() looks at.
    Rect sourceArea(Size picture, Rect area) const;

private:
    Image levels(Rect area) const;

    Size m_size;
    std::shared_ptr<const std::vector<TilePtr>> m_tiles;
    Key m_key;
};

} // namespace gouache
