#pragma once

#include "app/shell/result_order.h"
#include "methods/regions/inks.h"
#include "model/look.h"

#include <QWidget>

class QGridLayout;
class QMenu;

namespace gouache {

class CanvasState;
class Editor;

/// A poster's inks, while the edited stage has some. Each can be changed, locked, and given an area.
class InkSwatches : public QWidget {
    Q_OBJECT

public:
    InkSwatches(Editor& editor, CanvasState& canvas);

    /// True for the parameters that it edits, which then need no row of their own.
    static bool edits(const Parameter& parameter);

private:
    void refresh();
    void showInks(const Palette& palette);
    QMenu* menuFor(regions::Ink ink, bool locked, QWidget* button);
    void change(regions::Ink ink);
    /// `from` is added to the ink's own area. The whole picture stands for nothing to add.
    void giveArea(regions::Ink ink, const Area& from);
    void edit(const QString& label, const std::function<void(Values&)>& change);

    Editor& m_editor;
    CanvasState& m_canvas;
    ResultOrder m_order;
    QGridLayout* m_grid;
    Key m_shown;
};

} // namespace gouache
