#pragma once

#include "app/canvas/tool.h"

namespace gouache {

class BrushState;
class CanvasState;
class Editor;

/// Gives the brush the colour under a click: the photo's for colour under the look, and otherwise the result's.
class Eyedropper : public Tool {
    Q_OBJECT

public:
    Eyedropper(Editor& editor, CanvasState& canvas, BrushState& brush);

    void press(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override { Q_EMIT used(); }

Q_SIGNALS:
    void used();

private:
    Editor& m_editor;
    CanvasState& m_canvas;
    BrushState& m_brush;
};

} // namespace gouache
