#include "app/tools/crop_tool.h"

#include "app/canvas/marks.h"
#include "core/photo.h"

#include <QtMath>

namespace gouache {
namespace {

/// In units of the pane.
constexpr double gripReach = 10;

int sideNear(double at, int low, int high, double reach)
{
    const double toLow = std::abs(at - low), toHigh = std::abs(at - high);
    return std::min(toLow, toHigh) > reach ? 0 : toLow < toHigh ? -1 : 1;
}

} // namespace

CropTool::CropTool(Document& document) : m_document(document), m_edit(document, tr("Crop"))
{
    connect(&document, &Document::changed, this, &CropTool::followDocument);
}

Size CropTool::photo() const
{
    return m_document.project().photo->size();
}

double CropTool::shapeFor(const Frame& frame) const
{
    return m_proportion == 0 || shapeOf(frame, photo()) >= 1 ? m_proportion : 1 / m_proportion;
}

Point CropTool::straightened(const Pointer& pointer) const
{
    return turned(pointer.position, photo(), m_document.project().frame.straighten);
}

/// Undoing, or another photo, can leave a frame that has not the chosen shape.
void CropTool::followDocument()
{
    const Frame& frame = m_document.project().frame;
    if (m_proportion == 0 || m_document.dragging() ||
        std::abs(std::log(shapeOf(frame, photo()) / shapeFor(frame))) < 0.01 + 2.0 / frame.cropIn(photo()).height)
        return;
    m_proportion = 0;
    Q_EMIT proportionChanged();
}

Document::Change CropTool::fromDrawn(std::function<Frame(Frame, const Frame&)> change)
{
    return [this, change = std::move(change)](Project& project) {
        if (project.frame != m_derived)
            m_drawn = project.frame;
        project.frame = m_derived = change(m_drawn, project.frame);
    };
}

Document::Change CropTool::angleChange(double degrees)
{
    return fromDrawn([this, degrees](Frame drawn, const Frame& now) {
        drawn.margin = now.margin;
        return withShape(withAngle(drawn, photo(), degrees), photo(), shapeFor(now));
    });
}

Document::Change CropTool::marginChange(double percent)
{
    return fromDrawn([this, percent](Frame drawn, const Frame& now) {
        drawn.margin = percent;
        return withShape(withAngle(drawn, photo(), now.straighten), photo(), shapeFor(now));
    });
}

void CropTool::setProportion(double proportion)
{
    m_proportion = proportion;
    m_document.edit(tr("Crop"), marginChange(m_document.project().frame.margin));
    Q_EMIT proportionChanged();
}

void CropTool::swapSides()
{
    m_document.edit(tr("Crop"), fromDrawn([this](Frame drawn, const Frame& now) {
                        drawn.margin = now.margin;
                        const double shape = m_proportion > 0 ? shapeFor(now) : shapeOf(now, photo());
                        return withShape(withAngle(drawn, photo(), now.straighten), photo(), 1 / shape);
                    }));
}

void CropTool::reset()
{
    m_proportion = 0;
    m_drawn = m_derived = {};
    m_document.edit(tr("Reset the Frame"), [](Project& project) { project.frame = {}; });
    Q_EMIT proportionChanged();
}

void CropTool::press(const Pointer& pointer)
{
    if (pointer.modifiers.testFlag(Qt::ControlModifier)) {
        m_level = {pointer.position, pointer.position};
        return;
    }
    const Frame& frame = m_document.project().frame;
    const Rect crop = frame.cropIn(photo());
    const Point at = straightened(pointer);
    const double reach = gripReach / pointer.scale;
    const Grip grip{sideNear(at.x, crop.x, crop.right(), reach), sideNear(at.y, crop.y, crop.bottom(), reach)};
    const bool inReach = crop.grown(int(std::ceil(reach))).contains(int(std::floor(at.x)), int(std::floor(at.y)));
    const bool anew = !inReach || (grip == Grip() && frame.crop.empty());
    if (anew && !liesWithin(at, at, photo(), frame.straighten, -1))
        return;
    m_drag = {frame, at, grip, anew};
    m_edit.begin();
}

void CropTool::drag(const Pointer& pointer)
{
    if (!m_level.empty()) {
        m_level.back() = pointer.position;
        Q_EMIT marksChanged();
    }
    if (!m_drag)
        return;
    auto [frame, from, grip, anew] = *m_drag;
    const Point at = straightened(pointer), moved{at.x - from.x, at.y - from.y};
    double shape = shapeFor(frame);
    if (anew) {
        if (distance(at, from) * pointer.scale < gripReach)
            return;
        frame.crop = {int(std::floor(from.x)), int(std::floor(from.y)), 1, 1};
        frame.photo = photo();
        grip = {moved.x < 0 ? -1 : 1, moved.y < 0 ? -1 : 1};
        shape = m_proportion == 0 || std::abs(moved.x) >= std::abs(moved.y) ? m_proportion : 1 / m_proportion;
    }
    m_edit.apply([edited = dragged(frame, photo(), grip, moved, shape)](Project& project) { project.frame = edited; });
}

void CropTool::release(const Pointer& pointer)
{
    m_drag.reset();
    m_edit.end();
    const std::vector<Point> line = std::exchange(m_level, {});
    if (!line.empty() && distance(line[0], line[1]) * pointer.scale > gripReach) {
        const double slope = qRadiansToDegrees(std::atan2(line[1].y - line[0].y, line[1].x - line[0].x));
        m_document.edit(tr("Straighten"), angleChange(std::round(-std::remainder(slope, 90) * 10) / 10));
    }
    Q_EMIT marksChanged();
}

void CropTool::cancel()
{
    m_edit.cancel();
    m_level.clear();
    release({});
}

void CropTool::paint(QPainter& painter, const ViewMap& map) const
{
    strokeMark(painter, pathThrough(m_level, map));
}

QRectF CropTool::bounds(const ViewMap& map) const
{
    return markBounds(pathThrough(m_level, map));
}

} // namespace gouache
