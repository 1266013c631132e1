#pragma once

#include "app/docks/thumbnails.h"

#include <QListWidget>

namespace gouache {

class CanvasState;

/// The stages of the current look as layers, from the first to the last. A row shows the picture after its stage, and
/// its area, which a click gives to the brush.
class StageList : public QListWidget {
    Q_OBJECT

public:
    StageList(Editor& editor, CanvasState& canvas);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    class Delegate;

    void refresh();

    Editor& m_editor;
    CanvasState& m_canvas;
    Thumbnails m_thumbnails;
};

} // namespace gouache
