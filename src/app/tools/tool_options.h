#pragma once

#include <QWidget>

#include <memory>

namespace Ui {
class PenOptions;
class ToolOptions;
} // namespace Ui

namespace gouache {

class CanvasState;
class Editor;
class ToolBox;

/// The row of settings for the chosen tool.
class ToolOptions : public QWidget {
    Q_OBJECT

public:
    ToolOptions(Editor& editor, CanvasState& canvas, ToolBox& tools, QAction* overlay);
    ~ToolOptions() override;

private:
    void showTargets();
    void refresh();

    Editor& m_editor;
    CanvasState& m_canvas;
    ToolBox& m_tools;
    std::unique_ptr<Ui::ToolOptions> m_ui;
    std::unique_ptr<Ui::PenOptions> m_pen;
    QStringList m_targets;
};

} // namespace gouache
