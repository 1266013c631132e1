#pragma once

#include "app/shell/actions.h"

#include <QList>
#include <QObject>

class QMainWindow;

namespace gouache {

class SimplePanel;

/// Folds the window down to what a newcomer needs, until All Controls is chosen. The menus always hold everything.
class SimpleView : public QObject {
    Q_OBJECT

public:
    /// `panel` takes the place of the widgets in `folded`.
    SimpleView(QMainWindow& window, const Actions& actions, SimplePanel& panel, QList<QWidget*> folded);

    /// For when the docks and toolbars have been put back as they were saved.
    void foldPanels();
    /// A tool from the menus brings its options along.
    void followTool();

private:
    bool simple() const;
    void switchView();
    void arrange();

    QMainWindow& m_window;
    const Actions& m_actions;
    SimplePanel& m_panel;
    QList<QWidget*> m_folded;
    QAction* m_layoutButtons = nullptr;
    QAction* m_compareButton = nullptr;
};

} // namespace gouache
