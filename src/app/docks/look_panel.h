#pragma once

#include "app/shell/actions.h"
#include "model/project_looks.h"

#include <QWidget>

class QComboBox;

namespace Ui {
class LookPanel;
}

namespace gouache {

class CanvasState;
class Editor;
class ParameterRow;

/// The stages of the current look, and the method and settings of the one that is edited.
class LookPanel : public QWidget {
    Q_OBJECT

public:
    LookPanel(Editor& editor, const Actions& actions, CanvasState& canvas);
    ~LookPanel() override;

private:
    void connectMethods();
    void connectStack();
    void connectSettings();
    void offer(QComboBox* box, std::span<const Choice> choices, const std::function<void(Project&, int)>& change);
    void refresh();
    void buildRows(const Method& method);

    Editor& m_editor;
    QAction* m_pickTone;
    std::unique_ptr<Ui::LookPanel> m_ui;
    const Method* m_method = nullptr; ///< whose rows are built
    std::vector<ParameterRow*> m_rows;
    Shelf m_shelf;
};

} // namespace gouache
