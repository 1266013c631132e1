#include "app/docks/ink_swatches.h"

#include "app/canvas/canvas_state.h"
#include "app/docks/palette_menu.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "app/widgets/color_button.h"
#include "engine/plan.h"
#include "jobs/names.h"
#include "masks/edits.h"
#include "masks/shapes.h"
#include "methods/regions/parameters.h"
#include "model/areas.h"
#include "model/painting.h"

#include <QColorDialog>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace gouache {
namespace {

using regions::Ink;

constexpr int inksInRow = 6;
constexpr QSize swatchSize(34, 24);

bool isPoster(const Stage& stage)
{
    return std::ranges::count(stage.method->info().parameters, &regions::paints) > 0 &&
           regions::hasPalette(stage.values);
}

QIcon swatchOf(Rgb color, bool locked)
{
    QPixmap swatch(swatchSize * 2);
    swatch.fill(QRgb(color.packed()));
    if (locked) {
        QPainter painter(&swatch);
        const QRect corner(swatch.width() - 28, swatch.height() - 28, 28, 28);
        painter.fillRect(corner, theme::surround);
        theme::icon("lock").paint(&painter, corner);
    }
    return swatch;
}

} // namespace

InkSwatches::InkSwatches(Editor& editor, CanvasState& canvas)
    : m_editor(editor), m_canvas(canvas), m_order(editor.scheduler), m_grid(new QGridLayout)
{
    setObjectName("swatches");
    setAccessibleName(tr("Inks"));
    hide();
    auto* menu = new PaletteMenu(editor, tr("Unlock All"));
    QToolButton* palettes = menu->inButton(tr("Take all inks from a palette or a picture"));
    connect(menu, &PaletteMenu::chosen, this, [this](const std::vector<Rgb>& paints) {
        edit(tr("Choose Inks"), [&](Values& values) { regions::chooseInks(values, paints); });
    });

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(0, 2, 0, 2);
    layout->setSpacing(2);
    layout->addWidget(new QLabel(accessibleName()), 0, 0);
    layout->addWidget(palettes, 0, 1, Qt::AlignRight);
    layout->addLayout(m_grid, 1, 0, 1, 2);
    m_grid->setSpacing(0);
    m_grid->setColumnStretch(inksInRow, 1);
    connect(&editor.document, &Document::changed, this, &InkSwatches::refresh);
}

bool InkSwatches::edits(const Parameter& parameter)
{
    return &parameter == &regions::paints || &parameter == &regions::paintsFor || &parameter == &regions::findRest;
}

void InkSwatches::refresh()
{
    const Document& document = m_editor.document;
    if (document.during(Document::GestureKind::Stroke))
        return;
    const Stage& stage = *document.stage();
    setVisible(isPoster(stage));
    if (isHidden())
        return m_order.cancel();
    const Scene scene = sceneOf(requestFor(document.project()), document.stageIndex());
    m_order.post(stage.method->planOutput(Output::Palette, scene, stage.values), Scheduler::Priority::Visible,
                 [this](const ResultPtr& result) { showInks(dynamic_cast<const Palette&>(*result)); });
}

