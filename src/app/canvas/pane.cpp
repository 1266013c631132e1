#include "app/canvas/pane.h"

#include "app/canvas/canvas_state.h"
#include "app/canvas/frame_marks.h"
#include "app/canvas/marks.h"
#include "app/canvas/overlay.h"
#include "app/canvas/pane_input.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "core/photo.h"
#include "jobs/names.h"
#include "model/areas.h"
#include "model/painting.h"

#include <QMenu>
#include <QPaintEvent>
#include <QPainter>
#include <QToolButton>

namespace gouache {
namespace {

constexpr int chipMargin = 8;
constexpr double cursorArm = 7;

} // namespace

Pane::Pane(Editor& editor, CanvasState& state, QWidget* parent)
    : QWidget(parent), m_editor(editor), m_state(state), m_picture(editor, state), m_chip(new QToolButton(this))
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Canvas"));
    new PaneInput(*this, state);

    m_chip->setProperty("role", "chip");
    m_chip->setAttribute(Qt::WA_NoMousePropagation); // or a pen would paint under it
    m_chip->setAccessibleName(tr("Look in this pane"));
    m_chip->setToolTip(tr("Choose what this pane shows"));
    m_chip->setCursor(Qt::ArrowCursor);
    m_chip->setPopupMode(QToolButton::InstantPopup);
    m_chip->setMenu(new QMenu(m_chip));
    m_chip->move(chipMargin, chipMargin);
    connect(m_chip->menu(), &QMenu::aboutToShow, this, &Pane::fillMenu);

    connect(&m_picture, &PanePicture::pixelsChanged, this, [this](Rect area) { updateTurned(map().toPane(area)); });
    connect(&m_picture, &PanePicture::stateChanged, this, &Pane::refreshState);
    connect(&editor.document, &Document::opened, &m_picture, &PanePicture::clear);
    connect(&editor.document, &Document::changed, this, &Pane::refresh);
    connect(&editor, &Editor::preferencesChanged, this, &Pane::restart);
    const auto redraw = [this] {
        refresh();
        update();
    };
    connect(&state.viewport, &Viewport::changed, this, redraw);
    connect(&state, &CanvasState::showingChanged, this, redraw);
    connect(&state, &CanvasState::overlayChanged, this, &Pane::refreshMasks);
    connect(&state, &CanvasState::redrawWanted, this, qOverload<>(&QWidget::update));
    connect(&state, &CanvasState::filmChanged, this, [this] {
        refreshState();
        update();
    });
    connect(&state, &CanvasState::pointerMoved, this, &Pane::refreshMarks);
    connect(state.tool, &Tool::marksChanged, this, &Pane::refreshMarks);
}

void Pane::setLook(int id)
{
    if (std::exchange(m_look, id) != id)
        refresh();
}

void Pane::setFocused(bool focused, bool framed)
{
    if (m_focused == focused && m_framed == framed)
        return;
    m_focused = focused;
    m_framed = framed;
    refresh();
    update();
}

void Pane::setFrameCorner(QPointF corner)
{
    m_frameCorner = corner;
}

ViewMap Pane::map() const
{
    return m_state.viewport.map(m_frameCorner);
}

QTransform Pane::turn() const
{
    const Project& project = m_editor.document.project();
    if (project.frame.straighten == 0)
        return {};
    const QPointF centre = map().toPane(Rect::of(project.photo->size()).centre());
    return QTransform::fromTranslate(centre.x(), centre.y())
        .rotate(project.frame.straighten)
        .translate(-centre.x(), -centre.y());
}

void Pane::updateTurned(const QRectF& area)
{
    if (!area.isEmpty())
        update(turn().mapRect(area).intersected(rect()).toAlignedRect());
}

void Pane::restart()
{
    m_picture.clear();
    refresh();
}

