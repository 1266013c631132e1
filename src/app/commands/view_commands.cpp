#include "app/commands/commands.h"

#include "app/canvas/canvas_state.h"
#include "app/canvas/pane_area.h"
#include "ui_main_window.h"

#include <QActionGroup>

namespace gouache {
namespace {

using Layout = PaneArea::Layout;

void connectLayouts(const Actions& actions, PaneArea& panes)
{
    const std::array layouts = {actions.singleLayout, actions.splitLayout, actions.twoLayout, actions.fourLayout,
                                actions.allLayout};
    auto* group = new QActionGroup(&panes);
    for (size_t index = 0; index < layouts.size(); ++index) {
        group->addAction(layouts[index]);
        on(layouts[index], &panes, [&panes, layout = Layout(index)] {
            // The key for the split view also leaves it.
            panes.setPaneLayout(layout == Layout::Split && panes.paneLayout() == layout ? Layout::Single : layout);
        });
    }
    on(actions.nextLayout, &panes,
       [&panes, layouts] { panes.setPaneLayout(Layout((size_t(panes.paneLayout()) + 1) % layouts.size())); });
    const auto showLayout = [layouts, &panes] { layouts[size_t(panes.paneLayout())]->setChecked(true); };
    QObject::connect(&panes, &PaneArea::paneLayoutChanged, &panes, showLayout);
    showLayout();
}

void connectZoom(const Actions& actions, CanvasState& canvas)
{
    Viewport& viewport = canvas.viewport;
    const auto anchor = [&canvas] { return canvas.pointer().value_or(canvas.viewport.centre()); };
    on(actions.zoomIn, &canvas, [&viewport, anchor] { viewport.stepZoom(anchor(), 1); });
    on(actions.zoomOut, &canvas, [&viewport, anchor] { viewport.stepZoom(anchor(), -1); });
    on(actions.zoomActual, &canvas, [&viewport, anchor] { viewport.zoomAbout(anchor(), viewport.actualZoom()); });
    on(actions.zoomFit, &canvas, [&viewport] { viewport.fit(); });
    actions.zoomIn->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
}

} // namespace

void connectViewCommands(const Actions& actions, CanvasState& canvas, PaneArea& panes)
{
    connectLayouts(actions, panes);
    connectZoom(actions, canvas);

    using Showing = CanvasState::Showing;
    const auto toggle = [&](QAction* action, bool Showing::*field) {
        QObject::connect(action, &QAction::toggled, &canvas, [&canvas, field](bool on) { canvas.set(field, on); });
    };
    toggle(actions.overlay, &Showing::overlay);
    toggle(actions.maskAlone, &Showing::maskAlone);
    toggle(actions.original, &Showing::original);
}

} // namespace gouache
