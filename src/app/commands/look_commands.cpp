#include "app/commands/commands.h"

#include "app/files/outputs.h"
#include "app/files/project_files.h"
#include "app/hosts/selection.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "formats/recipes/recipe_file.h"
#include "formats/text/translation.h"
#include "jobs/command.h"
#include "jobs/names.h"
#include "jobs/presets.h"
#include "methods/methods.h"
#include "model/project_looks.h"
#include "ui_main_window.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>

namespace gouache {
namespace {

/// Such as "Flow 2": the name with the lowest number that no look has yet.
std::string numberedName(const Project& project, const QString& stem)
{
    for (int number = 1;; ++number) {
        std::string name = QStringLiteral("%1 %2").arg(stem, QString::number(number)).toStdString();
        if (std::ranges::find(project.looks, name, &ProjectLook::name) == project.looks.end())
            return name;
    }
}

class LookCommands : public QObject {
    Q_DECLARE_TR_FUNCTIONS(LookCommands)

public:
    LookCommands(Editor& editor, const Actions& actions, const Outputs& outputs)
        : QObject(&editor), m_editor(editor), m_outputs(outputs)
    {
        const auto pin = [](Project& project) {
            return pinLook(project, project.current, numberedName(project, nameOf(*project.find(project.current))));
        };
        onEdit(actions.pinLook, tr("Pin Look"), pin);
        onEdit(actions.pinWithMasks, tr("Pin Look"), [pin](Project& project) {
            const int id = pin(project);
            project.find(id)->masks = project.currentMasks();
        });
        onEdit(actions.duplicateLook, tr("Duplicate Look"),
               [pin](Project& project) { project.current = pin(project); });
        onEdit(actions.keepMasks, tr("Keep Masks"), [](Project& project) {
            std::optional<Masks>& own = project.find(project.current)->masks;
            own = own ? std::nullopt : std::optional(project.masks);
            makeEditable(project);
        });
        onEdit(actions.resetLook, tr("Reset Look"),
               [](Project& project) { project.look() = project.find(project.current)->initial.value(); });
        onEdit(actions.newVariation, tr("New Variation"),
               [](Project& project) { project.look() = varied(project.look(), 1); });
        onEdit(actions.deleteLook, tr("Delete Look"), [](Project& project) { removeLook(project, project.current); });
        onEdit(actions.moveLookLeft, tr("Move Look"), [](Project& project) { moveLook(project, project.current, -1); });
        onEdit(actions.moveLookRight, tr("Move Look"), [](Project& project) { moveLook(project, project.current, 1); });
        on(actions.renameLook, this, [this] { rename(); });
        on(actions.savePreset, this, [this] { askPresetName(); });
        on(actions.openRecipe, this, [this] { openRecipe(); });
        on(actions.saveRecipe, this, [this] { saveRecipe(); });
        on(actions.copyCommand, this, [this] { copyCommand(); });
        addMethods(*actions.methodMenu);
        connect(&editor.document, &Document::changed, this, [this, &actions] { enable(actions); });
    }

private:
    const ProjectLook& current() const
    {
        return *m_editor.document.project().find(m_editor.document.project().current);
    }

    void enable(const Actions& actions) const
    {
        const bool isStill = !m_editor.document.project().clip;
        for (QAction* action : {actions.renameLook, actions.duplicateLook, actions.deleteLook, actions.moveLookLeft,
                                actions.moveLookRight})
            action->setEnabled(current().pinned());
        actions.pinWithMasks->setEnabled(isStill);
        actions.keepMasks->setEnabled(isStill && current().pinned());
        actions.keepMasks->setChecked(current().masks.has_value());
        actions.resetLook->setEnabled(current().initial && current().initial != current().look);
        actions.newVariation->setEnabled(hasSeed(current().look));
    }

    void addMethods(QMenu& menu)
    {
        int digit = Qt::Key_1;
        for (const Method* method : publishedMethods()) {
            auto* action = new QAction(translated(method->info().name), m_editor.window());
            action->setObjectName(QStringLiteral("method_") + QString::fromStdString(std::string(method->info().id)));
            action->setToolTip(translated(method->info().summary));
            action->setShortcut(QKeySequence(Qt::ALT | Qt::Key(digit++)));
            onEdit(action, tr("Switch Look"),
                   [method](Project& project) { project.current = workingLook(project, *method).id; });
            menu.addAction(action);
        }
    }

