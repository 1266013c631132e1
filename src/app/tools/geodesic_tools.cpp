#include "app/tools/geodesic_tools.h"

#include "app/canvas/marks.h"
#include "app/shell/editor.h"
#include "core/photo.h"
#include "core/samples.h"
#include "document/stage_edits.h"
#include "engine/plan.h"
#include "methods/geodesic/inspector.h"
#include "methods/geodesic/parameters.h"

#include <QPainter>
#include <QtMath>
#include <opencv2/core.hpp>

namespace gouache {
namespace {

using geodesic::SizePolicy;

QTransform toPane(const ViewMap& map)
{
    return {map.scale, 0, 0, map.scale, map.origin.x(), map.origin.y()};
}

} // namespace

bool isGeodesic(const Stage* stage)
{
    return stage != nullptr && stage->method->info().id == "geodesic";
}

MaskInspector::MaskInspector(Editor& editor) : m_editor(editor), m_order(editor.scheduler) {}

void MaskInspector::hover(const Pointer& pointer)
{
    const Document& document = m_editor.document;
    const Size photo = document.project().photo->size();
    Request request = requestFor(document.project());
    request.output = request.look.baseSize(photo);
    const double across = double(photo.width) / request.output.width;
    const double down = double(photo.height) / request.output.height;

    const LayerPtr layer = geodesic::planMaskOutline(sceneOf(request, document.stageIndex()), document.stage()->values,
                                                     {pointer.position.x / across, pointer.position.y / down});
    m_order.post(layer, Scheduler::Priority::Focused, [this, across, down](const ResultPtr& result) {
        QPainterPath outline;
        for (const std::vector<Point>& polygon : dynamic_cast<const geodesic::MaskOutline&>(*result).polygons) {
            outline.addPath(pathThrough(polygon, {}));
            outline.closeSubpath();
        }
        m_outline = QTransform::fromScale(across, down).map(outline);
        Q_EMIT marksChanged();
    });
}

void MaskInspector::leave()
{
    m_order.cancel();
    m_outline = {};
    Q_EMIT marksChanged();
}

void MaskInspector::paint(QPainter& painter, const ViewMap& map) const
{
    strokeMark(painter, toPane(map).map(m_outline));
}

QRectF MaskInspector::bounds(const ViewMap& map) const
{
    return markBounds(toPane(map).map(m_outline));
}

void TonePicker::release(const Pointer& pointer)
{
    const Photo& photo = *m_document.project().photo;
    const Rect spot = Rect{int(pointer.position.x), int(pointer.position.y), 1, 1}.grown(1).within(photo.size());
    if (spot.empty())
        return;
    const cv::Scalar color = cv::mean(photo.color(toCv(spot))) / (photo.depth() == 8 ? 1 : 257);
    const double luma = geodesic::toneOf(color[0], color[1], color[2]);
    m_document.edit(tr("Pick Tone"), ofStage(m_document, [luma](Stage& stage) {
                        stage.values.set(geodesic::keepTone, std::round(luma));
                    }));
    Q_EMIT picked();
}

GeodesicHandles::GeodesicHandles(Document& document) : m_document(document), m_drag(document, tr("Move Handle")) {}

bool GeodesicHandles::isRamp() const
{
    return m_document.stage()->values.choice<SizePolicy>(geodesic::sizePolicy) == SizePolicy::Linear;
}

std::optional<Point> GeodesicHandles::handle() const
{
    if (!isGeodesic(m_document.stage()))
        return {};
    const Values& values = m_document.stage()->values;
    const Size photo = m_document.project().photo->size();
    if (values.choice<SizePolicy>(geodesic::sizePolicy) == SizePolicy::Radial)
        return Point{values[geodesic::centerX] * photo.width, values[geodesic::centerY] * photo.height};
    if (!isRamp())
        return {};
    const double angle = qDegreesToRadians(values[geodesic::rampAngle]);
    const double arm = 0.3 * std::min(photo.width, photo.height);
    return Point{photo.width / 2.0 + arm * std::cos(angle), photo.height / 2.0 - arm * std::sin(angle)};
}

bool GeodesicHandles::isUnder(const Pointer& pointer) const
{
    const auto position = handle();
    return position && distance(*position, pointer.position) * pointer.scale < 2 * handleRadius;
}

void GeodesicHandles::press(const Pointer& /*pointer*/)
{
    m_drag.begin();
}

void GeodesicHandles::drag(const Pointer& pointer)
{
    if (!handle())
        return;
    const Size photo = m_document.project().photo->size();
    const Point at = pointer.position;
    const auto share = [](double position, int side) {
        return std::round(std::clamp(position / side, 0.0, 1.0) * 100) / 100;
    };
    m_drag.apply(ofStage(m_document, [&](Stage& stage) {
        if (isRamp()) {
            const double degrees = qRadiansToDegrees(std::atan2(photo.height / 2.0 - at.y, at.x - photo.width / 2.0));
            stage.values.set(geodesic::rampAngle, std::fmod(std::round(degrees) + 360, 360));
        } else {
            stage.values.set(geodesic::centerX, share(at.x, photo.width))
                .set(geodesic::centerY, share(at.y, photo.height));
        }
    }));
}

void GeodesicHandles::release(const Pointer& /*pointer*/)
{
    m_drag.end();
}

void GeodesicHandles::cancel()
{
    m_drag.cancel();
}

/// A wedge that widens as the patches do, or a ring around the centre.
QPainterPath GeodesicHandles::guide(const ViewMap& map) const
{
    const auto position = handle();
    if (!position)
        return {};
    const QPointF end = map.toPane(*position);
    if (!isRamp())
        return circleAt(end, 3 * handleRadius);
    const QPointF start = 2 * map.toPane(Rect::of(m_document.project().photo->size()).centre()) - end;
    const QLineF normal = QLineF(end, start).normalVector().unitVector();
    const QPointF side = QPointF(normal.dx(), normal.dy()) * 2.5 * handleRadius;
    QPainterPath wedge;
    wedge.addPolygon(QPolygonF({start, end + side, end - side, start}));
    return wedge;
}

void GeodesicHandles::paint(QPainter& painter, const ViewMap& map) const
{
    if (const auto position = handle()) {
        strokeMark(painter, guide(map));
        drawHandle(painter, map.toPane(*position));
    }
}

QRectF GeodesicHandles::bounds(const ViewMap& map) const
{
    return markBounds(guide(map));
}

} // namespace gouache
