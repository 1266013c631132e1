#include "app/commands/commands.h"

#include "app/hosts/installing.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "ui_main_window.h"

#include <QCoreApplication>

namespace gouache {

void connectPluginCommands(Editor& editor, const Actions& actions)
{
    const auto offer = [&editor](QAction* action, QString (*install)()) {
        on(action, &editor, [&editor, install] {
            editor.tasks.run({.writes = true}, [&editor, install](const Tasks::Control&) -> Tasks::Finish {
                return [&editor, next = install()] {
                    inform(editor.window(),
                           QCoreApplication::translate("Installing", "The plug-in is installed. %1").arg(next));
                };
            });
        });
    };
    offer(actions.installForKrita, installKritaPlugin);
    offer(actions.installForGimp, installGimpPlugin);
}

} // namespace gouache
