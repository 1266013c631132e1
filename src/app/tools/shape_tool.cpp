#include "app/tools/shape_tool.h"

#include "app/canvas/marks.h"
#include "app/tools/brush_state.h"
#include "core/photo.h"
#include "masks/shapes.h"
#include "masks/subject.h"

#include <QPainter>

namespace gouache {
namespace {

/// In pane units, so that a scribble covers what it seems to at any zoom.
constexpr double scribbleWidth = 14;

Rect boxOf(Point a, Point b)
{
    return Rect::between(int(std::min(a.x, b.x)), int(std::min(a.y, b.y)), int(std::ceil(std::max(a.x, b.x))),
                         int(std::ceil(std::max(a.y, b.y))));
}

Mask maskOfShape(ShapeTool::Shape shape, const std::vector<Point>& points, double scale, const Photo& photo,
                 const Stop& stop)
{
    switch (shape) {
    case ShapeTool::Shape::LinearGradient:
        return linearGradient(photo.size(), points.front(), points.back());
    case ShapeTool::Shape::RadialGradient:
        return radialGradient(photo.size(), points.front(), points.back());
    case ShapeTool::Shape::Lasso:
        return lasso(photo.size(), points);
    case ShapeTool::Shape::SubjectBox:
        return selectSubject(photo, boxOf(points.front(), points.back()), stop);
    case ShapeTool::Shape::Eye:
        return selectEye(photo, points.front(), stop);
    case ShapeTool::Shape::SubjectScribble:
        break;
    }
    return selectSubject(photo, points, scribbleWidth / scale, stop);
}

} // namespace

ShapeTool::ShapeTool(Shape shape, MaskEditor& masks, const BrushState& brush)
    : m_shape(shape), m_masks(masks), m_brush(brush)
{
}

void ShapeTool::press(const Pointer& pointer)
{
    m_start = pointer;
    m_points = {pointer.position};
    m_moved = false;
}

void ShapeTool::drag(const Pointer& pointer)
{
    if (m_points.empty())
        return;
    constexpr double slip = 4;
    m_moved = m_moved || distance(pointer.position, m_start.position) * pointer.scale > slip;
    m_points.push_back(pointer.position);
    if (isGradient() && m_moved)
        m_masks.preview(tr("Gradient"), operation());
    Q_EMIT marksChanged();
}

void ShapeTool::release(const Pointer& /*pointer*/)
{
    if (isGradient())
        m_masks.commit();
    else if (!m_points.empty() && (m_moved || m_shape >= Shape::SubjectScribble))
        m_masks.apply(m_shape == Shape::Lasso ? tr("Lasso")
                      : m_shape == Shape::Eye ? tr("Select Eye")
                                              : tr("Select Subject"),
                      operation());
    m_points.clear();
    Q_EMIT marksChanged();
}

void ShapeTool::cancel()
{
    if (isGradient() && !m_points.empty())
        m_masks.cancel();
    m_points.clear();
    Q_EMIT marksChanged();
}

MaskEditor::Operation ShapeTool::operation() const
{
    const Combine how = m_brush.brush().erase || m_start.eraserEnd ? Combine::Erase : Combine::Add;
    return [shape = m_shape, points = m_points, scale = m_start.scale, how,
            strength = m_brush.brush().strength](const Mask& before, const Photo& photo, const Stop& stop) {
        return combine(before, maskOfShape(shape, points, scale, photo, stop), how, strength);
    };
}

QPainterPath ShapeTool::outline(const ViewMap& map) const
{
    if (m_points.size() < 2)
        return {};
    const Point ends[] = {m_points.front(), m_points.back()};
    QPainterPath path;
    switch (m_shape) {
    case Shape::LinearGradient:
        return pathThrough(ends, map);
    case Shape::RadialGradient:
        return circleAt(map.toPane(ends[0]), distance(ends[0], ends[1]) * map.scale);
    case Shape::SubjectBox:
        path.addRect(map.toPane(boxOf(ends[0], ends[1])));
        return path;
    case Shape::Lasso:
        path = pathThrough(m_points, map);
        path.closeSubpath();
        return path;
    case Shape::Eye:
        return {};
    case Shape::SubjectScribble:
        break;
    }
    return pathThrough(m_points, map);
}

void ShapeTool::paint(QPainter& painter, const ViewMap& map) const
{
    if (m_points.size() < 2)
        return;
    if (m_shape == Shape::SubjectScribble)
        painter.strokePath(outline(map),
                           QPen(QColor(255, 255, 255, 90), scribbleWidth, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    strokeMark(painter, outline(map), m_shape == Shape::SubjectBox ? Qt::DashLine : Qt::SolidLine);
    if (isGradient())
        for (const Point end : {m_points.front(), m_points.back()})
            drawHandle(painter, map.toPane(end));
}

QRectF ShapeTool::bounds(const ViewMap& map) const
{
    return markBounds(outline(map));
}

} // namespace gouache
