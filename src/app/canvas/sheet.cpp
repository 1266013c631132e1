#include "app/canvas/sheet.h"

#include <QPainter>

namespace gouache {

Sheet::Sheet(Size picture, Rect area)
    : m_picture(picture), m_area(area), m_pixels(area.width, area.height, QImage::Format_RGB32)
{
}

void Sheet::put(const TileId& tile, const QImage& pixels)
{
    drop(toQt(tile.area));
    QPainter(&m_pixels).drawImage(tile.area.x - m_area.x, tile.area.y - m_area.y, pixels);
    m_shown += toQt(tile.area.intersected(m_area));
    if (m_area.contains(tile.area))
        m_tiles.push_back(tile);
}

void Sheet::drop(const QRegion& part)
{
    m_shown -= part;
    std::erase_if(m_tiles, [&](const TileId& tile) { return part.intersects(toQt(tile.area)); });
}

void Sheet::takeOver(const Sheet& other)
{
    if (other.m_shown.isEmpty())
        return;
    QPainter painter(&m_pixels);
    painter.translate(-m_area.x, -m_area.y);
    for (const QRect& part : other.m_shown) {
        const QRect place =
            toQt(Rect{part.x(), part.y(), part.width(), part.height()}.scaled(other.m_picture, m_picture));
        painter.drawImage(place, other.m_pixels, part.translated(-other.m_area.x, -other.m_area.y));
        m_shown += place.intersected(toQt(m_area));
    }
    if (other.m_picture == m_picture)
        std::ranges::copy_if(other.m_tiles, std::back_inserter(m_tiles),
                             [&](const TileId& tile) { return m_area.contains(tile.area); });
}

void Sheet::paint(QPainter& painter, const ViewMap& map, Size photo) const
{
    if (m_shown.isEmpty())
        return;
    // The export's own pixels are shown as they are at 100%, and as squares when much larger.
    const double zoom = map.zoom() * photo.longEdge() / m_picture.longEdge();
    const bool actual = qFuzzyCompare(zoom, 1);
    const bool ownPixels =
        painter.transform().isIdentity() && (actual || (zoom > 2.5 && m_picture.longEdge() >= photo.longEdge()));
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform, !ownPixels);
    painter.translate(map.origin);
    if (actual)
        painter.scale(1 / map.pixelRatio, 1 / map.pixelRatio);
    else
        painter.scale(map.scale * photo.width / m_picture.width, map.scale * photo.height / m_picture.height);
    for (const QRect& part : m_shown)
        painter.drawImage(part, m_pixels, part.translated(-m_area.x, -m_area.y));
    painter.restore();
}

} // namespace gouache