void Pane::refresh()
{
    if (!isVisible() || !m_editor.document.isOpen())
        return;
    const Project& project = m_editor.document.project();
    refreshFrame();
    QRectF inView = rect();
    if (!m_frame.plain() && !m_state.showing().cropping)
        inView &= map().toPane(m_frame.cropIn(project.photo->size()));
    const Rect visible = map().toPhoto(turn().inverted().mapRect(inView)).within(project.photo->size());
    m_picture.show(m_look, visible, map().zoom(), m_focused);
    if (!m_editor.document.during(Document::GestureKind::Stroke))
        refreshChip();
    refreshMasks();
    refreshMarks();
}

void Pane::refreshFrame()
{
    if (const Frame& frame = m_editor.document.project().frame; std::exchange(m_frame, frame) != frame)
        update();
}

void Pane::refreshChip()
{
    const ProjectLook* look = m_state.showing().original ? nullptr : m_editor.document.project().find(m_look);
    const QString name = look != nullptr ? nameOf(*look) : tr("Original");
    m_chip->setText(withoutMnemonics(fontMetrics().elidedText(name, Qt::ElideRight, std::max(60, width() - 60))));
    m_chip->adjustSize();
}

std::vector<Pane::Tint> Pane::tints() const
{
    const Document& document = m_editor.document;
    const CanvasState::Showing& showing = m_state.showing();
    std::vector<Tint> tints;
    const Project& project = document.project();
    const bool isCurrent = m_look == project.current || m_look == original;
    const auto add = [&](std::string_view name, bool visible) {
        const double coverage = holdsLines(name) ? 1 : 0.42;
        QColor color = m_editor.preferences().overlayColor(name);
        color.setAlphaF(visible ? float(coverage * m_state.overlayOpacity(name)) : 0);
        if (showing.maskAlone)
            color = name == showing.target ? Qt::white : Qt::transparent;
        if (color.alpha() > 0)
            tints.push_back({maskOf(project, name, document.stageIndex()), color, holdsLines(name)});
    };
    // A look that keeps masks of its own shows them only while it is the one being painted.
    if (const ProjectLook* own = project.find(m_look);
        isCurrent || (own != nullptr && &project.masksOf(*own) == &project.currentMasks()))
        for (const auto& [name, channel] : project.currentMasks())
            add(name, channel.visible);
    if (m_look == project.current && canHold(document.stage()))
        add(channel::hold, true);
    return tints;
}

void Pane::refreshMasks()
{
    if (!isVisible() || !m_editor.document.isOpen())
        return;
    std::vector<Tint> before = std::exchange(m_tints, tints());
    std::vector<Tint> after = m_tints;
    before.resize(std::max(before.size(), after.size()));
    after.resize(before.size());
    Rect changed;
    for (size_t i = 0; i < before.size(); ++i) {
        if (before[i].color == after[i].color)
            changed = changed.united(changedArea(before[i].mask, after[i].mask));
        else
            changed = changed.united(changedArea({}, before[i].mask)).united(changedArea({}, after[i].mask));
    }
    if (!changed.empty())
        updateTurned(map().toPane(changed));
}

void Pane::refreshMarks()
{
    QRectF marks = m_state.tool->bounds(map());
    if (const auto pointer = m_state.pointer())
        marks |= markBounds(circleAt(map().toPane(*pointer), cursorArm));
    updateTurned(std::exchange(m_marks, marks));
    updateTurned(marks);
}

void Pane::refreshState()
{
    if (std::exchange(m_stateShown, stateText()) != m_stateShown)
        update(std::exchange(m_stateRect, stateRect()).united(stateRect()));
}

void Pane::fillMenu()
{
    QMenu* menu = m_chip->menu();
    menu->clear();
    const auto add = [&](const QString& name, int id) {
        QAction* action = menu->addAction(withoutMnemonics(name), this, [this, id] { Q_EMIT lookChosen(id); });
        action->setCheckable(true);
        action->setChecked(id == m_look);
    };
    add(tr("Original"), original);
    menu->addSeparator();
    for (const ProjectLook& look : m_editor.document.project().looks)
        add(nameOf(look), look.id);
}

