#include "app/docks/mask_panel.h"

#include "app/canvas/canvas_state.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "app/widgets/number_slider.h"
#include "app/widgets/slider_edits.h"
#include "formats/text/translation.h"
#include "jobs/names.h"
#include "model/painting.h"

#include <QGridLayout>
#include <QMenu>
#include <QRadioButton>
#include <QScrollArea>
#include <QToolButton>

namespace gouache {
namespace {

constexpr int maskRowHeight = 25;
constexpr int mostMasksShown = 5;

} // namespace

MaskPanel::MaskPanel(Editor& editor, CanvasState& canvas, QMenu* menu)
    : m_editor(editor), m_canvas(canvas), m_menu(menu), m_scroll(new QScrollArea), m_strength(new NumberSlider)
{
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_strength->setObjectName("maskStrength");
    m_strength->setAccessibleName(tr("Mask strength"));
    m_strength->setToolTip(tr("Weakens all of the chosen mask"));
    m_strength->setUp({.suffix = QStringLiteral("%"), .oneLine = true, .label = tr("Strength")});
    editWith(m_strength, editor.document, [&canvas](double percent) {
        return [mask = canvas.showing().target, percent](Project& project) {
            project.currentMasks()[mask].strength = percent / 100;
        };
    });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 4, 8, 6);
    column->setSpacing(2);
    column->addWidget(m_scroll);
    column->addWidget(m_strength);
    column->setAlignment(Qt::AlignTop);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&editor.document, &Document::changed, this, &MaskPanel::refresh);
    connect(&canvas, &CanvasState::showingChanged, this, &MaskPanel::refresh);
    connect(&editor, &Editor::preferencesChanged, this, [this] {
        m_rows.clear();
        refresh();
    });
}

/// A found area or a retouching has a row only while a stage shows in it, it has been painted, or the tools are on it.
std::vector<std::string> MaskPanel::masksInUse() const
{
    const Project& project = m_editor.document.project();
    std::vector<std::string> names;
    for (const auto& entry : project.currentMasks()) {
        const auto showsThere = [&](const Stage& stage) {
            const std::vector<std::string> read = stage.method->areasRead(stage.values);
            return stage.area.name == entry.first || std::ranges::find(read, entry.first) != read.end();
        };
        if (isKind(entry.first, Channel::Kind::Plane))
            continue;
        const bool onDemand = isKind(entry.first, Channel::Kind::Area) || retouches(entry.first);
        if (!onDemand || entry.second != Masks::initial(entry.first) || entry.first == m_canvas.showing().target ||
            std::ranges::any_of(project.look().stages, showsThere))
            names.push_back(entry.first);
    }
    if (canHold(m_editor.document.stage()))
        names.emplace(std::ranges::find_if(names, isArea), channel::hold);
    return names;
}

void MaskPanel::buildRows(const std::vector<std::string>& masks)
{
    // One of its buttons may be what has caused this.
    if (QWidget* before = m_scroll->takeWidget())
        before->deleteLater();
    m_rows.clear();
    auto* rows = new QWidget;
    auto* grid = new QGridLayout(rows);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    for (const std::string& mask : masks)
        addRow(*grid, mask);
    m_scroll->setWidget(rows);
    m_scroll->setFixedHeight(std::min(int(masks.size()), mostMasksShown) * maskRowHeight);
}

void MaskPanel::addRow(QGridLayout& grid, const std::string& mask)
{
    const int line = int(m_rows.size());
    const QString key = QString::fromStdString(mask);
    const QString name = maskName(mask);
    const Row row = m_rows.emplace_back(Row{mask, new QToolButton, new QRadioButton});
    grid.setRowMinimumHeight(line, maskRowHeight);
    grid.addWidget(row.visible, line, 0);
    grid.addWidget(row.chosen, line, 1);

    row.visible->setObjectName(key + "Visible");
    row.visible->setAutoRaise(true);
    row.visible->setCheckable(true);
    row.visible->setFixedHeight(maskRowHeight - 1);
    row.visible->setEnabled(mask != channel::hold);
    row.visible->setAccessibleName(tr("Show %1").arg(name));
    row.visible->setToolTip(tr("Switch this mask on or off"));
    connect(row.visible, &QToolButton::clicked, this, [this, mask](bool on) {
        m_editor.document.edit(on ? tr("Show Mask") : tr("Hide Mask"),
                               [&](Project& project) { project.currentMasks()[mask].visible = on; });
    });

    QPixmap swatch(10, 10);
    swatch.fill(m_editor.preferences().overlayColor(mask));
    const Channel* channel = channelNamed(mask);
    row.chosen->setObjectName(key);
    row.chosen->setIcon(swatch);
    row.chosen->setText(withoutMnemonics(fontMetrics().elidedText(name, Qt::ElideRight, 180)));
    row.chosen->setToolTip(plainTip(channel != nullptr ? translated(channel->hint) : name));
    connect(row.chosen, &QRadioButton::clicked, this, [this, mask] {
        m_canvas.flashOverlay(mask);
        m_canvas.setTarget(mask);
    });

    for (QAction* action : m_menu->actions()) {
        if (action->data() != key)
            continue;
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setObjectName(action->objectName());
        button->setFixedHeight(maskRowHeight - 3);
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        grid.addWidget(button, line, 2);
    }
}

void MaskPanel::refresh()
{
    if (!m_editor.document.isOpen() || m_editor.document.during(Document::GestureKind::Stroke))
        return;
    if (const std::vector<std::string> names = masksInUse(); !std::ranges::equal(names, m_rows, {}, {}, &Row::mask))
        buildRows(names);
    const Masks& masks = m_editor.document.project().currentMasks();
    const std::string& target = m_canvas.showing().target;
    for (const Row& row : m_rows) {
        const bool visible = masks[row.mask].visible;
        row.visible->setIcon(theme::icon(visible ? "shown" : "hidden"));
        row.visible->setChecked(visible);
        if (row.mask == target && !row.chosen->isChecked()) {
            row.chosen->setChecked(true);
            m_scroll->ensureWidgetVisible(row.chosen, 0, 0);
        }
    }
    m_strength->setValue(masks[target].strength * 100);
    m_strength->setEnabled(masks.contains(target) && masks[target].visible);
}

} // namespace gouache
