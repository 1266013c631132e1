#include "app/docks/simple_panel.h"

#include "app/docks/parameter_row.h"
#include "app/docks/preset_menu.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/tools/brush_state.h"
#include "app/widgets/slider_edits.h"
#include "formats/text/translation.h"
#include "jobs/names.h"
#include "ui_main_window.h"
#include "ui_simple_panel.h"

namespace gouache {

SimplePanel::SimplePanel(Editor& editor, const Actions& actions, BrushState& brush)
    : m_editor(editor), m_ui(std::make_unique<Ui::SimplePanel>())
{
    m_ui->setupUi(this);
    m_ui->vary->setDefaultAction(actions.newVariation);
    m_ui->reset->setDefaultAction(actions.resetLook);
    m_ui->moreLooks->setMenu(
        new PresetMenu(editor, actions.savePreset, m_ui->moreLooks, PresetMenu::Offer::LooksBeyondTheGallery));
    connectBrush(actions, brush);
    connect(&editor.document, &Document::changed, this, &SimplePanel::refresh);
}

SimplePanel::~SimplePanel() = default;

void SimplePanel::connectBrush(const Actions& actions, BrushState& brush)
{
    m_ui->detail->setDefaultAction(m_editor.window()->findChild<QAction*>("salienceBrush"));
    m_ui->eye->setDefaultAction(actions.eyeClick);
    m_ui->erase->setDefaultAction(actions.erase);
    m_ui->brushSize->setUp({.slider = {1, 100}, .logarithmic = true, .suffix = tr(" px")});
    connect(m_ui->brushSize, &NumberSlider::edited, &brush, [&brush](double size) { brush.set(&Brush::size, size); });
    connect(&brush, &BrushState::changed, this, [this, &brush] {
        const Range sizes{1, brush.largestSize()};
        m_ui->brushSize->setRanges(sizes, sizes);
        m_ui->brushSize->setValue(brush.brush().size);
    });
}

bool SimplePanel::holdsTheTool() const
{
    return m_ui->detail->defaultAction()->isChecked() || m_ui->eye->defaultAction()->isChecked();
}

void SimplePanel::describe(const ProjectLook& entry)
{
    if (m_builtIn.empty())
        m_builtIn = builtInLooks();
    const auto preset = std::ranges::find(m_builtIn, nameOf(entry), &Preset::name);
    m_ui->description->setText(
        preset != m_builtIn.end() ? preset->description : translated(entry.look.stages.front().method->info().summary));
}

void SimplePanel::showEvent(QShowEvent* /*event*/)
{
    if (m_editor.document.isOpen())
        refresh();
}

void SimplePanel::refresh()
{
    const Document& document = m_editor.document;
    if (document.during(Document::GestureKind::Stroke))
        return;
    const ProjectLook& entry = *document.project().find(document.project().current);
    m_ui->lookName->setText(nameOf(entry));
    if (!isHidden())
        describe(entry);
    m_ui->vary->setVisible(hasSeed(entry.look));
    // Some languages need more room.
    setMinimumWidth(std::max(minimumWidth(), m_ui->content->minimumSizeHint().width()));
    // A slider must not go from under the pointer.
    if (const auto wanted = mainSettingsOf(document.settled().look()); std::exchange(m_settings, wanted) != wanted)
        buildSliders();
    for (size_t i = 0; i < m_settings.size(); ++i)
        m_sliders[i]->setValue(entry.look.stages.at(m_settings[i].stage).values[*m_settings[i].parameter]);
}

void SimplePanel::buildSliders()
{
    for (NumberSlider* slider : std::exchange(m_sliders, {})) {
        slider->hide();
        slider->deleteLater();
    }
    QWidget* previous = m_ui->moreLooks;
    for (const MainSetting setting : m_settings) {
        const Parameter& parameter = *setting.parameter;
        auto* slider = m_sliders.emplace_back(new NumberSlider);
        slider->setAccessibleName(translated(parameter.label));
        slider->setToolTip(plainTip(translated(parameter.hint)));
        NumberSlider::Setup setup = ParameterRow::sliderFor(parameter);
        setup.initial.reset(); // the method's, and not this look's
        slider->setUp(setup);
        editWith(slider, m_editor.document, [this, setting](double value) {
            return [this, setting, value](Project& project) {
                const Range limits = setting.parameter->limits;
                if (std::ranges::count(m_settings, setting) > 0)
                    project.look()
                        .stages.at(setting.stage)
                        .values.set(*setting.parameter, std::clamp(value, limits.low, limits.high));
            };
        });
        m_ui->sliders->addWidget(slider);
        for (QWidget* control : slider->findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
            if ((control->focusPolicy() & Qt::TabFocus) != 0)
                setTabOrder(std::exchange(previous, control), control);
    }
}

} // namespace gouache
