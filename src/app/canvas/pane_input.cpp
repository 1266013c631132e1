#include "app/canvas/pane_input.h"

#include "app/canvas/canvas_state.h"
#include "app/canvas/pane.h"

#include <QMouseEvent>

namespace gouache {

PaneInput::PaneInput(Pane& pane, CanvasState& state) : QObject(&pane), m_pane(pane), m_state(state)
{
    pane.setMouseTracking(true);
    pane.setTabletTracking(true);
    pane.installEventFilter(this);
    connect(&state, &CanvasState::showingChanged, this, &PaneInput::showCursor);
    showCursor();
}

bool PaneInput::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const auto* point = event->isSinglePointEvent() ? static_cast<QSinglePointEvent*>(event) : nullptr;
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        press(*point, Device::Mouse);
        break;
    case QEvent::MouseMove:
        move(*point, Device::Mouse);
        break;
    case QEvent::MouseButtonRelease:
        release(*point, Device::Mouse);
        break;
    case QEvent::TabletPress:
        press(*point, Device::Pen);
        break;
    case QEvent::TabletMove:
        move(*point, Device::Pen);
        break;
    case QEvent::TabletRelease:
        release(*point, Device::Pen);
        break;
    case QEvent::Wheel:
        turnWheel(*static_cast<QWheelEvent*>(event));
        break;
    case QEvent::NativeGesture:
        if (const auto* gesture = static_cast<QNativeGestureEvent*>(event);
            gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomBy(gesture->position(), 1 + gesture->value());
        break;
    case QEvent::Leave:
        if (m_doing == Doing::Nothing) {
            m_state.setPointer({});
            m_state.tool->leave();
        }
        return false;
    case QEvent::Hide:
    case QEvent::WindowBlocked:
        endGesture(); // the release will go elsewhere
        return false;
    default:
        return false;
    }
    // Qt sends a tablet event that nobody accepts again as a mouse event.
    event->accept();
    return true;
}

Pointer PaneInput::pointerOf(const QSinglePointEvent& event, Device device) const
{
    const ViewMap map = m_pane.map();
    return {
        .position = map.toPhoto(m_pane.turn().inverted().map(event.position())),
        .pressure = device == Device::Pen ? static_cast<const QTabletEvent&>(event).pressure() : 1,
        .eraserEnd = event.pointerType() == QPointingDevice::PointerType::Eraser,
        .modifiers = event.modifiers(),
        .scale = map.scale,
    };
}

void PaneInput::press(const QSinglePointEvent& event, Device device)
{
    // Some drivers repeat the pen's events as mouse events, which would paint blobs at full pressure.
    constexpr quint64 echoMilliseconds = 60;
    const bool echo =
        device == Device::Mouse && m_lastPenTime != 0 && event.timestamp() - m_lastPenTime < echoMilliseconds;
    if (echo || m_doing != Doing::Nothing)
        return;
    m_pane.setFocus(Qt::MouseFocusReason);
    const bool onlySelects = m_pane.isAlternative();
    Q_EMIT m_pane.chosen();
    move(event, device);
    m_device = device;
    m_button = event.button();
    if (m_button == Qt::MiddleButton || (m_button == Qt::LeftButton && m_state.showing().panning)) {
        m_doing = Doing::Panning;
    } else if (m_button == Qt::LeftButton && !onlySelects) {
        m_doing = Doing::Using;
        m_state.tool->press(pointerOf(event, device));
    }
    showCursor();
}

void PaneInput::move(const QSinglePointEvent& event, Device device)
{
    if (device == Device::Pen)
        m_lastPenTime = event.timestamp();
    if (m_doing != Doing::Nothing && device != m_device)
        return;
    // A menu that opened during the gesture has taken the release.
    if (m_doing != Doing::Nothing && !event.buttons().testFlag(m_button))
        endGesture();
    if (m_doing == Doing::Panning)
        m_state.viewport.panBy(event.position() - m_last);
    m_last = event.position();

    const Pointer pointer = pointerOf(event, device);
    m_state.setPointer(pointer.position, device == Device::Pen);
    m_state.tool->hover(pointer);
    if (m_doing == Doing::Using)
        m_state.tool->drag(pointer);
}

void PaneInput::release(const QSinglePointEvent& event, Device device)
{
    if (device == Device::Pen)
        m_lastPenTime = event.timestamp();
    if (device != m_device || event.button() != m_button)
        return;
    if (std::exchange(m_doing, Doing::Nothing) == Doing::Using)
        m_state.tool->release(pointerOf(event, device));
    showCursor();
}

void PaneInput::endGesture()
{
    if (std::exchange(m_doing, Doing::Nothing) == Doing::Using)
        m_state.tool->release({.position = m_pane.map().toPhoto(m_pane.turn().inverted().map(m_last)), .pressure = 0});
    showCursor();
}

void PaneInput::turnWheel(const QWheelEvent& event)
{
    // X11 reports no phases and often no kind of device. But a wheel, even a fine one, turns one way in whole eighths
    // of a notch, which fingers do only now and then.
    constexpr int eighthOfNotch = 15;
    constexpr quint64 gestureMilliseconds = 300;
    const QPoint turn = event.angleDelta();
    const bool twoFingers = event.phase() != Qt::NoScrollPhase ||
                            event.deviceType() == QInputDevice::DeviceType::TouchPad || turn.x() != 0 ||
                            turn.y() % eighthOfNotch != 0 ||
                            (m_lastFingerTime && event.timestamp() - *m_lastFingerTime < gestureMilliseconds);
    if (twoFingers)
        m_lastFingerTime = event.timestamp();
    if (twoFingers && !event.modifiers().testFlag(Qt::ControlModifier))
        m_state.viewport.panBy(event.pixelDelta().isNull() ? QPointF(turn) / 2 : QPointF(event.pixelDelta()));
    else
        zoomBy(event.position(), std::exp2(event.angleDelta().y() / 120.0 / 4));
}

void PaneInput::zoomBy(QPointF position, double factor)
{
    m_state.viewport.zoomAbout(m_pane.map().toPhoto(position), m_state.viewport.zoom() * factor);
}

void PaneInput::showCursor()
{
    if (m_doing == Doing::Panning)
        m_pane.setCursor(Qt::ClosedHandCursor);
    else
        m_pane.setCursor(m_state.showing().panning ? Qt::OpenHandCursor : Qt::CrossCursor);
}

} // namespace gouache
