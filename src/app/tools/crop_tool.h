#pragma once

#include "app/canvas/tool.h"
#include "document/drag_edit.h"
#include "model/cropping.h"

namespace gouache {

/// Moves and resizes the project's frame, which the panes draw. Ctrl+drag along a horizon or an upright levels it.
class CropTool : public Tool {
    Q_OBJECT

public:
    explicit CropTool(Document& document);

    /// Keeps the sheet's long side this many times its short one. 0 leaves it free.
    void setProportion(double proportion);
    double proportion() const { return m_proportion; }
    /// From landscape to portrait, or back.
    void swapSides();
    void reset();
    Document::Change angleChange(double degrees);
    Document::Change marginChange(double percent);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void paint(QPainter& painter, const ViewMap& map) const override;
    QRectF bounds(const ViewMap& map) const override;

Q_SIGNALS:
    void proportionChanged();

private:
    struct Drag {
        Frame start;
        Point from; ///< in the straightened picture
        Grip grip;
        bool anew = false; ///< it draws another crop, whose corner is `from`
    };

    Size photo() const;
    double shapeFor(const Frame& frame) const;
    Point straightened(const Pointer& pointer) const;
    void followDocument();
    /// A change from the frame that the artist last drew, so that a crop which had to shrink can grow back.
    Document::Change fromDrawn(std::function<Frame(Frame drawn, const Frame& now)> change);

    Document& m_document;
    DragEdit m_edit;
    double m_proportion = 0;
    std::optional<Drag> m_drag;
    std::vector<Point> m_level; ///< the ends of the line being drawn
    Frame m_drawn;
    Frame m_derived; ///< what fromDrawn() last made of it
};

} // namespace gouache
