#include "app/commands/commands.h"

#include "app/canvas/canvas_state.h"
#include "app/dialogs/mask_edit_dialog.h"
#include "app/files/outputs.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "core/error.h"
#include "core/photo.h"
#include "document/stage_edits.h"
#include "formats/pictures/mask_file.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "formats/text/translation.h"
#include "jobs/names.h"
#include "jobs/treatment.h"
#include "masks/edits.h"
#include "masks/shapes.h"
#include "model/areas.h"
#include "model/project_looks.h"
#include "ui_main_window.h"

#include <QCoreApplication>

namespace gouache {
namespace {

class MaskCommands : public QObject {
    Q_DECLARE_TR_FUNCTIONS(MaskCommands)

public:
    MaskCommands(Editor& editor, const Actions& actions, const Outputs& outputs, CanvasState& canvas, MaskEditor& masks)
        : QObject(&masks), m_editor(editor), m_outputs(outputs), m_canvas(canvas), m_masks(masks)
    {
        onEdit(actions.fillMask, tr("Fill Mask"),
               [](const Mask&, const Photo& photo, const Stop&) { return filledMask(photo.size()); });
        onEdit(actions.clearMask, tr("Clear Mask"), [](const Mask&, const Photo&, const Stop&) { return Mask(); });
        onEdit(actions.invertMask, tr("Invert Mask"),
               [](const Mask& mask, const Photo& photo, const Stop&) { return inverted(mask, photo.size()); });
        on(actions.featherMask, this, [this] { askRadius(tr("Feather Mask"), feathered); });
        on(actions.growMask, this, [this] { askRadius(tr("Grow Mask"), grown); });
        on(actions.shrinkMask, this, [this] { askRadius(tr("Shrink Mask"), shrunk); });
        on(actions.maskFromTones, this, [this] { askTones(); });
        connect(actions.copyMaskMenu, &QMenu::aboutToShow, this,
                [this, &actions] { offerCopies(*actions.copyMaskMenu); });
        on(actions.releaseHolds, this, [this] { releaseHolds(); });
        actions.releaseHolds->setData(QString::fromStdString(std::string(channel::hold)));
        on(actions.newArea, this, [this] { newArea(); });
        on(actions.renameArea, this, [this] { askAreaName(); });
        on(actions.removeArea, this, [this] { dropArea(); });
        addStarts(actions);
        on(actions.importMask, this, [this] { importMask(); });
        on(actions.exportMask, this, [this] { exportMask(); });
        connect(&editor.document, &Document::changed, this, [this, &actions] { enable(actions); });
        connect(&canvas, &CanvasState::showingChanged, this, [this, &actions] { enable(actions); });
    }

private:
    const std::string& target() const { return m_canvas.showing().target; }

    void enable(const Actions& actions) const
    {
        const Document& document = m_editor.document;
        if (!document.isOpen())
            return;
        actions.releaseHolds->setEnabled(!document.stage()->holds.empty());
        // These would show colour where none was laid.
        for (QAction* action : {actions.fillMask, actions.invertMask, actions.featherMask, actions.growMask,
                                actions.maskFromTones, actions.importMask})
            action->setEnabled(!isKind(target(), Channel::Kind::Paint));
        actions.renameArea->setEnabled(channelNamed(target()) == nullptr);
        actions.removeArea->setEnabled(isArea(target()) && !document.project().currentMasks()[target()].automatic);
        actions.removeArea->setText(isFoundArea(target()) ? tr("Find the Area Again") : tr("Delete Area"));
    }

    Mask currentMask() const { return maskOf(m_editor.document.project(), target(), m_editor.document.stageIndex()); }

    void onEdit(QAction* action, const QString& label, const MaskEditor::Operation& operation)
    {
        on(action, this, [=, this] { m_masks.apply(label, operation); });
    }

    void askRadius(const QString& title, Mask (*edit)(const Mask&, double, const Stop&))
    {
        const double edge = std::max(m_editor.document.project().photo->size().longEdge(), 100);
        const MaskEditDialog::Number radius{tr("Radius"),
                                            tr("How far the edge of the mask moves or fades, in pixels of the photo"),
                                            {.slider = {1, std::round(edge / 8)},
                                             .logarithmic = true,
                                             .suffix = tr(" px"),
                                             .initial = std::round(edge / 100)}};
        const auto operation = [edit](const std::vector<double>& values) {
            return [edit, values](const Mask& mask, const Photo&, const Stop& stop) {
                return edit(mask, values[0], stop);
            };
        };
        present(new MaskEditDialog(title, {radius}, operation, m_masks, m_editor.window()));
    }

    void askTones()
    {
        const QString percent = QStringLiteral("%");
        const std::vector<MaskEditDialog::Number> numbers = {
            {tr("Darkest"), tr("The darkest tone in the mask"), {.suffix = percent, .initial = 0}},
            {tr("Lightest"), tr("The lightest tone in the mask"), {.suffix = percent, .initial = 35}},
            {tr("Softness"),
             tr("How far beyond each end the mask fades out"),
             {.slider = {0, 50}, .suffix = percent, .initial = 10}},
        };
        const auto operation = [](const std::vector<double>& values) {
            const ToneRange range{std::min(values[0], values[1]) / 100, std::max(values[0], values[1]) / 100,
                                  values[2] / 100};
            return
                [range](const Mask&, const Photo& photo, const Stop& stop) { return maskOfTones(photo, range, stop); };
        };
        present(new MaskEditDialog(tr("Mask from Tones"), numbers, operation, m_masks, m_editor.window()));
    }

