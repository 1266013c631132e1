#include "app/tools/brush_tool.h"

#include "app/canvas/canvas_state.h"
#include "app/canvas/marks.h"
#include "app/canvas/overlay.h"
#include "app/tools/brush_state.h"
#include "masks/lines.h"

#include <QPainter>

namespace gouache {

BrushTool::BrushTool(Document& document, CanvasState& canvas, BrushState& brush)
    : m_document(document), m_canvas(canvas), m_brush(brush)
{
    connect(&brush, &BrushState::changed, this, &Tool::marksChanged);
    connect(&document, &Document::opened, this, [this] { m_lastEnd.reset(); });
}

void BrushTool::press(const Pointer& pointer)
{
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        m_shift = {pointer, m_brush.brush().size};
        return;
    }
    begin(pointer);
    drag(pointer);
}

void BrushTool::drag(const Pointer& pointer)
{
    if (m_shift) {
        constexpr double slip = 5;
        m_shift->resizing |= distance(pointer.position, m_shift->at.position) * pointer.scale > slip;
        if (m_shift->resizing)
            m_brush.set(&Brush::size, std::round(m_shift->size + 2 * (pointer.position.x - m_shift->at.position.x)));
    } else if (m_stroke) {
        m_stroke->moveTo(pointer.position, holdsLines(m_target) ? 1 : pointer.pressure);
        m_lastEnd = pointer.position;
        publish();
    }
}

void BrushTool::release(const Pointer& /*pointer*/)
{
    if (const auto shift = std::exchange(m_shift, {}); shift && !shift->resizing) {
        begin(shift->at);
        m_stroke->moveTo(m_lastEnd.value_or(shift->at.position));
        m_stroke->lineTo(shift->at.position);
        m_lastEnd = shift->at.position;
    }
    if (m_stroke) {
        m_stroke->finish();
        publish();
    }
    end();
}

void BrushTool::cancel()
{
    if (m_gesture)
        m_gesture->cancel();
    m_shift.reset();
    end();
}

void BrushTool::begin(const Pointer& pointer)
{
    m_target = m_canvas.showing().target;
    Brush brush = m_brush.brush();
    brush.erase = brush.erase || pointer.eraserEnd;
    brush.zoom = pointer.scale;
    m_gesture.emplace(m_document, Document::GestureKind::Stroke, brush.erase ? tr("Erase") : tr("Brush Stroke"));
    const Project& project = m_document.project();
    if (const Size photo = project.photo->size(); holdsLines(m_target))
        brush = linePen(brush, photo, project.look().baseSize(photo));
    m_laysColor = isKind(m_target, Channel::Kind::Paint) && !brush.erase;
    m_laid = {};
    m_stroke.emplace(m_laysColor ? Mask() : maskOf(project, m_target, m_document.stageIndex()), project.photo, brush);
    if (!m_laysColor)
        m_canvas.raiseOverlay();
}

void BrushTool::publish()
{
    if (m_stroke->takeDirtyArea().empty())
        return;
    m_gesture->change([&](Project& project) {
        const Mask& mask = m_stroke->mask();
        if (m_laysColor)
            layColor(project, m_target, m_document.settled().currentMasks(), m_brush.brush().color, mask,
                     std::exchange(m_laid, mask));
        else
            setMask(project, m_target, m_document.stageIndex(), mask);
    });
    if (showsOwnPaint())
        Q_EMIT marksChanged();
}

void BrushTool::end()
{
    if (m_stroke && !m_laysColor)
        m_canvas.fadeOverlay();
    m_stroke.reset();
    m_gesture.reset();
    Q_EMIT marksChanged();
}

/// Many looks see colour under them only when the stroke ends, so the tool shows it meanwhile.
bool BrushTool::showsOwnPaint() const
{
    return m_stroke && m_laysColor && m_target == channel::underpaint;
}

std::optional<Point> BrushTool::outlineCentre() const
{
    if (m_canvas.showing().panning)
        return {};
    return m_shift && m_shift->resizing ? m_shift->at.position : m_canvas.pointer();
}

void BrushTool::paint(QPainter& painter, const ViewMap& map) const
{
    if (showsOwnPaint())
        paintMask(painter, map, painter.transform().inverted().mapRect(painter.window()), m_laid,
                  QRgb(m_brush.brush().color.packed()));
    const auto centre = outlineCentre();
    if (!centre)
        return;
    const Brush& brush = m_brush.brush();
    const double radius = brush.size / 2 * map.scale;
    strokeMark(painter, circleAt(map.toPane(*centre), radius), brush.erase ? Qt::DashLine : Qt::SolidLine);
}

QRectF BrushTool::bounds(const ViewMap& map) const
{
    const auto centre = outlineCentre();
    const QRectF paint = showsOwnPaint() ? map.toPane(changedArea({}, m_laid)) : QRectF();
    return paint |
           (centre ? markBounds(circleAt(map.toPane(*centre), m_brush.brush().size / 2 * map.scale)) : QRectF());
}

} // namespace gouache
