#pragma once

#include "app/hosts/errand.h"
#include "app/shell/actions.h"

#include <QObject>

namespace gouache {

class Editor;

/// Turns the window to one errand: Done and Cancel take the place of Export, and nothing else can be opened.
class ErrandControls : public QObject {
    Q_OBJECT

public:
    ErrandControls(Editor& editor, const Actions& actions, Errand errand);

    bool delivered() const { return m_delivered; }

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void deliver();
    void leave();

    Editor& m_editor;
    Errand m_errand;
    std::optional<Stop> m_delivery; ///< while the result is being written
    bool m_delivered = false;
};

} // namespace gouache
