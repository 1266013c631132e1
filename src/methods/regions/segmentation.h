#pragma once

#include "methods/regions/stacker.h"

namespace gouache::regions {

/// The regions that grow from the details of one tile. Regions ignore each other as they grow, so a stroke of salience
/// leaves those of all other tiles as they were.
class DetailRegions final : public Result {
public:
    /// `shares` is the tile's salience, or empty.
    DetailRegions(const Analysis& analysis, Rect tile, const Image& shares, const Values& values, const Stop& stop);

    /// Of the settings that it depends on.
    static Key keyOf(const Values& values);
    size_t bytes() const override;

    cv::Mat1b salience;
    /// Without those that the others hide.
    std::vector<Region> regions;
};

/// All that the styles are made from.
class Segmentation final : public Result {
public:
    static constexpr int unowned = Stacker::unowned;

    /// `tiles` are all the DetailRegions.
    Segmentation(const Analysis& analysis, std::span<const Inputs::Piece> tiles, const Values& values,
                 const Stop& stop);

    size_t bytes() const override;

    /// A whole region in reading order, with what others hide of it.
    std::vector<Run> pixelsOf(const Region& region) const;

    BasePicture picture;
    /// The regions that show, topmost first.
    std::vector<Region> stack;
    /// What shows of them. The value of a piece is its owner's place in the stack.
    Components pieces;

private:
    int m_stride = 0;
};

} // namespace gouache::regions
