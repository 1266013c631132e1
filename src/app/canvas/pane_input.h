#pragma once

#include "app/canvas/tool.h"

class QSinglePointEvent;
class QWheelEvent;

namespace gouache {

class CanvasState;
class Pane;

/// Turns a pane's mouse, pen, wheel and pinch events into zooming, panning and calls of the tool.
class PaneInput : public QObject {
    Q_OBJECT

public:
    PaneInput(Pane& pane, CanvasState& state);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Device { Mouse, Pen };
    enum class Doing { Nothing, Using, Panning };

    Pointer pointerOf(const QSinglePointEvent& event, Device device) const;
    void press(const QSinglePointEvent& event, Device device);
    void move(const QSinglePointEvent& event, Device device);
    void release(const QSinglePointEvent& event, Device device);
    void endGesture();
    void turnWheel(const QWheelEvent& event);
    void zoomBy(QPointF position, double factor);
    void showCursor();

    Pane& m_pane;
    CanvasState& m_state;
    Doing m_doing = Doing::Nothing;
    Device m_device = Device::Mouse; ///< the one that the gesture belongs to
    Qt::MouseButton m_button = Qt::NoButton;
    QPointF m_last;
    quint64 m_lastPenTime = 0;
    std::optional<quint64> m_lastFingerTime;
};

} // namespace gouache
