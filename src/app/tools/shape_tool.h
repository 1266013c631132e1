#pragma once

#include "app/canvas/tool.h"
#include "app/tools/mask_editor.h"

#include <QPainterPath>

namespace gouache {

class BrushState;

/// Turns one drag into a shape, and lays that on the target mask with the brush's strength.
class ShapeTool : public Tool {
    Q_OBJECT

public:
    enum class Shape { LinearGradient, RadialGradient, Lasso, SubjectBox, SubjectScribble, Eye };

    ShapeTool(Shape shape, MaskEditor& masks, const BrushState& brush);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void paint(QPainter& painter, const ViewMap& map) const override;
    QRectF bounds(const ViewMap& map) const override;

private:
    bool isGradient() const { return m_shape == Shape::LinearGradient || m_shape == Shape::RadialGradient; }
    QPainterPath outline(const ViewMap& map) const;
    MaskEditor::Operation operation() const;

    Shape m_shape;
    MaskEditor& m_masks;
    const BrushState& m_brush;
    Pointer m_start;
    std::vector<Point> m_points;
    bool m_moved = false;
};

} // namespace gouache