void InkSwatches::showInks(const Palette& palette)
{
    const std::vector<Ink> locked = regions::lockedInks(m_editor.document.stage()->values);
    std::vector<Ink> inks;
    Key key = Key::of(locked.size());
    for (const Rgb color : palette.colors) {
        inks.push_back({color, palette.matched[inks.size()]});
        key = key.with(color.packed(), inks.back().matched.packed());
    }
    if (std::exchange(m_shown, key) == key)
        return;
    // By what they stand for, so that an ink keeps its place when it is changed.
    std::ranges::stable_sort(inks, std::greater(), [](const Ink& ink) { return ink.matched.luma(); });
    while (const std::unique_ptr<QLayoutItem> item{m_grid->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    for (int index = 0; index < std::ssize(inks); ++index) {
        const bool isLocked = std::ranges::count(locked, inks[index].matched, &Ink::matched) > 0;
        auto* button = new QToolButton;
        button->setObjectName("ink" + QString::number(index + 1));
        button->setAutoRaise(true);
        button->setIconSize(swatchSize);
        button->setIcon(swatchOf(inks[index].color, isLocked));
        button->setStyleSheet(
            QStringLiteral("QToolButton { padding: 1px } QToolButton::menu-indicator { image: none }"));
        button->setAccessibleName(tr("Ink %1").arg(index + 1));
        button->setToolTip(tr("#%1. Click to change or lock this ink, or to give it an area.")
                               .arg(QString::fromStdString(inks[index].color.digits())));
        button->setPopupMode(QToolButton::InstantPopup);
        button->setMenu(menuFor(inks[index], isLocked, button));
        m_grid->addWidget(button, index / inksInRow, index % inksInRow);
    }
}

QMenu* InkSwatches::menuFor(Ink ink, bool locked, QWidget* button)
{
    auto* menu = new QMenu(button);
    menu->addAction(tr("Change Colour…"), this, [this, ink] { change(ink); });
    menu->addAction(locked ? tr("Unlock") : tr("Lock"), this, [this, ink, locked] {
        edit(locked ? tr("Unlock Ink") : tr("Lock Ink"),
             [&](Values& values) { locked ? regions::unlockInk(values, ink.matched) : regions::lockInk(values, ink); });
    });
    menu->addSeparator();
    menu->addAction(tr("Paint Where It Goes"), this, [this, ink] { giveArea(ink, {}); });
    QMenu* areas = menu->addMenu(tr("Give It To"));
    connect(areas, &QMenu::aboutToShow, this, [this, ink, areas] {
        areas->clear();
        for (const auto& [name, painted] : m_editor.document.project().currentMasks())
            if (isArea(name) && name != ink.area() && (painted.automatic || !painted.mask.blank()))
                for (const Area& area : {Area{name}, Area{name, true}})
                    areas->addAction(withoutMnemonics(nameOf(area)), this, [this, ink, area] { giveArea(ink, area); });
    });
    return menu;
}

void InkSwatches::edit(const QString& label, const std::function<void(Values&)>& change)
{
    m_editor.tryEdit(label, [&](Project& project) {
        if (Stage& stage = project.look().stages.at(m_editor.document.stageIndex()); isPoster(stage))
            change(stage.values);
    });
}

void InkSwatches::change(Ink ink)
{
    auto* picker = new QColorDialog(QRgb(ink.color.packed()), window());
    picker->setWindowTitle(tr("Change Ink"));
    connect(picker, &QColorDialog::colorSelected, this, [this, ink](const QColor& color) {
        edit(tr("Change Ink"), [&](Values& values) { regions::lockInk(values, {toRgb(color), ink.matched}); });
    });
    present(picker);
}

void InkSwatches::giveArea(Ink ink, const Area& from)
{
    const int stageId = m_editor.document.stage()->id;
    const auto give = [this, ink, stageId](const Mask& mask) {
        const size_t place = m_editor.document.stageIndex();
        if (m_editor.document.stage()->id != stageId)
            return;
        m_editor.tryEdit(tr("Give an Ink an Area"), [&](Project& project) {
            regions::lockInk(project.look().stages[place].values, ink);
            const Mask before = project.currentMasks()[ink.area()].mask;
            gouache::setMask(project, ink.area(), place, combine(before, mask, Combine::Add));
        });
        m_canvas.setTarget(ink.area());
    };
    if (from.whole())
        return give({});
    const Project& project = m_editor.document.project();
    m_editor.tasks.run(
        {.label = tr("Finding areas")},
        [give, from, photo = project.photo, area = project.currentMasks()[from.name]](const Tasks::Control& control) {
            const Mask mask = area.automatic ? foundArea(*photo, from.name, control.stop) : area.mask;
            return Tasks::Finish([give, mask = from.outside ? inverted(mask, photo->size()) : mask] { give(mask); });
        });
}

} // namespace gouache
