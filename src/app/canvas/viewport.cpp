#include "app/canvas/viewport.h"

namespace gouache {

void Viewport::setPhotoSize(Size size)
{
    m_photo = m_exported = size;
    m_sheet = Rect::of(size);
    fit();
}

void Viewport::setSheet(Rect sheet)
{
    if (std::exchange(m_sheet, sheet) != sheet)
        Q_EMIT changed();
}

void Viewport::setExported(Size size)
{
    if (std::exchange(m_exported, size) != size)
        Q_EMIT changed();
}

void Viewport::setFrame(QSizeF size, double pixelRatio)
{
    m_frame = size;
    m_pixelRatio = pixelRatio;
    Q_EMIT changed();
}

double Viewport::fittingZoom() const
{
    constexpr double border = 16;
    const double across = std::max(m_frame.width() - border, 1.0) / m_sheet.width;
    const double down = std::max(m_frame.height() - border, 1.0) / m_sheet.height;
    return std::min(across, down) * m_pixelRatio;
}

double Viewport::zoom() const
{
    return m_fitted ? fittingZoom() : m_zoom;
}

Point Viewport::centre() const
{
    return m_fitted ? m_sheet.centre() : m_centre;
}

ViewMap Viewport::map(QPointF corner) const
{
    const double scale = zoom() / m_pixelRatio;
    const QPointF origin = QRectF(corner, m_frame).center() - QPointF(centre().x, centre().y) * scale;
    // On whole device pixels, so that nothing is interpolated at 100%.
    return {QPointF((origin * m_pixelRatio).toPoint()) / m_pixelRatio, scale, m_pixelRatio};
}

void Viewport::fit()
{
    m_fitted = true;
    Q_EMIT changed();
}

void Viewport::zoomAbout(Point anchor, double wanted)
{
    const double limited =
        std::clamp(wanted, std::min(fittingZoom() / 2, actualZoom()), std::max({fittingZoom(), actualZoom(), 32.0}));
    const double kept = zoom() / limited;
    look({std::lerp(anchor.x, centre().x, kept), std::lerp(anchor.y, centre().y, kept)}, limited);
}

void Viewport::stepZoom(Point anchor, int direction)
{
    const double halfOctaves = 2 * std::log2(zoom() / actualZoom());
    const double next = direction > 0 ? std::floor(halfOctaves + 0.05) + 1 : std::ceil(halfOctaves - 0.05) - 1;
    zoomAbout(anchor, actualZoom() * std::exp2(next / 2));
}

void Viewport::panBy(QPointF distance)
{
    const QPointF moved = distance * m_pixelRatio / zoom();
    look({centre().x - moved.x(), centre().y - moved.y()}, zoom());
}

void Viewport::look(Point centre, double zoom)
{
    m_centre = {std::clamp<double>(centre.x, 0, m_photo.width), std::clamp<double>(centre.y, 0, m_photo.height)};
    m_zoom = zoom;
    m_fitted = false;
    Q_EMIT changed();
}

} // namespace gouache
