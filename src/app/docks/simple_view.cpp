#include "app/docks/simple_view.h"

#include "app/docks/simple_panel.h"
#include "ui_main_window.h"

#include <QBoxLayout>
#include <QSettings>
#include <QToolButton>

namespace gouache {
namespace {

/// A toolbar hides a button only together with its action, which the menus still need.
QAction* insertButtons(QToolBar& bar, QAction* before, const QList<QAction*>& actions, Qt::ToolButtonStyle style)
{
    auto* group = new QWidget;
    auto* row = new QHBoxLayout(group);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QAction* action : actions) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        button->setIconSize(bar.iconSize());
        button->setToolButtonStyle(style);
        row->addWidget(button);
    }
    return bar.insertWidget(before, group);
}

} // namespace

SimpleView::SimpleView(QMainWindow& window, const Actions& actions, SimplePanel& panel, QList<QWidget*> folded)
    : m_window(window), m_actions(actions), m_panel(panel), m_folded(std::move(folded))
{
    QToolBar& bar = *actions.mainBar;
    m_compareButton = insertButtons(bar, actions.zoomFit, {actions.splitLayout}, Qt::ToolButtonTextBesideIcon);
    m_layoutButtons = insertButtons(
        bar, actions.zoomFit,
        {actions.singleLayout, actions.splitLayout, actions.twoLayout, actions.fourLayout, actions.allLayout},
        Qt::ToolButtonIconOnly);
    bar.insertSeparator(actions.zoomFit);

    // Those who have arranged the panels before keep them.
    const QSettings settings;
    actions.allControls->setChecked(settings.value("window/allControls", settings.contains("window/panels")).toBool());
    connect(actions.allControls, &QAction::toggled, this, &SimpleView::switchView);
    arrange();
}

bool SimpleView::simple() const
{
    return !m_actions.allControls->isChecked();
}

void SimpleView::switchView()
{
    m_actions.canvasOnly->setChecked(false);
    arrange();
    if (simple())
        return foldPanels();
    for (QWidget* panel : std::initializer_list<QWidget*>{m_actions.toolBar, m_actions.optionsBar, m_actions.lookDock,
                                                          m_actions.maskDock, m_actions.timelineDock})
        panel->show();
}

void SimpleView::arrange()
{
    // At the start too, or the panels that this run saves would unfold the next.
    QSettings().setValue("window/allControls", !simple());
    // What goes is hidden first, or the window would grow to hold both.
    m_panel.hide();
    for (QWidget* widget : m_folded)
        widget->setVisible(!simple());
    m_panel.setVisible(simple());
    m_layoutButtons->setVisible(!simple());
    m_compareButton->setVisible(simple());
    m_actions.panelsMenu->menuAction()->setVisible(!simple());
    m_window.setContextMenuPolicy(simple() ? Qt::NoContextMenu : Qt::DefaultContextMenu);
    // With no title bar, neither can be closed or dragged away by mistake.
    for (QDockWidget* dock : {m_actions.lookDock, m_actions.timelineDock}) {
        const std::unique_ptr<QWidget> before(dock->titleBarWidget());
        dock->setTitleBarWidget(simple() ? new QWidget : nullptr);
    }
    m_window.setCorner(Qt::BottomRightCorner, simple() ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea);
}

void SimpleView::foldPanels()
{
    if (!simple())
        return;
    m_actions.toolBar->hide();
    m_actions.maskDock->hide();
    for (QWidget* panel :
         std::initializer_list<QWidget*>{m_actions.mainBar, m_actions.lookDock, m_actions.timelineDock})
        panel->show();
    m_window.setCorner(Qt::BottomRightCorner, Qt::BottomDockWidgetArea);
    followTool();
}

void SimpleView::followTool()
{
    if (simple() && !m_actions.mainBar->isHidden())
        m_actions.optionsBar->setVisible(!m_panel.holdsTheTool());
}

} // namespace gouache
