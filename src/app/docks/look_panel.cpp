#include "app/docks/look_panel.h"

#include "app/docks/area_box.h"
#include "app/docks/ink_swatches.h"
#include "app/docks/parameter_row.h"
#include "app/docks/preset_menu.h"
#include "app/docks/stage_list.h"
#include "app/shell/editor.h"
#include "app/shell/theme.h"
#include "app/widgets/slider_edits.h"
#include "app/widgets/wheel_guard.h"
#include "document/stage_edits.h"
#include "formats/text/translation.h"
#include "methods/geodesic/parameters.h"
#include "methods/methods.h"
#include "ui_look_panel.h"
#include "ui_main_window.h"

namespace gouache {

LookPanel::LookPanel(Editor& editor, const Actions& actions, CanvasState& canvas)
    : m_editor(editor), m_pickTone(actions.pickTone), m_ui(std::make_unique<Ui::LookPanel>())
{
    m_ui->setupUi(this);
    auto* stages = new StageList(editor, canvas);
    auto* area = new AreaBox(editor, actions.newArea);
    m_ui->column->insertWidget(0, stages);
    m_ui->placement->insertWidget(0, area, 3);
    m_ui->placement->setStretchFactor(m_ui->blend, 2);
    m_ui->settings->insertWidget(m_ui->settings->indexOf(m_ui->opacity), new InkSwatches(editor, canvas));
    setTabOrder(stages, m_ui->addStage);
    setTabOrder(m_ui->presets, area);
    setTabOrder(area, m_ui->blend);
    m_ui->pin->setDefaultAction(actions.pinLook);
    m_ui->newVariation->setDefaultAction(actions.newVariation);
    m_ui->presets->setMenu(new PresetMenu(editor, actions.savePreset, m_ui->presets));
    connectMethods();
    connectStack();
    connectSettings();

    m_ui->advancedBox->hide();
    connect(m_ui->advanced, &QToolButton::toggled, this, [this](bool open) {
        m_ui->advanced->setIcon(theme::icon(open ? "down" : "forward"));
        m_ui->advancedBox->setVisible(open);
    });
    connect(&editor.document, &Document::opened, this, [this] { m_shelf.clear(); });
    connect(&editor.document, &Document::changed, this, &LookPanel::refresh);
}

LookPanel::~LookPanel() = default;

void LookPanel::connectMethods()
{
    Document& document = m_editor.document;
    auto* addMenu = new QMenu(m_ui->addStage);
    addMenu->setToolTipsVisible(true);
    for (const Method* method : methods()) {
        const auto add = [&document, method] {
            size_t place = 0;
            document.edit(tr("Add Stage"), [&](Project& project) { place = addStage(project.look(), *method); });
            document.selectStage(place);
        };
        m_ui->method->addItem(translated(method->info().name));
        addMenu->addAction(translated(method->info().name), this, add)->setToolTip(translated(method->info().summary));
    }
    m_ui->addStage->setMenu(addMenu);
    connect(m_ui->method, &QComboBox::activated, this, [this, &document](int index) {
        document.edit(tr("Switch Method"), [&](Project& project) {
            switchMethod(project, document.stageIndex(), *methods()[index], m_shelf);
        });
    });
}

void LookPanel::connectStack()
{
    Document& document = m_editor.document;
    const auto move = [&document](int places) {
        const size_t from = document.stageIndex();
        document.edit(tr("Move Stage"), [=](Project& project) { moveStage(project.look(), from, from + places); });
        document.selectStage(from + places);
    };
    connect(m_ui->stageUp, &QToolButton::clicked, this, [move] { move(-1); });
    connect(m_ui->stageDown, &QToolButton::clicked, this, [move] { move(1); });
    connect(m_ui->removeStage, &QToolButton::clicked, this, [&document] {
        document.edit(tr("Remove Stage"), [&](Project& project) {
            std::vector<Stage>& stages = project.look().stages;
            stages.erase(stages.begin() + ptrdiff_t(document.stageIndex()));
        });
    });
}

void LookPanel::connectSettings()
{
    Document& document = m_editor.document;
    const auto edited = [&document](Project& project) -> Stage& {
        return project.look().stages.at(document.stageIndex());
    };
    offer(m_ui->blend, blendChoices, [=](Project& project, int index) { edited(project).blend = Blend(index); });
    offer(m_ui->source, sourceChoices, [=](Project& project, int index) { edited(project).source = Source(index); });
    offer(m_ui->protectAs, protectAsChoices,
          [](Project& project, int index) { project.look().protectAs = ProtectAs(index); });
    connect(m_ui->fineFaces, &QCheckBox::clicked, this, [this, &document](bool on) {
        document.edit(m_ui->fineFaces->text(), [on](Project& project) { project.look().fineFaces = on; });
    });
    connect(m_ui->stylizeAlpha, &QCheckBox::clicked, this, [this, &document](bool on) {
        document.edit(m_ui->stylizeAlpha->text(), [on](Project& project) { project.look().stylizeAlpha = on; });
    });

    m_ui->opacity->setUp({.suffix = QStringLiteral("%"), .initial = 100});
    editWith(m_ui->opacity, document, [&document](double percent) {
        return ofStage(document, [percent](Stage& stage) { stage.opacity = percent / 100; });
    });
    m_ui->baseEdge->setUp({.slider = {256, Look::maxBaseEdge},
                           .limits = Range{Look::minBaseEdge, Look::maxBaseEdge},
                           .logarithmic = true,
                           .suffix = tr(" px"),
                           .initial = Look::defaultBaseEdge});
    editWith(m_ui->baseEdge, document,
             [](double edge) { return [edge](Project& project) { project.look().chooseBaseEdge(int(edge)); }; });
}

void LookPanel::offer(QComboBox* box, std::span<const Choice> choices, const std::function<void(Project&, int)>& change)
{
    for (const Choice& choice : choices)
        box->addItem(translated(choice.label));
    ignoreWheelUnlessFocused(box);
    connect(box, &QComboBox::activated, this, [=, this](int index) {
        m_editor.document.edit(box->accessibleName(), [&](Project& project) { change(project, index); });
    });
}

void LookPanel::refresh()
{
    const Document& document = m_editor.document;
    if (document.during(Document::GestureKind::Stroke))
        return;
    const Look& look = document.project().look();
    const Stage& stage = *document.stage();
    if (stage.method != m_method)
        buildRows(*stage.method);
    for (ParameterRow* row : m_rows)
        row->showValues(stage.values);
    m_ui->blend->setCurrentIndex(int(stage.blend));
    m_ui->source->setCurrentIndex(int(stage.source));
    m_ui->opacity->setValue(stage.opacity * 100);
    m_ui->protectAs->setCurrentIndex(int(look.protectAs));
    m_ui->fineFaces->setChecked(look.fineFaces);
    m_ui->stylizeAlpha->setChecked(look.stylizeAlpha);
    m_ui->baseEdge->setValue(look.baseEdge);

    const size_t edited = document.stageIndex();
    m_ui->summary->setVisible(look.stages.size() == 1);
    m_ui->sourceRow->setVisible(edited > 0);
    m_ui->newVariation->setVisible(hasSeed(look));
    m_ui->stageUp->setEnabled(edited > 0);
    m_ui->stageDown->setEnabled(edited + 1 < look.stages.size());
    m_ui->removeStage->setEnabled(look.stages.size() > 1);
    m_ui->addStage->setEnabled(look.stages.size() < Look::maxStages);
}

void LookPanel::buildRows(const Method& method)
{
    m_method = &method;
    m_ui->method->setCurrentIndex(int(std::ranges::find(methods(), &method) - methods().begin()));
    m_ui->summary->setText(translated(method.info().summary));
    for (ParameterRow* row : std::exchange(m_rows, {})) {
        row->hide();
        row->deleteLater();
    }
    for (const Parameter* parameter : method.info().parameters) {
        if (InkSwatches::edits(*parameter))
            continue;
        auto* row = m_rows.emplace_back(new ParameterRow(m_editor, *parameter));
        if (parameter == &geodesic::keepTone) {
            auto* pick = new QToolButton;
            pick->setDefaultAction(m_pickTone);
            pick->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            row->layout()->addWidget(pick);
        }
        (parameter->advanced ? m_ui->advancedRows : m_ui->mainRows)->addWidget(row);
    }

    // New widgets join the end of the window's tab order, wherever they lie.
    QWidget* previous = m_ui->blend;
    const auto chain = [&](auto&& self, QLayout* layout) -> void {
        for (int i = 0; layout != nullptr && i < layout->count(); ++i) {
            QWidget* widget = layout->itemAt(i)->widget();
            if (widget != nullptr && (widget->focusPolicy() & Qt::TabFocus) != 0)
                setTabOrder(std::exchange(previous, widget), widget);
            self(self, widget != nullptr ? widget->layout() : layout->itemAt(i)->layout());
        }
    };
    chain(chain, m_ui->content->layout());
}

} // namespace gouache
