#pragma once

#include <QWidget>

class QGridLayout;
class QMenu;
class QRadioButton;
class QScrollArea;
class QToolButton;

namespace gouache {

class CanvasState;
class Editor;
class NumberSlider;

/// A row for each mask in use, which says whether it shows and whether the tools work on it, and its strength.
class MaskPanel : public QWidget {
    Q_OBJECT

public:
    /// An action of `menu` that has a mask's name as its data becomes a button in that mask's row.
    MaskPanel(Editor& editor, CanvasState& canvas, QMenu* menu);

private:
    struct Row {
        std::string mask;
        QToolButton* visible;
        QRadioButton* chosen;
    };

    std::vector<std::string> masksInUse() const;
    void buildRows(const std::vector<std::string>& masks);
    void addRow(QGridLayout& grid, const std::string& mask);
    void refresh();

    Editor& m_editor;
    CanvasState& m_canvas;
    QMenu* m_menu;
    QScrollArea* m_scroll;
    NumberSlider* m_strength;
    std::vector<Row> m_rows;
};

} // namespace gouache