    static QString recipeFilter() { return fileFilter(tr("Recipes"), {"json"}); }

    void onEdit(QAction* action, const QString& label, const Document::Change& change)
    {
        on(action, this, [=, this] { m_editor.tryEdit(label, change); });
    }

    void rename()
    {
        askName(m_editor.window(), tr("Rename Look"), nameOf(current()), [this](const QString& name) {
            m_editor.document.edit(tr("Rename Look"), [&](Project& project) {
                ProjectLook& entry = *project.find(project.current);
                entry.name = name.toStdString();
                entry.initial.reset(); // with a name of the artist's, it is there to stay
            });
        });
    }

    void askPresetName()
    {
        m_editor.document.settle();
        askName(m_editor.window(), tr("Save Preset"), nameOf(current()),
                [this, look = current().look](const QString& name) { keepPreset(name, look, false); });
    }

    void keepPreset(const QString& name, const Look& look, bool replace)
    {
        const auto askToReplace = [=, this] {
            ask(m_editor.window(), tr("Replace the preset \"%1\"?").arg(name),
                tr("You have a preset of this name already."),
                {{tr("Replace"), Answer::Role::Accept, [=, this] { keepPreset(name, look, true); }},
                 {tr("Cancel"), Answer::Role::Reject}});
        };
        m_editor.tasks.run({.writes = true}, [=, this](const Tasks::Control&) -> Tasks::Finish {
            if (!replace && std::ranges::count(savedPresets(), name, &Preset::name) > 0)
                return askToReplace;
            savePreset(name, look);
            return [=, this] { Q_EMIT m_editor.said(tr("\"%1\" is now among your presets.").arg(name)); };
        });
    }

    void openRecipe()
    {
        askFileToOpen(
            m_editor.window(), tr("Open Recipe"), {recipeFilter()}, [&editor = m_editor](const QString& path) {
                editor.tasks.run({.label = tr("Opening")}, [&editor, path](const Tasks::Control&) -> Tasks::Finish {
                    return [&editor, look = readRecipe(path)] {
                        editor.tryEdit(tr("Open Recipe"), [&](Project& project) {
                            tryLook(project, {look.name, fittedToSelection(look.look, project.masks)});
                        });
                    };
                });
            });
    }

    void saveRecipe()
    {
        m_editor.document.settle();
        m_outputs.askAndWrite(tr("Save Recipe"), ".json", recipeFilter(),
                              [entry = current()](const QString& path, const RenderOptions&) {
                                  writeRecipe(path, entry.look, QString::fromStdString(entry.name));
                              });
    }

    void copyCommand()
    {
        m_editor.document.settle();
        const Project& project = m_editor.document.project();
        const ShellCommand command =
            commandFor(project, m_outputs.files().sourcePath(),
                       m_outputs.files().suggestion(project.clip ? "-gouache.mp4" : "-gouache.png"));
        const auto copy = [&editor = m_editor, command] {
            QGuiApplication::clipboard()->setText(command.text);
            Q_EMIT editor.said(tr("The command is on the clipboard."));
        };
        if (command.sideFiles.empty())
            return copy();

        QStringList paths;
        for (const SideFile& file : command.sideFiles)
            paths << QDir::toNativeSeparators(file.path);
        const auto write = [this, copy, command, project] {
            m_editor.tasks.run({.label = tr("Exporting"), .writes = true}, [=](const Tasks::Control&) -> Tasks::Finish {
                writeSideFiles(command, project);
                return copy;
            });
        };
        ask(m_editor.window(), tr("The command needs these files to reproduce your work. Write them?"),
            paths.join(u'\n'),
            {{tr("Write and Copy"), Answer::Role::Accept, write}, {tr("Cancel"), Answer::Role::Reject}});
    }

    Editor& m_editor;
    const Outputs& m_outputs;
};

} // namespace

void connectLookCommands(Editor& editor, const Actions& actions, const Outputs& outputs)
{
    new LookCommands(editor, actions, outputs);
}

} // namespace gouache
