#include "app/canvas/crossfade.h"

#include "app/canvas/overlay.h"
#include "core/photo.h"
#include "masks/edits.h"

#include <QPainter>

namespace gouache {
namespace {

/// The mask says how much of something there is, and a change of it has whole-picture work done.
bool needsCrossfade(const Look& look, const std::string& mask)
{
    if (mask == channel::protection)
        return look.protectAs == ProtectAs::Paint;
    return !holdsLines(mask) && !retouches(mask) && mask != channel::hold &&
           std::ranges::count(masksOfWholePictureWork(look), mask) > 0;
}

/// A part of a pane, in the screen's own pixels.
struct Patch {
    QRect place;
    ViewMap map;

    QImage painted(const std::function<void(QPainter&)>& paint) const
    {
        QImage image(place.size(), QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(map.pixelRatio);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(painter);
        return image;
    }

    QImage levelsOf(const Mask& mask) const
    {
        const QRect all({}, place.size() / map.pixelRatio + QSize(1, 1));
        return painted([&](QPainter& painter) { paintMask(painter, map, all, mask, Qt::white); });
    }
};

/// How far each level has gone from `before` towards `end`. Null where none has.
QImage sharesTowards(int end, const QImage& before, const QImage& now)
{
    QImage shares(now.size(), QImage::Format_Alpha8);
    shares.setDevicePixelRatio(now.devicePixelRatio());
    int most = 0;
    for (int y = 0; y < shares.height(); ++y) {
        const auto* from = reinterpret_cast<const QRgb*>(before.constScanLine(y));
        const auto* to = reinterpret_cast<const QRgb*>(now.constScanLine(y));
        uchar* row = shares.scanLine(y);
        for (int x = 0, width = shares.width(); x < width; ++x) {
            const int whole = std::abs(end - qAlpha(from[x])), gone = whole - std::abs(end - qAlpha(to[x]));
            row[x] = uchar(gone > 0 ? 255 * gone / whole : 0);
            most = std::max(most, gone);
        }
    }
    return most > 0 ? shares : QImage();
}

} // namespace

Preview::View Crossfade::endWith(const Mask& paint) const
{
    Preview::View end = m_view;
    end.priority = Scheduler::Priority::Ahead;
    end.request.masks[m_name] = {paint, m_view.request.masks[m_name].strength};
    return end;
}

void Crossfade::follow(const Preview::View& now, const std::string& mask, Point focus)
{
    if (!now.request.masks.contains(mask) || !needsCrossfade(now.request.look, mask))
        return clear();
    m_view = now;
    m_focus = focus;
    if (std::exchange(m_name, mask) != mask || m_blank.view() != endWith({})) {
        setShown(m_now);
        m_following = false;
        m_full.clear();
        m_blank.clear();
    }
    // A hidden mask has no effect.
    const MaskChannel& channel = now.request.masks[mask];
    const Mask before = std::exchange(m_now, channel.visible ? channel.mask : Mask());
    if (ready())
        Q_EMIT pixelsChanged(changedArea(before, m_now));
}

void Crossfade::caughtUp(const Request& shown)
{
    if (m_name.empty())
        return;
    const MaskChannel& channel = shown.masks[m_name];
    setShown(channel.visible ? channel.mask : Mask());
    if (std::exchange(m_following, true))
        return;
    if (const Size size = shown.photo->size(); m_filled.size() != size)
        m_filled = filledMask(size);
    m_full.show(endWith(m_filled), m_focus);
    m_blank.show(endWith({}), m_focus);
}

void Crossfade::setShown(const Mask& shown)
{
    if (const Mask before = std::exchange(m_shown, shown); ready() && before != shown)
        Q_EMIT pixelsChanged(changedArea(before, shown));
}

void Crossfade::clear()
{
    setShown(m_now);
    m_following = false;
    m_full.clear();
    m_blank.clear();
    m_view = {};
    m_name.clear();
    m_shown = m_now = {};
}

void Crossfade::paint(QPainter& painter, const ViewMap& map, const QRect& part) const
{
    if (!fading())
        return;
    const QRectF changed = map.toPane(changedArea(m_shown, m_now)).intersected(part);
    Patch patch{QRectF(changed.topLeft() * map.pixelRatio, changed.size() * map.pixelRatio).toAlignedRect(), map};
    if (patch.place.isEmpty())
        return;
    const QPointF corner = QPointF(patch.place.topLeft()) / map.pixelRatio;
    patch.map.origin -= corner;
    const QImage before = patch.levelsOf(m_shown), now = patch.levelsOf(m_now);
    for (const int level : {255, 0}) {
        const QImage shares = sharesTowards(level, before, now);
        if (shares.isNull())
            continue;
        painter.drawImage(corner, patch.painted([&](QPainter& own) {
            (level > 0 ? m_full : m_blank).paint(own, patch.map);
            own.setCompositionMode(QPainter::CompositionMode_DestinationIn);
            own.drawImage(0, 0, shares);
        }));
    }
}

} // namespace gouache