bool Pane::showsFilm() const
{
    return m_focused && !m_state.film().frame.isNull();
}

QString Pane::stateText() const
{
    if (m_focused && !m_state.film().label.isEmpty())
        return m_state.film().label;
    if (m_focused && m_editor.document.during(Document::GestureKind::Playback) &&
        preview().state() != Preview::State::Failed)
        return tr("Playing");
    if (m_state.showing().awaitingFrame)
        return tr("Draft, changing frame");
    switch (preview().state()) {
    case Preview::State::Exact:
        if (m_picture.awaitsAreas())
            return tr("Draft, finding areas");
        return m_picture.draftsStroke() ? tr("Draft") : exactText();
    case Preview::State::Failed:
        return preview().failure();
    case Preview::State::Draft:
        return tr("Draft, refining %1%").arg(int(preview().progress() * 100));
    case Preview::State::Waiting:
        break;
    }
    return tr("Draft");
}

/// Where the export has a size of its own, the label says whether these are its pixels.
QString Pane::exactText() const
{
    const Preview::View& view = preview().view();
    if (!view.request.photo || view.exported == view.request.photo->size() ||
        view.zoom < 0.9 * m_state.viewport.actualZoom())
        return tr("Exact");
    return view.size() == view.exported ? tr("Exact, at the export's size") : tr("Exact, but not at the export's size");
}

QRect Pane::stateRect() const
{
    const QSize size(fontMetrics().horizontalAdvance(stateText()) + 14, fontMetrics().height() + 4);
    return {QPoint(chipMargin, height() - chipMargin - size.height()), size};
}

void Pane::paintCursor(QPainter& painter) const
{
    // Under GNOME on Wayland, a pen gets no cursor from the system.
    if (!m_state.pointer() || (underMouse() && !m_state.pointerIsPen()))
        return;
    const QPointF centre = map().toPane(*m_state.pointer());
    QPainterPath cross;
    for (const QPointF arm : {QPointF(cursorArm, 0), QPointF(0, cursorArm)}) {
        cross.moveTo(centre - arm);
        cross.lineTo(centre + arm);
    }
    strokeMark(painter, cross);
}

void Pane::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    painter.fillRect(event->rect(), theme::surround);
    if (!m_editor.document.isOpen())
        return;
    const ViewMap view = map();
    painter.setTransform(turn());
    const QRect dirty = turn().inverted().mapRect(QRectF(event->rect())).toAlignedRect();
    if (showsFilm()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(view.toPane(Rect::of(m_editor.document.project().photo->size())), m_state.film().frame);
    } else if (m_state.showing().maskAlone) {
        painter.fillRect(view.toPane(Rect::of(m_editor.document.project().photo->size())), Qt::black);
    } else {
        m_picture.paint(painter, view, dirty);
    }
    // The masks are those of the document's frame.
    for (const Tint& tint : showsFilm() ? std::span<Tint>() : m_tints)
        paintMask(painter, view, dirty, tint.mask, tint.color, tint.solid);
    painter.resetTransform();
    paintFrame(painter, rect(), view, m_frame, m_editor.document.project().photo->size(), m_state.showing().cropping);
    painter.setTransform(turn());
    m_state.tool->paint(painter, view);
    paintCursor(painter);
    painter.resetTransform();

    painter.setRenderHint(QPainter::Antialiasing);
    if (m_look != original) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(24, 24, 24, 225));
        painter.drawRoundedRect(stateRect(), 4, 4);
        painter.setPen(stateText() == exactText() ? theme::quietText : theme::accent);
        painter.drawText(stateRect(), Qt::AlignCenter, stateText());
    }
    if (m_focused && m_framed) {
        painter.setPen(QPen(theme::accent, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(rect().adjusted(1, 1, -1, -1));
    }
}

void Pane::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void Pane::hideEvent(QHideEvent* /*event*/)
{
    m_picture.clear();
}

void Pane::resizeEvent(QResizeEvent* /*event*/)
{
    m_stateRect = stateRect();
    refresh();
}

} // namespace gouache