    void offerCopies(QMenu& menu)
    {
        menu.clear();
        for (const auto& entry : m_editor.document.project().currentMasks()) {
            const auto copy = [this, name = entry.first] {
                m_masks.apply(tr("Copy Mask"), name,
                              [mask = currentMask()](const Mask&, const Photo&, const Stop&) { return mask; });
            };
            const bool colored = isKind(entry.first, Channel::Kind::Paint) || isKind(entry.first, Channel::Kind::Plane);
            if (entry.first != target() && !colored && m_editor.document.isOpen())
                menu.addAction(withoutMnemonics(maskName(entry.first)), this, copy);
        }
    }

    void releaseHolds()
    {
        Document& document = m_editor.document;
        document.edit(tr("Release Holds"), ofStage(document, [](Stage& stage) { stage.holds.clear(); }));
    }

    /// Find Subject and Find Eyes, which leave the tools on the mask that they were on.
    void addStarts(const Actions& actions)
    {
        QAction* first = actions.maskMenu->actions().front();
        for (const Channel& channel : channels()) {
            if (channel.startArea.empty())
                continue;
            auto* action = new QAction(translated(channel.startLabel), m_editor.window());
            QString name = QString::fromStdString(std::string(channel.option));
            action->setObjectName("auto" + name.replace(0, 1, name.front().toUpper()));
            action->setToolTip(tr("Paint %1 on the mask %2").arg(maskName(channel.startArea), maskName(channel.key)));
            action->setData(QString::fromStdString(std::string(channel.key)));
            on(action, this, [this, &channel] { offerStart(channel); });
            actions.maskMenu->insertAction(first, action);
        }
    }

    void offerStart(const Channel& channel)
    {
        const auto start = [this, &channel](Combine how) {
            const MaskChannel area = m_editor.document.project().currentMasks()[channel.startArea];
            m_masks.apply(translated(channel.startLabel), channel.key,
                          [&channel, area, how](const Mask& mask, const Photo& photo, const Stop& stop) {
                              const Mask found = area.automatic ? foundArea(photo, channel.startArea, stop) : area.mask;
                              if (found.blank())
                                  throw Error(translatable("MaskCommands",
                                                           "Nothing was found. Click an eye with the Eye "
                                                           "tool, or box the subject with the Subject tool."));
                              return combine(mask, found, how);
                          });
        };
        if (m_editor.document.project().currentMasks()[channel.key].mask.blank())
            return start(Combine::Add);
        ask(m_editor.window(), tr("Add it to what you have painted?"),
            tr("The mask %1 has paint on it already.").arg(maskName(channel.key)),
            {{tr("Add"), Answer::Role::Accept, [start] { start(Combine::Add); }},
             {tr("Replace"), Answer::Role::Destroy, [start] { start(Combine::Replace); }},
             {tr("Cancel"), Answer::Role::Reject}});
    }

    /// For the edited stage, and ready to be painted.
    void newArea()
    {
        const Masks& masks = m_editor.document.project().currentMasks();
        int number = 1;
        while (masks.contains(tr("Area %1").arg(number).toStdString()))
            ++number;
        askName(m_editor.window(), tr("New Area"), tr("Area %1").arg(number), [this](const QString& name) {
            const Area area{name.toStdString()};
            m_editor.tryEdit(tr("New Area"), [&](Project& project) {
                checkAreaName(area.name);
                setArea(project, m_editor.document.stageIndex(), area);
            });
            if (m_editor.document.stage()->area == area)
                m_canvas.setTarget(area.name);
        });
    }

    void askAreaName()
    {
        askName(m_editor.window(), tr("Rename Area"), maskName(target()), [this, old = target()](const QString& name) {
            m_editor.tryEdit(tr("Rename Area"),
                             [&](Project& project) { renameArea(project, old, name.toStdString()); });
            if (!m_editor.document.project().currentMasks().contains(old))
                m_canvas.setTarget(name.toStdString());
        });
    }

    void dropArea()
    {
        m_editor.document.edit(isFoundArea(target()) ? tr("Find the Area Again") : tr("Delete Area"),
                               [name = target()](Project& project) { removeArea(project, name); });
    }

    void importMask()
    {
        askFileToOpen(m_editor.window(), tr("Import Mask"), {fileFilter(tr("Pictures"), pictureSuffixes())},
                      [this](const QString& path) {
                          m_masks.apply(tr("Import Mask"), [path, name = target(), &editor = m_editor](
                                                               const Mask&, const Photo& photo, const Stop&) {
                              std::vector<Error> warnings;
                              Mask mask = readMaskFor(name, path, photo.size(), &warnings);
                              for (const Error& warning : warnings)
                                  Q_EMIT editor.said(explanation(warning));
                              return mask;
                          });
                      });
    }

    void exportMask()
    {
        const QString stem = channelNamed(target()) != nullptr ? QString::fromStdString(target()) : "area";
        m_outputs.askAndWrite(tr("Export Mask"), u'-' + stem + ".png", fileFilter(tr("Pictures"), writtenSuffixes()),
                              [size = m_editor.document.project().photo->size(), mask = currentMask()](
                                  const QString& path, const RenderOptions&) { writeMask(path, mask, size); });
    }

    Editor& m_editor;
    const Outputs& m_outputs;
    CanvasState& m_canvas;
    MaskEditor& m_masks;
};

} // namespace

void connectMaskCommands(Editor& editor, const Actions& actions, const Outputs& outputs, CanvasState& canvas,
                         MaskEditor& masks)
{
    new MaskCommands(editor, actions, outputs, canvas, masks);
}

} // namespace gouache
