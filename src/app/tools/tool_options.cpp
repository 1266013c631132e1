#include "app/tools/tool_options.h"

#include "app/canvas/canvas_state.h"
#include "app/shell/editor.h"
#include "app/tools/crop_options.h"
#include "app/tools/tool_box.h"
#include "app/widgets/color_button.h"
#include "jobs/names.h"
#include "ui_main_window.h"
#include "ui_pen_options.h"
#include "ui_tool_options.h"

#include <QMenu>
#include <QWidgetAction>

namespace gouache {

ToolOptions::ToolOptions(Editor& editor, CanvasState& canvas, ToolBox& tools, const Actions& actions)
    : m_editor(editor), m_canvas(canvas), m_tools(tools), m_ui(std::make_unique<Ui::ToolOptions>()),
      m_pen(std::make_unique<Ui::PenOptions>()), m_color(new ColorButton), m_eyedropper(new QToolButton),
      m_crop(new CropOptions(editor.document, tools.cropTool(), actions.stop))
{
    m_ui->setupUi(this);
    m_color->setObjectName("brushColor");
    m_color->setAccessibleName(tr("Colour of the brush"));
    m_color->setToolTip(m_color->accessibleName());
    m_eyedropper->setDefaultAction(actions.eyedropper);
    m_eyedropper->setAutoRaise(true);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_crop, m_eyedropper, m_color})
        static_cast<QBoxLayout*>(layout())->insertWidget(1, widget);
    connect(m_color, &ColorButton::chosen, this,
            [this](const QColor& color) { m_tools.brush.set(&Brush::color, toRgb(color)); });
    // The canvas must not jump when a tool has fewer options.
    setMinimumHeight(sizeHint().height());
    auto* penMenu = new QMenu(m_ui->pen);
    auto* penPanel = new QWidgetAction(penMenu);
    penPanel->setDefaultWidget(new QWidget);
    m_pen->setupUi(penPanel->defaultWidget());
    penMenu->addAction(penPanel);
    m_ui->pen->setMenu(penMenu);

    const auto number = [this](NumberSlider* slider, double Brush::*field, double unit,
                               const NumberSlider::Setup& setup) {
        slider->setUp(setup);
        if (setup.oneLine)
            slider->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
        connect(slider, &NumberSlider::edited, this,
                [=, this](double value) { m_tools.brush.set(field, value * unit); });
    };
    const QString percent = QStringLiteral("%");
    number(m_ui->size, &Brush::size, 1,
           {.slider = {1, 100}, .logarithmic = true, .suffix = tr(" px"), .oneLine = true});
    number(m_ui->hardness, &Brush::hardness, 0.01, {.suffix = percent, .oneLine = true});
    number(m_ui->strength, &Brush::strength, 0.01, {.slider = {1, 100}, .suffix = percent, .oneLine = true});
    number(m_pen->stabilise, &Brush::stabilise, 0.01, {.suffix = percent});

    connect(m_ui->followEdges, &QCheckBox::clicked, this,
            [this](bool on) { m_tools.brush.set(&Brush::followEdges, on); });
    connect(m_pen->pressureSize, &QCheckBox::clicked, this,
            [this](bool on) { m_tools.brush.set(&Brush::pressureSize, on); });
    connect(m_ui->overlay, &QCheckBox::clicked, actions.overlay, &QAction::trigger);
    connect(m_ui->target, &QComboBox::activated, this,
            [this](int index) { m_canvas.setTarget(m_ui->target->itemData(index).toString().toStdString()); });

    connect(&tools.brush, &BrushState::changed, this, &ToolOptions::refresh);
    connect(&tools, &ToolBox::toolChanged, this, &ToolOptions::refresh);
    connect(&canvas, &CanvasState::showingChanged, this, &ToolOptions::refresh);
    refresh();
}

ToolOptions::~ToolOptions() = default;

void ToolOptions::showTargets()
{
    const Document& document = m_editor.document;
    const bool retouching = retouches(m_canvas.showing().target);
    QStringList names;
    if (document.isOpen())
        for (const auto& entry : document.project().currentMasks())
            if (retouching ? retouches(entry.first)
                           : !retouches(entry.first) && !isKind(entry.first, Channel::Kind::Plane))
                names << QString::fromStdString(entry.first);
    if (canHold(document.stage()) && !retouching)
        names << QString::fromStdString(std::string(channel::hold));
    if (std::exchange(m_targets, names) != names) {
        m_ui->target->clear();
        for (const QString& name : names)
            m_ui->target->addItem(fontMetrics().elidedText(maskName(name.toStdString()), Qt::ElideRight, 120), name);
    }
    m_ui->target->setCurrentIndex(int(names.indexOf(QString::fromStdString(m_canvas.showing().target))));
}

void ToolOptions::refresh()
{
    const Brush& brush = m_tools.brush.brush();
    const Range sizes{1, m_tools.brush.largestSize()};
    m_ui->size->setRanges(sizes, sizes);
    m_ui->size->setValue(brush.size);
    m_ui->hardness->setValue(brush.hardness * 100);
    m_ui->strength->setValue(brush.strength * 100);
    m_ui->followEdges->setChecked(brush.followEdges);
    m_pen->pressureSize->setChecked(brush.pressureSize);
    m_pen->stabilise->setValue(brush.stabilise * 100);
    m_ui->overlay->setChecked(m_canvas.showing().overlay);

    showTargets();

    // What goes is hidden first, or the window would grow to hold both.
    const bool crops = m_tools.crops();
    if (!crops)
        m_crop->hide();
    m_ui->target->setVisible(m_tools.paintsMasks() || m_tools.usesColor());
    m_color->setColor(QRgb(brush.color.packed()));
    m_color->setVisible(m_tools.usesColor());
    m_eyedropper->setVisible(m_tools.usesColor());
    m_ui->overlay->setVisible(!crops && !m_tools.usesColor());
    const bool lines = holdsLines(m_canvas.showing().target);
    m_ui->strength->setVisible(m_tools.paintsMasks() && !lines);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_ui->size, m_ui->hardness, m_ui->followEdges, m_ui->pen})
        widget->setVisible(m_tools.usesBrush() && (!lines || widget == m_ui->size || widget == m_ui->pen));
    m_crop->setVisible(crops);
}

} // namespace gouache
