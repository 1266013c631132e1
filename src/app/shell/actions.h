#pragma once

#include <QAction>

#include <functional>

namespace Ui {
class MainWindow;
}

namespace gouache {

/// The actions and menus of ui/main_window.ui, as members. Include "ui_main_window.h" to name one.
using Actions = Ui::MainWindow;

/// Runs `slot` when the action is triggered, for as long as `owner` lives.
inline void on(QAction* action, QObject* owner, std::function<void()> slot)
{
    QObject::connect(action, &QAction::triggered, owner, std::move(slot));
}

} // namespace gouache
