#include "app/docks/parameter_row.h"

#include "app/docks/palette_menu.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "app/shell/theme.h"
#include "app/widgets/color_button.h"
#include "app/widgets/color_list.h"
#include "app/widgets/slider_edits.h"
#include "app/widgets/wheel_guard.h"
#include "core/photo.h"
#include "document/stage_edits.h"
#include "formats/colors/cube_file.h"
#include "formats/pictures/read.h"
#include "formats/text/translation.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPointer>
#include <QToolButton>

namespace gouache {
namespace {

/// Enough for about a hundred different values along the slider.
int decimalsOf(const Parameter& parameter)
{
    if (parameter.type == Parameter::Type::Integer)
        return 0;
    return std::clamp(int(std::ceil(std::log10(40 / (parameter.slider.high - parameter.slider.low)))), 0, 4);
}

} // namespace

ParameterRow::ParameterRow(Editor& editor, const Parameter& parameter) : m_editor(editor), m_parameter(parameter)
{
    const QString key = QString::fromUtf8(parameter.key.data(), qsizetype(parameter.key.size()));
    const QString symbol = QString::fromUtf8(parameter.symbol.data(), qsizetype(parameter.symbol.size()));
    const QString names = symbol.isEmpty() ? tr("Key: %1").arg(key) : tr("Key: %1. In the paper: %2").arg(key, symbol);
    setObjectName(key);
    setAccessibleName(translated(parameter.label));
    setToolTip(QStringLiteral("<qt>%1<br><i>%2</i></qt>")
                   .arg(translated(parameter.hint).toHtmlEscaped(), names.toHtmlEscaped()));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(makeControl());
}

QWidget* ParameterRow::makeControl()
{
    using enum Parameter::Type;
    switch (m_parameter.type) {
    case Switch:
        return makeSwitch();
    case Choice:
        return makeChoice();
    case Picture:
    case Table:
        return makeFile();
    case Color:
        return makeColor();
    case Colors:
        return makeColors();
    case Real:
    case Integer:
        break;
    }
    return makeNumber();
}

void ParameterRow::showValues(const Values& values)
{
    setVisible(m_parameter.relevant == nullptr || m_parameter.relevant(values));
    m_show(values);
}

/// A row can outlast its method by a moment, and methods share keys such as "iterations".
Document::Change ParameterRow::ofValues(std::function<void(Values&)> change) const
{
    return ofStage(m_editor.document, [this, change = std::move(change)](Stage& stage) {
        if (std::ranges::count(stage.method->info().parameters, &m_parameter) > 0)
            change(stage.values);
    });
}

void ParameterRow::set(double value)
{
    m_editor.document.edit(accessibleName(), ofValues([&](Values& values) { values.set(m_parameter, value); }));
}

NumberSlider::Setup ParameterRow::sliderFor(const Parameter& number)
{
    using Unit = Parameter::Unit;
    return {
        .slider = number.slider,
        .limits = number.limits,
        .decimals = decimalsOf(number),
        .logarithmic = number.logarithmic,
        .suffix = number.unit == Unit::Degrees ? QStringLiteral("°")
                  : number.unit == Unit::None  ? QString()
                  : number.unit == Unit::Area  ? tr(" px²")
                                               : tr(" px"),
        .initial = number.initial,
    };
}

QWidget* ParameterRow::makeNumber()
{
    auto* slider = new NumberSlider;
    slider->setAccessibleName(accessibleName());
    slider->setToolTip(toolTip());
    slider->setUp(sliderFor(m_parameter));
    editWith(slider, m_editor.document, [this](double value) {
        const double inside = std::clamp(value, m_parameter.limits.low, m_parameter.limits.high);
        return ofValues([this, inside](Values& values) { values.set(m_parameter, inside); });
    });
    m_show = [this, slider](const Values& values) { slider->setValue(values[m_parameter]); };
    return slider;
}

QWidget* ParameterRow::makeSwitch()
{
    auto* box = new QCheckBox(accessibleName());
    box->setToolTip(toolTip());
    connect(box, &QCheckBox::clicked, this, [this](bool on) { set(on ? 1 : 0); });
    m_show = [this, box](const Values& values) { box->setChecked(values.isOn(m_parameter)); };
    return box;
}

QWidget* ParameterRow::makeChoice()
{
    auto* box = new QComboBox;
    for (const Choice& choice : m_parameter.choices)
        box->addItem(translated(choice.label));
    box->setAccessibleName(accessibleName());
    box->setToolTip(toolTip());
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(14);
    ignoreWheelUnlessFocused(box);
    connect(box, &QComboBox::activated, this, &ParameterRow::set);
    m_show = [this, box](const Values& values) { box->setCurrentIndex(values.integer(m_parameter)); };
    return labelled({box});
}

QWidget* ParameterRow::makeColor()
{
    auto* button = new ColorButton;
    button->setAccessibleName(accessibleName());
    button->setToolTip(toolTip());
    connect(button, &ColorButton::chosen, this, [this](const QColor& color) { set(toRgb(color).packed()); });
    m_show = [this, button](const Values& values) { button->setColor(QRgb(values.integer(m_parameter))); };
    return labelled({button});
}

QWidget* ParameterRow::makeColors()
{
    const auto take = [this](const std::vector<Rgb>& colors) {
        m_editor.tryEdit(accessibleName(), ofValues([&](Values& values) { values.setColors(m_parameter, colors); }));
    };
    auto* list = new ColorList;
    list->setAccessibleName(accessibleName());
    connect(list, &ColorList::edited, this, take);
    m_show = [this, list](const Values& values) { list->setColors(values.colors(m_parameter)); };

    auto* menu = new PaletteMenu(m_editor, tr("No Limit"));
    QToolButton* palettes = menu->inButton(tr("Take the paints from a palette or a picture"));
    connect(menu, &PaletteMenu::chosen, this, take);
    layout()->addWidget(labelled({palettes}));
    return list;
}

QWidget* ParameterRow::makeFile()
{
    auto* choose = new QToolButton;
    choose->setAccessibleName(accessibleName());
    choose->setToolTip(toolTip());
    auto* clear = new QToolButton;
    clear->setIcon(theme::icon("close"));
    clear->setAutoRaise(true);
    clear->setAccessibleName(tr("Remove"));
    clear->setToolTip(tr("Remove"));

    connect(choose, &QToolButton::clicked, this, [this] {
        const QString filter = m_parameter.type == Parameter::Type::Table
                                   ? fileFilter(tr("Look-up tables"), {"cube"})
                                   : fileFilter(tr("Pictures"), pictureSuffixes());
        askFileToOpen(m_editor.window(), accessibleName(), {filter}, [row = QPointer(this)](const QString& path) {
            if (!row.isNull())
                row->loadFile(path);
        });
    });
    connect(clear, &QToolButton::clicked, this, [this] { setFile({}, {}); });
    m_show = [this, choose, clear](const Values& values) {
        choose->setText(values.isInitial(m_parameter) ? tr("Choose…") : tr("Change…"));
        clear->setEnabled(!values.isInitial(m_parameter));
    };
    return labelled({choose, clear});
}

void ParameterRow::setFile(const PhotoPtr& picture, const ColorTablePtr& table)
{
    m_editor.document.edit(accessibleName(), ofValues([&](Values& values) {
                               values.setPicture(m_parameter, picture).setTable(m_parameter, table);
                           }));
}

void ParameterRow::loadFile(const QString& path)
{
    const bool isTable = m_parameter.type == Parameter::Type::Table;
    m_editor.tasks.run({.label = tr("Opening")},
                       [path, isTable, row = QPointer(this)](const Tasks::Control&) -> Tasks::Finish {
                           return [row, picture = isTable ? nullptr : readPicture(path).photo,
                                   table = isTable ? readCube(path) : nullptr] {
                               if (!row.isNull())
                                   row->setFile(picture, table);
                           };
                       });
}

QWidget* ParameterRow::labelled(std::initializer_list<QWidget*> controls)
{
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    auto* label = new QLabel(accessibleName());
    label->setWordWrap(true);
    layout->setContentsMargins(0, 2, 0, 2);
    layout->addWidget(label, 1);
    for (QWidget* control : controls)
        layout->addWidget(control);
    return row;
}

} // namespace gouache
