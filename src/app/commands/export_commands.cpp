#include "app/commands/commands.h"

#include "app/canvas/pane.h"
#include "app/canvas/pane_area.h"
#include "app/canvas/viewport.h"
#include "app/clip/clip_player.h"
#include "app/dialogs/batch_dialog.h"
#include "app/dialogs/export_dialog.h"
#include "app/files/outputs.h"
#include "app/files/project_files.h"
#include "app/files/replacing.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "formats/pictures/qimage.h"
#include "formats/pictures/write.h"
#include "formats/text/translation.h"
#include "jobs/names.h"
#include "jobs/sheet.h"
#include "ui_main_window.h"
#include "video/paths.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMimeData>

namespace gouache {
namespace {

class ExportCommands : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ExportCommands)

public:
    ExportCommands(Editor& editor, const Actions& actions, const Outputs& outputs, const PaneArea& panes,
                   Viewport& viewport, const ClipPlayer& player)
        : QObject(&editor), m_editor(editor), m_outputs(outputs), m_panes(panes), m_viewport(viewport), m_player(player)
    {
        on(actions.exportResult, this, [this] { exportResult(); });
        on(actions.exportSheet, this,
           [this] { askForSheet(tr("Export Contact Sheet"), "-sheet.png", comparedLooks(), SheetLayout::Grid); });
        on(actions.exportFilmstrip, this,
           [this] { askForSheet(tr("Export Filmstrip"), "-filmstrip.png", progression(6), SheetLayout::Row); });
        on(actions.exportSteps, this, [this] { exportSteps(); });
        connect(&editor.document, &Document::changed, this, [&] {
            for (QAction* action : {actions.exportFilmstrip, actions.exportSteps})
                action->setEnabled(editor.document.stage()->timeline().last > 0);
        });
        connect(&editor.document, &Document::opened, this, [this] { m_frame.reset(); });
        connect(&editor.document, &Document::changed, this, [this] {
            if (m_frame != m_editor.document.project().frame && !m_editor.document.dragging())
                followExportSize();
        });
        on(actions.copy, this, [this] { copy(); });
        on(actions.batch, this, [this] { showBatch(); });
    }

private:
    const Project& settledProject() const
    {
        m_editor.document.settle();
        return m_editor.document.project();
    }

    void followExportSize()
    {
        const Project& project = m_editor.document.project();
        const Size photo = project.photo->size();
        m_frame = project.frame;
        try {
            const ExportSettings last = ExportDialog::lastSettings(project.clip.has_value());
            m_viewport.setExported(exportPlacement(project.frame, photo, last).whole);
        } catch (const UsageError&) {
            m_viewport.setExported(photo); // the dialog says what is wrong with that size
        }
    }

    void exportResult()
    {
        const Project project = settledProject();
        const std::shared_ptr<Footage> footage = m_player.footage();
        const ProjectFiles& files = m_outputs.files();
        auto* dialog = new ExportDialog(m_editor, files.suggestion("-gouache"), files.inputs(),
                                        footage ? m_player.range() : FrameRange());
        if (footage)
            dialog->setClip(footage->info());
        connect(dialog, &ExportDialog::chosen, this, [=, this](const QString& chosen, const ExportSettings& settings) {
            followExportSize();
            m_outputs.write(chosen, [=, warn = m_link.sender(), &editor = m_editor](const QString& path,
                                                                                    const RenderOptions& options) {
                if (!footage || !isClipOutput(path))
                    return exportProject(path, project, settings, options);
                for (const Error& warning : exportClip(path, project, *footage, settings, options))
                    warn([&editor, warning] { complain(editor.window(), explanation(warning)); });
            });
        });
        present(dialog);
    }

    /// Those on screen, or every look while there is only one pane.
    std::vector<SheetItem> comparedLooks() const
    {
        const Project& project = settledProject();
        if (m_panes.panes().size() == 1)
            return allLooksOf(project);
        std::vector<SheetItem> looks;
        for (const Pane* pane : m_panes.panes()) {
            const ProjectLook* shown = project.find(pane->look());
            looks.push_back(shown != nullptr ? SheetItem{nameOf(*shown), shown->look, project.masksOf(*shown)}
                                             : SheetItem{tr("Original")});
        }
        return looks;
    }

    std::vector<SheetItem> progression(int count) const
    {
        return progressionOf(settledProject().look(), m_editor.document.stageIndex(), count);
    }

    static QString pictureFilter() { return fileFilter(tr("Pictures"), writtenSuffixes()); }

    void askForSheet(const QString& title, const QString& ending, const std::vector<SheetItem>& looks,
                     SheetLayout layout)
    {
        m_outputs.askAndWrite(title, ending, pictureFilter(),
                              [=, project = settledProject(), settings = ExportDialog::lastSettings()](
                                  const QString& path, const RenderOptions& options) {
                                  exportSheet(path, project, looks, settings, options, layout);
                              });
    }

    void exportSteps()
    {
        const auto take = [this, looks = progression(0), project = settledProject()](const QString& path) {
            const QFileInfo file(path);
            std::vector<SeriesItem> items;
            QStringList paths;
            for (const SheetItem& step : looks) {
                const QString number = QString::number(items.size()).rightJustified(4, u'0');
                paths << file.dir().filePath(file.completeBaseName() + u'_' + number + u'.' + file.suffix());
                items.push_back({paths.back(), step.look});
            }
            whenWritable(m_editor.window(), paths, m_outputs.files().inputs(), [=, this] {
                m_outputs.write(paths.front(), [=, settings = ExportDialog::lastSettings()](
                                                   const QString&, const RenderOptions& options) {
                    exportSeries(items, project, settings, options);
                });
            });
        };
        askFileToWrite(m_editor.window(), tr("Export Numbered Steps"), m_outputs.files().suggestion("-step.png"),
                       pictureFilter(), take);
    }

    void copy()
    {
        m_editor.tasks.run(
            {.label = tr("Copying"), .independent = true},
            [&editor = m_editor, project = settledProject()](const Tasks::Control& control) -> Tasks::Finish {
                const Picture picture = renderPicture(exportRequest(project, {}), 8,
                                                      {control.stop, control.progress, &editor.scheduler.cache()});
                // Encoded here, or Qt would do it on the GUI thread when another program pastes.
                const auto png = QByteArray::fromStdString(encodePicture(picture, {}, control.stop));
                return [&editor, png, image = toQImage(picture)] {
                    auto* data = new QMimeData;
                    data->setData(QStringLiteral("image/png"), png);
                    data->setImageData(image);
                    QGuiApplication::clipboard()->setMimeData(data);
                    Q_EMIT editor.said(tr("The result is on the clipboard."));
                };
            });
    }

    /// The dialog is kept, so that its queue goes on while it is closed.
    void showBatch()
    {
        if (m_batch == nullptr)
            m_batch = new BatchDialog(m_editor, m_outputs.files());
        m_batch->show();
        m_batch->raise();
    }

    Editor& m_editor;
    const Outputs& m_outputs;
    const PaneArea& m_panes;
    Viewport& m_viewport;
    std::optional<Frame> m_frame; ///< for which the viewport knows the export's size
    const ClipPlayer& m_player;
    BatchDialog* m_batch = nullptr;
    GuiLink m_link;
};

} // namespace

void connectExportCommands(Editor& editor, const Actions& actions, const Outputs& outputs, const PaneArea& panes,
                           Viewport& viewport, const ClipPlayer& player)
{
    new ExportCommands(editor, actions, outputs, panes, viewport, player);
}

} // namespace gouache
