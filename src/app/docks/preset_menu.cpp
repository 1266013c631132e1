#include "app/docks/preset_menu.h"

#include "app/hosts/selection.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/widgets/thumbnail_list.h"
#include "formats/text/translation.h"
#include "model/project_looks.h"

#include <QBoxLayout>
#include <QLabel>
#include <QWidgetAction>

namespace gouache {
namespace {

constexpr QSize cell(136, 88);
constexpr int columns = 4;

} // namespace

PresetMenu::PresetMenu(Editor& editor, QAction* savePreset, QWidget* parent, Offer offer)
    : QMenu(parent), m_editor(editor), m_offer(offer), m_thumbnails(editor)
{
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    layout->setContentsMargins(8, 6, 0, 6);
    layout->setSpacing(2);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    for (size_t group = 0; group < GroupCount; ++group) {
        Section& section = m_sections[group];
        section.heading = new QLabel;
        section.heading->setProperty("role", "quiet");
        section.list = new ThumbnailList;
        section.list->setWrapping(true);
        section.list->setCellSize(cell);
        section.list->setToolTip(tr("Click a preset to use it"));
        layout->addWidget(section.heading);
        layout->addWidget(section.list);
        connect(section.list, &ThumbnailList::chosen, this, [this, group](int row) { choose(Group(group), row); });
    }
    m_sections[Saved].list->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(m_sections[Saved].list, &QWidget::customContextMenuRequested, this, &PresetMenu::offerDeleting);

    auto* holder = new QWidgetAction(this);
    holder->setDefaultWidget(panel);
    m_panel = holder;
    addActions({holder, savePreset});
    connect(this, &QMenu::aboutToShow, this, [this] {
        fill();
        loadSaved();
    });
    connect(this, &QMenu::aboutToHide, this, [this] { m_thumbnails.show({}); });
    connect(&m_thumbnails, &Thumbnails::changed, this, &PresetMenu::showPictures);
}

/// In the background, as a preset may hold a large palette picture.
void PresetMenu::loadSaved()
{
    m_editor.tasks.run({.independent = true}, [this](const Tasks::Control&) -> Tasks::Finish {
        std::vector<Error> warnings;
        const std::vector<Preset> presets = savedPresets(&warnings);
        return [this, presets, warnings] {
            m_sections[Saved].presets = presets;
            if (isVisible())
                fill();
            if (!warnings.empty())
                Q_EMIT m_editor.said(explanation(warnings.front()));
        };
    });
}

void PresetMenu::fill()
{
    m_editor.document.settle();
    const Method& method = *m_editor.document.stage()->method;
    m_sections[OfMethod].presets = presetsOf(method);
    m_sections[BuiltIn].presets = builtInLooks();
    if (m_offer == Offer::LooksBeyondTheGallery) {
        m_sections[OfMethod].presets.clear();
        std::erase_if(m_sections[BuiltIn].presets, [](const Preset& look) { return look.gallery > 0; });
    }

    const QString headings[] = {translated(method.info().name), tr("Whole looks"), tr("Your presets")};
    std::vector<Request> looks;
    for (size_t group = 0; group < GroupCount; ++group) {
        Section& section = m_sections[group];
        section.heading->setText(headings[group]);
        section.list->setAccessibleName(headings[group]);
        section.list->clear();
        for (const Preset& preset : section.presets) {
            auto* item = new QListWidgetItem(preset.name, section.list);
            item->setToolTip(group == Saved ? tr("Right-click to delete this preset") : plainTip(preset.description));
            looks.push_back(requestFor(m_editor.document.project(), lookOf(Group(group), preset)));
            if (looks.back().look == m_editor.document.project().look())
                section.list->setCurrentItem(item);
        }
        const int rows = std::min(ceilDiv(section.list->count(), columns), group == BuiltIn ? 3 : 2);
        section.list->setFixedSize(columns * cell.width() + 12, rows * cell.height() + 2);
        section.heading->setVisible(rows > 0);
        section.list->setVisible(rows > 0);
    }
    m_thumbnails.show(looks);
    // A menu measures a widget only when its action changes.
    static_cast<QWidgetAction*>(m_panel)->defaultWidget()->layout()->activate();
    removeAction(m_panel);
    insertAction(actions().front(), m_panel);
}

void PresetMenu::showPictures()
{
    size_t index = 0;
    for (const Section& section : m_sections)
        for (int row = 0; row < section.list->count(); ++row)
            section.list->item(row)->setData(ThumbnailList::PictureRole, m_thumbnails.picture(index++));
}

Look PresetMenu::lookOf(Group group, const Preset& preset) const
{
    const Document& document = m_editor.document;
    return group == OfMethod ? withPreset(document.project().look(), document.stageIndex(), preset)
                             : fittedToSelection(preset.look, document.project().masks);
}

void PresetMenu::choose(Group group, int row)
{
    const Preset& preset = m_sections[group].presets.at(row);
    const Look look = lookOf(group, preset);
    m_editor.tryEdit(tr("Preset"), [&](Project& project) {
        if (group == OfMethod)
            project.look() = look;
        else
            tryLook(project, {preset.name.toStdString(), look});
    });
    close();
}

void PresetMenu::offerDeleting(const QPoint& position)
{
    const QListWidgetItem* item = m_sections[Saved].list->itemAt(position);
    if (item == nullptr)
        return;
    const QString name = item->text();
    const auto remove = [&editor = m_editor, name] {
        editor.tasks.run({.writes = true}, [name](const Tasks::Control&) -> Tasks::Finish {
            deletePreset(name);
            return {};
        });
    };
    close();
    ask(m_editor.window(), tr("Delete the preset \"%1\"?").arg(name), tr("This cannot be undone."),
        {{tr("Keep"), Answer::Role::Reject}, {tr("Delete"), Answer::Role::Destroy, remove}});
}

} // namespace gouache
