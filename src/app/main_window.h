#pragma once

#include "app/canvas/canvas_state.h"
#include "app/canvas/held_keys.h"
#include "app/canvas/pane_area.h"
#include "app/clip/clip_player.h"
#include "app/docks/playback.h"
#include "app/files/outputs.h"
#include "app/files/project_files.h"
#include "app/files/recovery.h"
#include "app/shell/editor.h"
#include "app/tools/tool_box.h"

#include <QMainWindow>

namespace Ui {
class MainWindow;
}

namespace gouache {

class ErrandControls;
class SimpleView;
struct Errand;

/// Makes the parts of the editor, and wires them together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Editor& editor() { return m_editor; }
    CanvasState& canvas() { return m_canvas; }
    ToolBox& tools() { return m_tools; }
    PaneArea& panes() { return m_panes; }
    ClipPlayer& player() { return m_player; }
    ProjectFiles& files() { return m_files; }
    Recovery& recovery() { return m_recovery; }

    /// Opens a layer for another program, or throws.
    const ErrandControls& runErrand(const Errand& errand);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    SimpleView* fillDocks();
    void fillToolBars();

    std::unique_ptr<Ui::MainWindow> m_ui;
    Editor m_editor;
    CanvasState m_canvas;
    ToolBox m_tools;
    PaneArea m_panes;
    HeldKeys m_heldKeys;
    Playback m_playback;
    ClipPlayer m_player;
    ProjectFiles m_files;
    Outputs m_outputs;
    Recovery m_recovery;
    /// Owns what must go before the members above.
    QObject m_parts;
    bool m_mayClose = false;
};

} // namespace gouache
