#pragma once

#include "app/shell/actions.h"

#include <QWidget>

#include <memory>

class QToolButton;

namespace Ui {
class PenOptions;
class ToolOptions;
} // namespace Ui

namespace gouache {

class CanvasState;
class ColorButton;
class Editor;
class ToolBox;

/// The row of settings for the chosen tool.
class ToolOptions : public QWidget {
    Q_OBJECT

public:
    ToolOptions(Editor& editor, CanvasState& canvas, ToolBox& tools, const Actions& actions);
    ~ToolOptions() override;

private:
    void showTargets();
    void refresh();

    Editor& m_editor;
    CanvasState& m_canvas;
    ToolBox& m_tools;
    std::unique_ptr<Ui::ToolOptions> m_ui;
    std::unique_ptr<Ui::PenOptions> m_pen;
    ColorButton* m_color;
    QToolButton* m_eyedropper;
    QWidget* m_crop;
    QStringList m_targets;
};

} // namespace gouache
