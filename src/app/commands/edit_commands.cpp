#include "app/commands/commands.h"

#include "app/dialogs/help_dialogs.h"
#include "app/dialogs/preferences_dialog.h"
#include "app/dialogs/shortcuts_dialog.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "ui_main_window.h"

#include <QCoreApplication>

namespace gouache {
namespace {

struct EditCommands {
    Q_DECLARE_TR_FUNCTIONS(EditCommands)
};

void showHistory(const Editor& editor, const Actions& actions)
{
    const History::Step* undoable = editor.document.history().undoable();
    const History::Step* redoable = editor.document.history().redoable();
    QAction* undo = actions.undo;
    QAction* redo = actions.redo;
    undo->setEnabled(undoable != nullptr || editor.document.during(Document::GestureKind::Playback));
    redo->setEnabled(redoable != nullptr);
    undo->setText(undoable != nullptr ? EditCommands::tr("&Undo %1").arg(withoutMnemonics(undoable->label))
                                      : EditCommands::tr("&Undo"));
    redo->setText(redoable != nullptr ? EditCommands::tr("&Redo %1").arg(withoutMnemonics(redoable->label))
                                      : EditCommands::tr("&Redo"));
}

} // namespace

void connectEditCommands(Editor& editor, const Actions& actions)
{
    on(actions.undo, &editor, [&editor] { editor.document.undo(); });
    on(actions.redo, &editor, [&editor] { editor.document.redo(); });
    actions.redo->setShortcuts({actions.redo->shortcut(), Qt::CTRL | Qt::Key_Y});
    QObject::connect(&editor.document, &Document::changed, &editor, [&] { showHistory(editor, actions); });

    on(actions.preferences, &editor, [&editor] { present(new PreferencesDialog(editor)); });
    on(actions.shortcuts, &editor, [&editor] { present(new ShortcutsDialog(editor.window())); });
    on(actions.manual, &editor, [&editor] { showManual(editor.window()); });
    on(actions.about, &editor, [&editor] { showAbout(editor.window()); });
}

} // namespace gouache
