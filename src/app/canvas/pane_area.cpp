#include "app/canvas/pane_area.h"

#include "app/canvas/canvas_state.h"
#include "app/canvas/marks.h"
#include "app/canvas/pane.h"
#include "app/shell/editor.h"
#include "core/photo.h"
#include "engine/sources.h"
#include "methods/methods.h"

#include <QMouseEvent>
#include <QPainter>

namespace gouache {
namespace {

constexpr int gap = 2;
constexpr int dividerWidth = 17;

class Divider : public QWidget {
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        QPainterPath line({width() / 2.0, 0});
        line.lineTo(width() / 2.0, height());
        strokeMark(painter, line, hasFocus() ? Qt::DashLine : Qt::SolidLine);
        drawHandle(painter, QRectF(rect()).center());
    }
};

} // namespace

PaneArea::PaneArea(Editor& editor, CanvasState& state) : m_editor(editor), m_state(state), m_headStart(editor.scheduler)
{
    setMinimumSize(320, 200);
    connect(&editor.document, &Document::opened, this, [this] {
        const Project& project = m_editor.document.project();
        // Every look starts from the photo at base size, which can be made while the window is still being arranged.
        const LayerPtr base = photoLayer(project.photo, project.look().baseSize(project.photo->size()));
        if (!base->isSource())
            m_headStart.post(base, Scheduler::Priority::Focused, [](const ResultPtr&) {});
        m_state.viewport.setPhotoSize(project.photo->size());
        assignLooks();
    });
    connect(&editor.document, &Document::changed, this, &PaneArea::followProject);
    connect(&editor.document, &Document::changed, this, &PaneArea::followFrame);
    connect(&state, &CanvasState::showingChanged, this, &PaneArea::followFrame);

    for (size_t i = 0; i < publishedMethods().size() + 1; ++i) {
        auto* pane = m_panes.emplace_back(new Pane(editor, state, this));
        connect(pane, &Pane::chosen, this, [this, i, pane] { choose(i, pane->look()); });
        connect(pane, &Pane::lookChosen, this, [this, i](int look) { choose(i, look); });
        connect(&pane->preview(), &Preview::stateChanged, this, &PaneArea::previewChanged);
    }
    m_divider = new Divider(this);
    m_divider->setObjectName("divider");
    m_divider->setCursor(Qt::SplitHCursor);
    m_divider->setFocusPolicy(Qt::TabFocus);
    m_divider->setAccessibleName(tr("Divider"));
    m_divider->setToolTip(tr("Drag to see more of either side"));
    m_divider->installEventFilter(this);
    arrange();
}

size_t PaneArea::paneCount() const
{
    const size_t counts[] = {1, 2, 2, 4, publishedMethods().size() + 1};
    return counts[size_t(m_layout)];
}

std::vector<Pane*> PaneArea::panes() const
{
    return {m_panes.begin(), m_panes.begin() + ptrdiff_t(paneCount())};
}

bool PaneArea::caughtUp() const
{
    return !isVisible() || focusedPane().preview().state() != Preview::State::Waiting;
}

void PaneArea::setPaneLayout(Layout layout)
{
    m_layout = layout;
    assignLooks();
    Q_EMIT paneLayoutChanged();
}

/// Gives the panes of a new layout something worth comparing.
void PaneArea::assignLooks()
{
    if (!m_editor.document.isOpen())
        return;
    const Project& project = m_editor.document.project();
    std::vector<int> looks = {Pane::original};
    if (m_layout == Layout::AllMethods) {
        for (const Method* method : publishedMethods())
            looks.push_back(std::ranges::find(project.looks, method->info().id, &ProjectLook::origin)->id);
    } else if (m_layout == Layout::Split) {
        looks.push_back(project.current);
    } else {
        looks = {project.current};
        for (const bool pinned : {true, false})
            for (const ProjectLook& look : project.looks)
                if (look.pinned() == pinned && look.id != project.current)
                    looks.push_back(look.id);
    }
    looks.resize(paneCount(), Pane::original);
    for (size_t i = 0; i < looks.size(); ++i)
        m_panes[i]->setLook(looks[i]);
    m_focused = looks.front() == Pane::original ? 1 : 0;
    // The view of all methods keeps them all, even while a pinned look is current.
    const bool shown = std::ranges::find(looks, project.current) != looks.end();
    m_followed = shown ? Pane::original : project.current;
    followProject();
    arrange();
    if (!shown)
        choose(m_focused, looks[m_focused]);
}

