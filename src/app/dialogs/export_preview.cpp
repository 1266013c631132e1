#include "app/dialogs/export_preview.h"

#include "app/shell/display.h"
#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "jobs/export_sample.h"

#include <QMouseEvent>
#include <QPainter>

#include <opencv2/core.hpp>

namespace gouache {
namespace {

QImage shownOnScreen(const Picture& part, const Display& display)
{
    Picture shallow;
    const double scale = part.depth() == 8 ? 1 : 1 / 257.0;
    part.color.convertTo(shallow.color, CV_8U, scale);
    part.alpha.convertTo(shallow.alpha, CV_8U, scale);
    return display.pixels(shallow);
}

} // namespace

ExportPreview::ExportPreview(Editor& editor, Project project, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_project(std::move(project))
{
    setObjectName("exportPreview");
    setAccessibleName(tr("The export at 100%"));
    setToolTip(tr("The export's own pixels. Drag to look around."));
    setMinimumHeight(240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setCursor(Qt::OpenHandCursor);
    setFocusPolicy(Qt::TabFocus);
    m_typing.setSingleShot(true);
    m_typing.setInterval(200);
    connect(&m_typing, &QTimer::timeout, this, &ExportPreview::draw);
    connect(&m_typing, &QTimer::timeout, this, &ExportPreview::estimate);
}

ExportPreview::~ExportPreview()
{
    m_estimating.request();
    if (m_drawing)
        m_drawing->request();
}

void ExportPreview::showExport(const QString& path, const ExportSettings& settings)
{
    if (m_request && path == m_path && settings == m_settings)
        return;
    Request request = exportRequest(m_project, settings);
    Q_EMIT fileSizeChanged(0);
    if (!m_request || m_request->placement != request.placement)
        clear();
    m_request = std::move(request);
    m_path = path;
    m_settings = settings;
    m_estimating.request();
    m_typing.start();
}

void ExportPreview::clear()
{
    m_estimating.request();
    if (const std::optional<Stop> drawing = std::exchange(m_drawing, {}))
        drawing->request();
    m_typing.stop();
    m_request.reset();
    m_pixels = {};
    m_area = {};
    update();
    Q_EMIT fileSizeChanged(0);
}

Rect ExportPreview::wantedArea() const
{
    const Size sheet = m_request->placed().sheet;
    const QSize room = (size() * devicePixelRatioF()).boundedTo({sheet.width, sheet.height});
    const auto start = [](double centre, int whole, int side) {
        return std::clamp(qRound(centre * whole - side / 2.0), 0, whole - side);
    };
    return {start(m_centre.x(), sheet.width, room.width()), start(m_centre.y(), sheet.height, room.height()),
            room.width(), room.height()};
}

/// One part at a time, so that each comes to an end however fast the artist drags.
void ExportPreview::draw()
{
    if (!m_request || m_drawing || wantedArea() == m_area || wantedArea().empty())
        return;
    m_drawing = m_editor.tasks.run(
        {.abandoned = [](const QString&) {}},
        [this, request = *m_request, area = wantedArea(), display = m_editor.display(),
         cache = &m_editor.scheduler.cache()](const Tasks::Control& control) -> Tasks::Finish {
            const Picture part = exportedPart(request, area, {.stop = control.stop, .cache = cache, .remember = true});
            return [this, area, pixels = shownOnScreen(part, *display)] {
                m_drawing.reset();
                m_pixels = pixels;
                m_area = area;
                update();
                draw();
            };
        });
}

void ExportPreview::estimate()
{
    m_estimating = m_editor.tasks.run(
        {.abandoned = [](const QString&) {}},
        [this, path = m_path, project = m_project, settings = m_settings,
         cache = &m_editor.scheduler.cache()](const Tasks::Control& control) -> Tasks::Finish {
            const RenderOptions options{.stop = control.stop, .cache = cache, .remember = true};
            return [this, bytes = likelyFileSize(path, project, settings, options)] { Q_EMIT fileSizeChanged(bytes); };
        });
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme::surround);
    if (!m_request)
        return;
    if (!m_pixels.isNull()) {
        const Rect wanted = wantedArea();
        const QSize spare = size() * devicePixelRatioF() - QSize(wanted.width, wanted.height);
        painter.scale(1 / devicePixelRatioF(), 1 / devicePixelRatioF());
        painter.drawImage(spare.width() / 2 + m_area.x - wanted.x, spare.height() / 2 + m_area.y - wanted.y, m_pixels);
        painter.resetTransform();
    }
    const QString text = m_pixels.isNull() ? tr("Drawing…") : accessibleName();
    const QRect label = fontMetrics().boundingRect(text).adjusted(-7, -2, 7, 2);
    const QRect place(8, height() - 8 - label.height(), label.width(), label.height());
    painter.fillRect(place, QColor(24, 24, 24, 225));
    painter.setPen(theme::quietText);
    painter.drawText(place, Qt::AlignCenter, text);
}

void ExportPreview::resizeEvent(QResizeEvent* /*event*/)
{
    if (!m_typing.isActive())
        draw();
}

void ExportPreview::panBy(QPointF distance)
{
    if (!m_request)
        return;
    const Size sheet = m_request->placed().sheet;
    const Point centre = wantedArea().centre();
    const QPointF moved = QPointF(centre.x, centre.y) - distance * devicePixelRatioF();
    m_centre = {moved.x() / sheet.width, moved.y() / sheet.height};
    update();
    draw();
}

void ExportPreview::mousePressEvent(QMouseEvent* event)
{
    m_grabbed = event->position();
}

void ExportPreview::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF from = std::exchange(m_grabbed, event->position());
    panBy(m_grabbed - from);
}

void ExportPreview::keyPressEvent(QKeyEvent* event)
{
    const auto is = [event](Qt::Key key) { return event->key() == key ? 100 : 0; };
    const QPointF step(is(Qt::Key_Left) - is(Qt::Key_Right), is(Qt::Key_Up) - is(Qt::Key_Down));
    step.isNull() ? QWidget::keyPressEvent(event) : panBy(step);
}

} // namespace gouache
