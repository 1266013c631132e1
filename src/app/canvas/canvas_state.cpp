#include "app/canvas/canvas_state.h"

namespace gouache {

CanvasState::CanvasState()
{
    m_fade.setDuration(1100);
    m_fade.setKeyValues({{0.0, 1.0}, {0.6, 1.0}, {1.0, 0.0}});
    connect(&m_fade, &QVariantAnimation::valueChanged, this, [this](const QVariant& value) {
        // A few steps look as smooth as sixty a second, and each repaints every pane.
        if (m_fade.state() == QAbstractAnimation::Running)
            setRaised(m_raised.first, std::round(value.toDouble() * 8) / 8);
    });
}

void CanvasState::setFilm(Film film)
{
    if (film.frame.cacheKey() == m_film.frame.cacheKey() && film.label == m_film.label)
        return;
    m_film = std::move(film);
    Q_EMIT filmChanged();
}

void CanvasState::setPointer(std::optional<Point> pointer, bool pen)
{
    m_pointer = pointer;
    m_pen = pen;
    Q_EMIT pointerMoved();
}

void CanvasState::raiseOverlay()
{
    m_fade.stop();
    setRaised(m_showing.target, 1);
}

void CanvasState::fadeOverlay()
{
    m_fade.start();
}

void CanvasState::flashOverlay(std::string_view mask)
{
    m_fade.stop();
    setRaised(std::string(mask), 1);
    fadeOverlay();
}

double CanvasState::overlayOpacity(std::string_view mask) const
{
    // Areas would hide each other, so only the one being painted stays in view.
    if (m_showing.overlay && (mask == m_showing.target || !isArea(mask)))
        return 1;
    // Fainter under the brush, so that the picture can be seen changing through it.
    return mask == m_raised.first ? 0.7 * m_raised.second : 0;
}

void CanvasState::setRaised(std::string mask, double opacity)
{
    if (const auto before = std::exchange(m_raised, {std::move(mask), opacity}); before != m_raised)
        Q_EMIT overlayChanged();
}

} // namespace gouache