void PaneArea::followProject()
{
    const Project& project = m_editor.document.project();
    if (std::exchange(m_followed, project.current) != project.current && focusedPane().look() != project.current) {
        const std::vector<Pane*> shown = panes();
        const auto found = std::ranges::find(shown, project.current, &Pane::look);
        if (found != shown.end())
            m_focused = size_t(found - shown.begin());
        else
            focusedPane().setLook(project.current);
    }
    for (size_t i = 0; i < m_panes.size(); ++i) {
        if (project.find(m_panes[i]->look()) == nullptr)
            m_panes[i]->setLook(Pane::original);
        m_panes[i]->setFocused(i == m_focused, paneCount() > 1 && m_layout != Layout::Split);
    }
}

void PaneArea::followFrame()
{
    if (!m_editor.document.isOpen())
        return;
    const Project& project = m_editor.document.project();
    const Size photo = project.photo->size();
    // While cropping, the view does not depend on the crop, or it would move under the pointer.
    const Rect whole = Frame{.margin = project.frame.margin}.sheetIn(photo).grown(photo.longEdge() / 50);
    m_state.viewport.setSheet(m_state.showing().cropping ? whole : project.frame.sheetIn(photo));
}

void PaneArea::choose(size_t pane, int look)
{
    m_panes[pane]->setLook(look);
    if (look == Pane::original) {
        // The dock always edits a look, so it turns to one that is still on screen.
        const std::vector<Pane*> shown = panes();
        const auto other = std::ranges::find_if(shown, [](const Pane* p) { return p->look() != Pane::original; });
        if (pane == m_focused && other != shown.end())
            choose(size_t(other - shown.begin()), (*other)->look());
        return;
    }
    m_focused = pane;
    if (m_editor.document.project().current != look)
        m_editor.document.navigate([look](Project& project) { project.current = look; });
    followProject();
}

/// The number of columns that shows the photo largest.
int PaneArea::columnsFor(size_t count) const
{
    const Size photo = m_editor.document.isOpen() ? m_editor.document.project().photo->size() : Size{3, 2};
    const auto scale = [&](int columns) {
        return std::min(double(width()) / columns / photo.width,
                        double(height()) / ceilDiv(int(count), columns) / photo.height);
    };
    int best = int(count);
    for (int columns = best - 1; columns >= 1; --columns)
        if (count % columns == 0 && scale(columns) > 1.15 * scale(best))
            best = columns;
    return best;
}

void PaneArea::arrange()
{
    const size_t count = paneCount();
    QSize frame = size();
    if (m_layout == Layout::Split) {
        const int x = int(width() * m_split);
        m_panes[0]->setFrameCorner({});
        m_panes[1]->setFrameCorner({-double(x), 0});
        m_panes[0]->setGeometry(0, 0, x, height());
        m_panes[1]->setGeometry(x, 0, width() - x, height());
        m_divider->setGeometry(x - dividerWidth / 2, 0, dividerWidth, height());
    } else {
        const int columns = columnsFor(count);
        const QSize cell((width() + gap) / columns, (height() + gap) / ceilDiv(int(count), columns));
        frame = cell - QSize(gap, gap);
        for (int i = 0; i < int(count); ++i) {
            m_panes[i]->setFrameCorner({});
            m_panes[i]->setGeometry({QPoint(i % columns * cell.width(), i / columns * cell.height()), frame});
        }
    }
    m_state.viewport.setFrame(frame, devicePixelRatioF());
    for (size_t i = 0; i < m_panes.size(); ++i)
        m_panes[i]->setVisible(i < count);
    m_divider->setVisible(m_layout == Layout::Split);
}

bool PaneArea::event(QEvent* event)
{
    // Qt 6.4 has no event for a change of pixel ratio, but it comes with a change of screen.
    if (event->type() == QEvent::Resize || event->type() == QEvent::ScreenChangeInternal)
        arrange();
    return QWidget::event(event);
}

bool PaneArea::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (event->type() == QEvent::MouseMove)
        m_split = m_divider->mapToParent(static_cast<QMouseEvent*>(event)->position()).x() / width();
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        m_split += key == Qt::Key_Left ? -0.02 : 0.02;
    else
        return event->type() == QEvent::MouseButtonPress;
    m_split = std::clamp(m_split, 0.02, 0.98);
    arrange();
    return true;
}

} // namespace gouache
