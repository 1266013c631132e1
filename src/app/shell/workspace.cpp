#include "app/shell/workspace.h"

#include "app/shell/editor.h"
#include "app/shell/shortcuts.h"
#include "ui_main_window.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QToolBar>
#include <QToolButton>

namespace gouache {

Workspace::Workspace(QMainWindow& window, const Actions& actions, Editor& editor, QWidget& canvas)
    : m_window(window), m_actions(actions)
{
    QMenu* panels = actions.panelsMenu;
    for (auto* dock : window.findChildren<QDockWidget*>()) {
        dock->setFeatures(dock->features().setFlag(QDockWidget::DockWidgetFloatable, false));
        panels->addAction(dock->toggleViewAction());
    }
    for (const auto* bar : window.findChildren<QToolBar*>()) {
        panels->addAction(bar->toggleViewAction());
        for (QAction* action : bar->actions()) {
            if (auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action))) {
                button->setFocusPolicy(Qt::TabFocus);
                if (bar->orientation() == Qt::Vertical)
                    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
            }
        }
    }

    const QSettings settings;
    if (!window.restoreGeometry(settings.value("window/geometry").toByteArray())) {
        constexpr QSize comfortable(1440, 900);
        const QSize room = window.screen()->availableSize() * 0.92;
        window.resize(comfortable.boundedTo(room));
        if (window.size() != comfortable)
            window.setWindowState(Qt::WindowMaximized);
    }
    showPanels(false);
    // Kept as it was saved: a window that has not been laid out yet would hand back other sizes.
    m_putAway = settings.value("window/panels", m_putAway).toByteArray();
    enableActions(false);

    // Tab means "canvas only" on the canvas, and moves the focus everywhere else.
    QAction* canvasOnly = actions.canvasOnly;
    canvasOnly->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    canvas.addAction(canvasOnly);
    connect(canvasOnly, &QAction::toggled, this, [this](bool only) { showPanels(!only); });
    connect(&editor.document, &Document::opened, this, [this] { enableActions(true); });
    // Only once the panels have hidden what they do not need, or they would push the window larger.
    connect(
        &editor.document, &Document::changed, this, [this] { showPanels(true); }, Qt::SingleShotConnection);
    connect(&editor, &Editor::closing, this, &Workspace::remember);
}

void Workspace::showPanels(bool shown)
{
    if (shown == m_putAway.isEmpty())
        return;
    if (shown) {
        m_window.restoreState(std::exchange(m_putAway, {}));
        Q_EMIT panelsRestored();
    } else {
        m_putAway = m_window.saveState();
        for (QWidget* child : m_window.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            if (qobject_cast<QDockWidget*>(child) != nullptr || qobject_cast<QToolBar*>(child) != nullptr)
                child->hide();
    }
    m_actions.panelsMenu->setEnabled(shown);
}

void Workspace::enableActions(bool open)
{
    const Actions& all = m_actions;
    const QList always = {
        all.open,      all.openSequence, all.paste,           all.quit,          all.preferences, all.manual,
        all.shortcuts, all.about,        all.installForKrita, all.installForGimp};
    for (QAction* action : shortcuts::actionsOf(&m_window))
        action->setEnabled(open || always.contains(action));
}

void Workspace::remember()
{
    QSettings settings;
    settings.setValue("window/geometry", m_window.saveGeometry());
    settings.setValue("window/panels", m_putAway.isEmpty() ? m_window.saveState() : m_putAway);
}

} // namespace gouache
