#include "app/canvas/overlay.h"

#include <QImage>
#include <QPainter>

namespace gouache {
namespace {

/// The pixel of the photo under the centre of each device pixel along one axis.
std::vector<int> samplePositions(int first, int count, double origin, const ViewMap& map, int limit)
{
    std::vector<int> positions(count);
    for (int i = 0; i < count; ++i)
        positions[i] = std::clamp(int((first + i + 0.5 - origin * map.pixelRatio) / map.zoom()), 0, limit - 1);
    return positions;
}

/// Neighbouring device pixels that fall in one tile.
struct Run {
    int first;
    int end;
};

std::vector<Run> runsOf(const std::vector<int>& positions)
{
    std::vector<Run> runs;
    for (int i = 0; i < std::ssize(positions); ++i) {
        if (i == 0 || positions[i] / Mask::tileSide != positions[i - 1] / Mask::tileSide)
            runs.push_back({i, i});
        ++runs.back().end;
    }
    return runs;
}

} // namespace

void paintMask(QPainter& painter, const ViewMap& map, const QRect& part, const Mask& mask, QColor color, bool solid)
{
    if (mask.blank())
        return;
    const QRectF place = map.toPane(changedArea({}, mask)).intersected(part);
    const QRect device = QRectF(place.topLeft() * map.pixelRatio, place.size() * map.pixelRatio).toRect();
    if (device.isEmpty())
        return;

    std::array<QRgb, 256> tints{};
    for (int level = 0; level < 256; ++level)
        tints[level] = qPremultiply(qRgba(color.red(), color.green(), color.blue(),
                                          std::min(solid ? 16 * level : level, 255) * color.alpha() / 255));
    const auto columns = samplePositions(device.x(), device.width(), map.origin.x(), map, mask.size().width);
    const auto rows = samplePositions(device.y(), device.height(), map.origin.y(), map, mask.size().height);
    constexpr unsigned side = Mask::tileSide;
    const size_t tilesAcross = Mask::gridFor(mask.size()).columns();

    QImage image(device.size(), QImage::Format_ARGB32_Premultiplied);
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const std::vector<Run> columnRuns = runsOf(columns);
    const Mask::TilePtr& full = Mask::fullTile();
    const Mask::TilePtr* tiles = mask.tiles().data();
    // Tile by tile, as a row of the screen crosses many tiles and would read little of each.
    for (const Run down : runsOf(rows)) {
        for (const Run across : columnRuns) {
            const Mask::Tile* tile = tiles[rows[down.first] / side * tilesAcross + columns[across.first] / side].get();
            for (int y = down.first; y < down.end; ++y) {
                QRgb* out = pixels + ptrdiff_t(y) * device.width();
                if (tile == nullptr || tile == full.get()) {
                    std::fill(out + across.first, out + across.end, tints[tile == nullptr ? 0 : 255]);
                    continue;
                }
                const uint8_t* levels = &tile->pixels[size_t(rows[y] % side) * side];
                for (int x = across.first; x < across.end; ++x)
                    out[x] = tints[levels[columns[x] % side]];
            }
        }
    }
    image.setDevicePixelRatio(map.pixelRatio);
    painter.drawImage(QPointF(device.topLeft()) / map.pixelRatio, image);
}

Rect changedArea(const Mask& before, const Mask& after)
{
    const auto tileOf = [](const Mask& mask, size_t i) {
        return i < mask.tiles().size() ? mask.tiles()[i].get() : nullptr;
    };
    const Mask& sized = after.tiles().empty() ? before : after;
    Rect area;
    for (size_t i = 0; i < sized.tiles().size(); ++i)
        if (tileOf(before, i) != tileOf(after, i))
            area = area.united(Mask::gridFor(sized.size()).area(int(i)));
    return area;
}

} // namespace gouache
