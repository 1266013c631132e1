#include "app/clip/frame_slider.h"

#include "app/shell/theme.h"

#include <QPainter>

namespace gouache {

void FrameSlider::setKeyFrames(std::vector<int> frames)
{
    if (std::exchange(m_keyFrames, std::move(frames)) != m_keyFrames)
        update();
}

void FrameSlider::setPoints(FrameRange range)
{
    if (std::exchange(m_points, range) != range)
        update();
}

void FrameSlider::setReady(std::vector<FrameRange> stretches)
{
    if (std::exchange(m_ready, std::move(stretches)) != m_ready)
        update();
}

void FrameSlider::paintEvent(QPaintEvent* event)
{
    JumpSlider::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double top = 1;
    const double bottom = height() - 1;
    for (const FrameRange stretch : m_ready)
        painter.fillRect(QRectF(QPointF(xOf(stretch.first) - 1, bottom - 2), QPointF(xOf(stretch.last) + 1, bottom)),
                         theme::accent);
    if (m_points != FrameRange{minimum(), maximum()}) {
        painter.setPen(QPen(theme::text, 1.5));
        for (const auto& [frame, inward] : {std::pair(m_points.first, 4), std::pair(m_points.last, -4)}) {
            const double x = xOf(frame) - inward / 2.0;
            painter.drawPolyline(QPolygonF({{x + inward, top}, {x, top}, {x, bottom}, {x + inward, bottom}}));
        }
    }
    painter.setPen(QPen(theme::well, 1));
    painter.setBrush(theme::accent);
    for (const int frame : m_keyFrames) {
        const QPolygonF diamond({QPointF(-5, 0), QPointF(0, -5), QPointF(5, 0), QPointF(0, 5)});
        painter.drawPolygon(diamond.translated(xOf(frame), height() / 2.0));
    }
}

} // namespace gouache
