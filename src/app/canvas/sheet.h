#pragma once

#include "app/canvas/view_map.h"
#include "engine/job.h"

#include <QImage>
#include <QRegion>

namespace gouache {

/// Screen pixels for an area of the picture at one size. Tiles are joined in one image, so that scaling shows no seams.
class Sheet {
public:
    Sheet() = default;
    Sheet(Size picture, Rect area);

    Size picture() const { return m_picture; }
    Rect area() const { return m_area; }
    const std::vector<TileId>& tiles() const { return m_tiles; }

    void put(const TileId& tile, const QImage& pixels);
    /// Stops showing a part.
    void drop(const QRegion& part);
    /// Starts from another sheet's pixels: its very tiles at the same size, or else a stand-in.
    void takeOver(const Sheet& other);

    /// The part of the photo that looks different on screen when this tile changes.
    Rect repaintArea(const TileId& tile, Size photo) const { return tile.area.grown(1).scaled(picture(), photo); }
    void paint(QPainter& painter, const ViewMap& map, Size photo) const;

private:
    Size m_picture;
    Rect m_area;
    QImage m_pixels;
    QRegion m_shown;
    std::vector<TileId> m_tiles;
};

} // namespace gouache
