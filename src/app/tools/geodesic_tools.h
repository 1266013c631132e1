#pragma once

#include "app/canvas/tool.h"
#include "app/shell/result_order.h"
#include "document/drag_edit.h"

#include <QPainterPath>

// What the canvas offers for the geodesic method.
namespace gouache {

class Editor;

bool isGeodesic(const Stage* stage);

/// Outlines the pixels that the one under the pointer averages.
class MaskInspector : public Tool {
    Q_OBJECT

public:
    explicit MaskInspector(Editor& editor);

    void hover(const Pointer& pointer) override;
    void leave() override;
    void paint(QPainter& painter, const ViewMap& map) const override;
    QRectF bounds(const ViewMap& map) const override;

private:
    Editor& m_editor;
    ResultOrder m_order;
    QPainterPath m_outline; ///< in the photo's pixels
};

/// Takes the kept tone from the photo.
class TonePicker : public Tool {
    Q_OBJECT

public:
    explicit TonePicker(Document& document) : m_document(document) {}

    void release(const Pointer& pointer) override;

Q_SIGNALS:
    void picked();

private:
    Document& m_document;
};

/// Handles for the ramp's direction and the radial centre, under any tool, while their policy is chosen.
class GeodesicHandles : public Tool {
    Q_OBJECT

public:
    explicit GeodesicHandles(Document& document);

    bool isUnder(const Pointer& pointer) const;

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void paint(QPainter& painter, const ViewMap& map) const override;
    QRectF bounds(const ViewMap& map) const override;

private:
    std::optional<Point> handle() const;
    bool isRamp() const;
    QPainterPath guide(const ViewMap& map) const;

    Document& m_document;
    DragEdit m_drag;
};

} // namespace gouache
