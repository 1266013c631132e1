#pragma once

#include "app/canvas/tool.h"
#include "app/shell/result_order.h"

namespace gouache {

class CanvasState;
class Editor;

/// Shows the field of the drawn directions as short dashes, while that is the mask being painted.
class DirectionMarks : public Tool {
    Q_OBJECT

public:
    DirectionMarks(Editor& editor, CanvasState& canvas);

    void paint(QPainter& painter, const ViewMap& map) const override;

private:
    void refresh();
    void show(const Image& field);

    Editor& m_editor;
    CanvasState& m_canvas;
    ResultOrder m_order;
    Key m_ordered;
    Image m_field;
    double m_scale = 1; ///< base pixels for each pixel of the photo
};

} // namespace gouache
