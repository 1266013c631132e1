#pragma once

#include "app/canvas/tool.h"
#include "document/document.h"
#include "masks/stroke.h"
#include "model/painting.h"

namespace gouache {

class BrushState;
class CanvasState;

/// Paints the target mask. Shift+click draws a straight line from the last stroke, and Shift+drag changes the size.
class BrushTool : public Tool {
    Q_OBJECT

public:
    BrushTool(Document& document, CanvasState& canvas, BrushState& brush);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void paint(QPainter& painter, const ViewMap& map) const override;
    QRectF bounds(const ViewMap& map) const override;

private:
    struct ShiftPress {
        Pointer at;
        double size;
        bool resizing = false;
    };

    void begin(const Pointer& pointer);
    void publish();
    void end();
    bool showsOwnPaint() const;
    std::optional<Point> outlineCentre() const;

    Document& m_document;
    CanvasState& m_canvas;
    BrushState& m_brush;
    std::optional<Document::Gesture> m_gesture;
    std::optional<Stroke> m_stroke;
    std::string m_target;
    bool m_laysColor = false; ///< the stroke is then its own coverage, and not the whole mask
    Mask m_laid;
    std::optional<ShiftPress> m_shift;
    std::optional<Point> m_lastEnd;
};

} // namespace gouache
