#pragma once

#include "app/shell/actions.h"

#include <QByteArray>
#include <QObject>

class QMainWindow;

namespace gouache {

class Editor;

/// The arrangement of the window's panels. It is remembered, and put away while nothing is open or only the canvas
/// is wanted.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace(QMainWindow& window, const Actions& actions, Editor& editor, QWidget& canvas);

Q_SIGNALS:
    void panelsRestored();

private:
    void showPanels(bool shown);
    void enableActions(bool open);
    void remember();

    QMainWindow& m_window;
    const Actions& m_actions;
    QByteArray m_putAway; ///< the arrangement to come back to; empty while the panels are shown
};

} // namespace gouache
