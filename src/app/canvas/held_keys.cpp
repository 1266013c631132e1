#include "app/canvas/held_keys.h"

#include "app/canvas/canvas_state.h"

#include <QAbstractSpinBox>
#include <QAction>
#include <QCoreApplication>
#include <QKeyEvent>

namespace gouache {

HeldKeys::HeldKeys(QWidget& panes, CanvasState& canvas, QAction& original)
    : m_panes(panes), m_canvas(canvas), m_original(original)
{
    // The action only holds the key, so that it can be listed and changed like any other.
    original.setShortcutContext(Qt::WidgetShortcut);
    QCoreApplication::instance()->installEventFilter(this);
}

bool HeldKeys::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::WindowDeactivate && watched == m_panes.window())
        releaseAll();
    if (!watched->isWidgetType() ||
        (type != QEvent::KeyPress && type != QEvent::KeyRelease && type != QEvent::ShortcutOverride))
        return false;
    const auto* receiver = static_cast<QWidget*>(watched);
    // Enter chooses from an open list, and must not also play.
    if (type == QEvent::ShortcutOverride && receiver->window()->windowType() == Qt::Popup)
        event->accept();
    return receiver->window() == m_panes.window() && m_panes.isVisible() &&
           handle(*receiver, *static_cast<QKeyEvent*>(event));
}

bool HeldKeys::handle(const QWidget& receiver, QKeyEvent& event)
{
    if (event.type() == QEvent::ShortcutOverride) {
        // Enter confirms a number or a thumbnail, rather than playing.
        const bool takesEnter =
            qobject_cast<const QAbstractSpinBox*>(&receiver) != nullptr || receiver.inherits("gouache::ThumbnailList");
        const bool taken = takesEnter && (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter);
        if (taken)
            event.accept();
        // A number field would take every letter, and so keep the tools' keys from working.
        const bool toolKey = qobject_cast<const QAbstractSpinBox*>(&receiver) != nullptr &&
                             !event.modifiers().testFlag(Qt::ControlModifier) && event.text().size() == 1 &&
                             (event.text().front().isLetter() || QStringView(u"[]{}").contains(event.text()));
        return taken || toolKey;
    }

    const bool down = event.type() == QEvent::KeyPress;
    const bool overCanvas = m_panes.underMouse() || m_panes.isAncestorOf(&receiver) || m_canvas.showing().panning;
    if (event.key() == Qt::Key_Space && overCanvas &&
        !(receiver.inherits("QAbstractButton") && !m_panes.underMouse())) {
        if (!event.isAutoRepeat())
            m_canvas.set(&CanvasState::Showing::panning, down);
        return true;
    }

    const QKeySequence keys = m_original.shortcut();
    const bool isOriginal = !keys.isEmpty() && event.key() == keys[0].key() &&
                            (event.modifiers() & keys[0].keyboardModifiers()) == keys[0].keyboardModifiers();
    if (!isOriginal && (m_originalKey == 0 || down))
        return false;
    // With AltGr or Shift, the key may come up as another one, so any release ends it.
    if (!event.isAutoRepeat()) {
        m_originalKey = down ? event.key() : 0;
        m_original.setChecked(down);
    }
    return isOriginal;
}

void HeldKeys::releaseAll()
{
    m_canvas.set(&CanvasState::Showing::panning, false);
    if (std::exchange(m_originalKey, 0) != 0)
        m_original.setChecked(false);
}

} // namespace gouache
