#include "app/main_window.h"

#include "app/canvas/pane.h"
#include "app/clip/clip_panel.h"
#include "app/commands/commands.h"
#include "app/docks/look_panel.h"
#include "app/docks/look_strip.h"
#include "app/docks/mask_panel.h"
#include "app/docks/simple_panel.h"
#include "app/docks/simple_view.h"
#include "app/docks/timeline_panel.h"
#include "app/files/welcome_page.h"
#include "app/hosts/errand_controls.h"
#include "app/shell/shortcuts.h"
#include "app/shell/status_line.h"
#include "app/shell/workspace.h"
#include "app/tools/tool_options.h"
#include "ui_main_window.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QDialog>
#include <QLabel>
#include <QMimeData>
#include <QToolButton>

namespace gouache {
namespace {

std::unique_ptr<Ui::MainWindow> formIn(QMainWindow* window)
{
    auto form = std::make_unique<Ui::MainWindow>();
    form->setupUi(window);
    return form;
}

} // namespace

MainWindow::MainWindow()
    : m_ui(formIn(this)), m_editor(this), m_tools(m_editor, *m_ui, m_canvas), m_panes(m_editor, m_canvas),
      m_heldKeys(m_panes, m_canvas, *m_ui->original), m_playback(m_editor.document, m_panes),
      m_player(m_editor, m_canvas, m_panes), m_files(m_editor, *m_ui, m_player), m_outputs(m_editor, m_files),
      m_recovery(m_editor, m_files)
{
    auto* welcome = new WelcomePage(m_editor, m_files, m_ui->open);
    m_ui->pages->addWidget(welcome);
    m_ui->pages->addWidget(&m_panes);
    fillToolBars();
    SimpleView* view = fillDocks();
    view->setParent(&m_parts);
    connect(&m_tools, &ToolBox::toolChanged, view, &SimpleView::followTool);

    auto* status = new StatusLine(m_editor, m_ui->statusBar);
    status->setParent(&m_parts);
    connect(&m_tools, &ToolBox::toolChanged, status, [this, status] { status->setHint(m_tools.hint()); });

    connectEditCommands(m_editor, *m_ui);
    connectExportCommands(m_editor, *m_ui, m_outputs, m_panes, m_canvas.viewport, m_player);
    connectMaskCommands(m_editor, *m_ui, m_outputs, m_canvas, m_tools.masks);
    connectLookCommands(m_editor, *m_ui, m_outputs);
    connectPluginCommands(m_editor, *m_ui);
    connectViewCommands(*m_ui, m_canvas, m_panes);
    on(m_ui->stop, &m_player, [this] { m_player.setPlaying(false); });
    connect(&m_player, &ClipPlayer::changed, &m_canvas,
            [this] { m_canvas.set(&CanvasState::Showing::awaitingFrame, m_player.loading()); });
    connect(m_ui->quit, &QAction::triggered, this, &QWidget::close);
    connect(&m_files, &ProjectFiles::openedAfresh, &m_playback, &Playback::playOpening);

    auto* workspace = new Workspace(*this, *m_ui, m_editor, m_panes);
    workspace->setParent(&m_parts);
    connect(workspace, &Workspace::panelsRestored, view, &SimpleView::foldPanels);
    connect(&m_editor.document, &Document::opened, welcome, [this, welcome] {
        m_ui->pages->removeWidget(welcome);
        welcome->deleteLater();
    });
    connect(&m_editor.document, &Document::opened, this, [this] { m_panes.focusedPane().setFocus(); });
    shortcuts::install(this);
}

MainWindow::~MainWindow()
{
    // Child widgets outlive members, and these ones refer to them.
    m_editor.document.settle();
    m_editor.document.blockSignals(true);
    m_tools.blockSignals(true);
    for (QWidget* holder :
         std::initializer_list<QWidget*>{m_ui->lookDock, m_ui->maskDock, m_ui->timelineDock, m_ui->optionsBar})
        delete holder;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
}

const ErrandControls& MainWindow::runErrand(const Errand& errand)
{
    const Loaded loaded = errand.open();
    auto* controls = new ErrandControls(m_editor, *m_ui, errand);
    controls->setParent(&m_parts);
    m_files.take(loaded, tr("Layer"));
    return *controls;
}

void MainWindow::fillToolBars()
{
    static_cast<QToolButton*>(m_ui->mainBar->widgetForAction(m_ui->crop))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* zoom = new QLabel;
    zoom->setProperty("role", "quiet");
    zoom->setIndent(6);
    zoom->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    connect(&m_canvas.viewport, &Viewport::changed, zoom, [this, zoom] {
        zoom->setText(tr("%1%").arg(qRound(m_canvas.viewport.zoom() / m_canvas.viewport.actualZoom() * 100)));
    });
    m_ui->mainBar->addWidget(zoom);

    auto* allControls = new QToolButton;
    allControls->setObjectName("allControlsButton");
    allControls->setDefaultAction(m_ui->allControls);
    allControls->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_ui->allControls->setIconVisibleInMenu(false);
    m_ui->mainBar->addWidget(allControls);

    auto* exportButton = new QToolButton;
    exportButton->setObjectName("primaryButton");
    exportButton->setDefaultAction(m_ui->exportResult);
    exportButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    exportButton->setProperty("role", "primary");
    m_ui->exportResult->setIconVisibleInMenu(false);
    m_ui->mainBar->addWidget(exportButton);
    m_ui->optionsBar->addWidget(new ToolOptions(m_editor, m_canvas, m_tools, *m_ui));
}

SimpleView* MainWindow::fillDocks()
{
    auto* simple = new SimplePanel(m_editor, *m_ui, m_tools.brush);
    auto* stages = new LookPanel(m_editor, *m_ui, m_canvas);
    auto* side = new QWidget;
    auto* either = new QVBoxLayout(side);
    either->setContentsMargins({});
    either->addWidget(simple);
    either->addWidget(stages);
    m_ui->lookDock->setWidget(side);
    m_ui->maskDock->setWidget(new MaskPanel(m_editor, m_canvas, m_ui->maskMenu));

    auto* bottom = new QWidget;
    auto* rows = new QVBoxLayout(bottom);
    rows->setContentsMargins(6, 4, 6, 0);
    rows->setSpacing(2);
    rows->addWidget(new ClipPanel(m_editor, m_player));
    auto* timeline = new TimelinePanel(m_editor, *m_ui, m_playback);
    rows->addWidget(timeline);
    rows->addWidget(new LookStrip(m_editor, *m_ui));
    bottom->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    m_ui->timelineDock->setWidget(bottom);
    m_ui->timelineDock->setAllowedAreas(Qt::TopDockWidgetArea | Qt::BottomDockWidgetArea);
    m_ui->timelineDock->setFeatures(m_ui->timelineDock->features() | QDockWidget::DockWidgetVerticalTitleBar);
    return new SimpleView(*this, *m_ui, *simple, {stages, timeline});
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    m_editor.document.settle();
    if (!m_mayClose && (m_editor.document.modified() || m_editor.tasks.writing())) {
        event->ignore();
        m_files.whenSafeToQuit([this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    m_recovery.discard();
    Q_EMIT m_editor.closing();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(!localFilesIn(*event->mimeData()).isEmpty() || event->mimeData()->hasImage());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    m_files.open(*event->mimeData());
}

} // namespace gouache
