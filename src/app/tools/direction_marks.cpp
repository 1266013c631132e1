#include "app/tools/direction_marks.h"

#include "app/canvas/canvas_state.h"
#include "app/shell/editor.h"
#include "core/photo.h"
#include "engine/sources.h"
#include "fields/direction.h"

#include <QPainter>

namespace gouache {

DirectionMarks::DirectionMarks(Editor& editor, CanvasState& canvas)
    : m_editor(editor), m_canvas(canvas), m_order(editor.scheduler)
{
    connect(&editor.document, &Document::changed, this, &DirectionMarks::refresh);
    connect(&canvas, &CanvasState::showingChanged, this, &DirectionMarks::refresh);
}

void DirectionMarks::refresh()
{
    if (!m_editor.document.isOpen())
        return;
    const Project& project = m_editor.document.project();
    const MaskChannel& lines = project.currentMasks()[channel::direction];
    const Size base = project.look().baseSize(project.photo->size());
    const bool wanted = m_canvas.showing().target == channel::direction && lines.hasEffect();
    const Key key = wanted ? Key::of(lines.mask.key(), lines.strength, base) : Key();
    if (std::exchange(m_ordered, key) == key)
        return;
    if (!wanted) {
        m_order.cancel();
        return show({});
    }
    m_order.post(directionField(maskLayer(lines.mask, lines.strength, base)), Scheduler::Priority::Focused,
                 [this, scale = double(base.longEdge()) / project.photo->size().longEdge()](const ResultPtr& result) {
                     m_scale = scale;
                     show(*result->pixels());
                 });
}

void DirectionMarks::show(const Image& field)
{
    m_field = field;
    Q_EMIT m_canvas.redrawWanted();
}

void DirectionMarks::paint(QPainter& painter, const ViewMap& map) const
{
    if (m_field.empty() || m_canvas.showing().original)
        return;
    constexpr int spacing = 22;
    const QRect shown =
        map.toPane(Rect::of(m_editor.document.project().photo->size())).toRect().intersected(painter.window());
    QList<QLineF> dashes;
    for (int y = shown.top() + spacing / 2; y < shown.bottom(); y += spacing) {
        for (int x = shown.left() + spacing / 2; x < shown.right(); x += spacing) {
            const QPointF centre(x, y);
            const Point place = map.toPhoto(centre);
            const Point doubled = directionAt(m_field, {place.x * m_scale, place.y * m_scale});
            const double angle = std::atan2(doubled.y, doubled.x) / 2;
            const double arm = 0.3 * spacing * std::hypot(doubled.x, doubled.y);
            if (const QPointF half(arm * std::cos(angle), arm * std::sin(angle)); arm > 1)
                dashes.append({centre - half, centre + half});
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 110), 2.6), QPen(QColor(255, 255, 255, 220), 1)}) {
        painter.setPen(pen);
        painter.drawLines(dashes);
    }
    painter.restore();
}

} // namespace gouache
