#include "app/canvas/frame_marks.h"

#include "app/canvas/marks.h"
#include "app/shell/theme.h"

#include <QPainter>

namespace gouache {
namespace {

void fillBetween(QPainter& painter, const QRect& outer, const QRect& inner, const QColor& color)
{
    for (const QRect& part : QRegion(outer).subtracted(inner))
        painter.fillRect(part, color);
}

/// Thirds to compose by, and between them fainter lines to straighten by.
void paintGrid(QPainter& painter, const QRectF& crop)
{
    constexpr int parts = 9;
    for (int line = 1; line < parts; ++line) {
        const double x = crop.left() + crop.width() * line / parts, y = crop.top() + crop.height() * line / parts;
        for (const int shade : {0, 1}) {
            const int level = shade == 0 ? 255 : 0;
            const QColor color(level, level, level, (line % 3 == 0 ? 150 : 45) / (1 + shade));
            painter.fillRect(QRectF(std::round(x) + shade, crop.top(), 1, crop.height()), color);
            painter.fillRect(QRectF(crop.left(), std::round(y) + shade, crop.width(), 1), color);
        }
    }
}

} // namespace

void paintFrame(QPainter& painter, const QRect& pane, const ViewMap& map, const Frame& frame, Size photo, bool cropping)
{
    if (frame.plain() && !cropping)
        return;
    const QRectF crop = map.toPane(frame.cropIn(photo));
    const QRect sheet = map.toPane(frame.sheetIn(photo)).toRect();
    QColor outside = theme::surround;
    outside.setAlpha(cropping ? 170 : 255);
    fillBetween(painter, pane, sheet, outside);
    fillBetween(painter, sheet, crop.toRect(), Qt::white);
    if (!cropping)
        return;
    paintGrid(painter, crop);
    QPainterPath border;
    border.addRect(crop);
    strokeMark(painter, border);
    for (const double x : {crop.left(), crop.center().x(), crop.right()})
        for (const double y : {crop.top(), crop.center().y(), crop.bottom()})
            if (QPointF(x, y) != crop.center())
                drawHandle(painter, {x, y});
}

} // namespace gouache
