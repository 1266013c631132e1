#include "app/widgets/number_slider.h"

#include "app/shell/theme.h"
#include "app/widgets/jump_slider.h"
#include "app/widgets/wheel_guard.h"

#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <cmath>

namespace gouache {

void NumberSlider::setUp(const Setup& setup)
{
    m_setup = setup;
    auto* label = new QLabel(setup.label.isEmpty() ? accessibleName() : setup.label, this);
    m_slider = new JumpSlider(this);
    m_number = new QDoubleSpinBox(this);
    m_number->setDecimals(setup.decimals);
    m_number->setSingleStep(std::pow(10, -setup.decimals));
    m_number->setSuffix(setup.suffix);
    m_number->setKeyboardTracking(false);
    m_number->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_number->setAlignment(Qt::AlignRight);
    m_number->setFixedWidth(fontMetrics().horizontalAdvance(setup.oneLine ? "0000 px" : "00000 px²") + 8);
    for (QWidget* control : std::initializer_list<QWidget*>{m_slider, m_number}) {
        control->setAccessibleName(accessibleName());
        control->setToolTip(toolTip());
        ignoreWheelUnlessFocused(control);
    }

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(setup.oneLine ? 6 : 3);
    grid->setVerticalSpacing(0);
    grid->addWidget(label, 0, 0);
    grid->addWidget(m_number, 0, 2);
    if (setup.oneLine) {
        m_slider->setMinimumWidth(60);
        m_slider->setMaximumWidth(130);
        grid->addWidget(m_slider, 0, 1);
    } else {
        label->setWordWrap(true);
        grid->setColumnStretch(0, 1);
        grid->addWidget(m_slider, 1, 0, 1, -1);
    }
    if (setup.initial) {
        m_reset = new QToolButton(this);
        m_reset->setIcon(theme::icon("reset"));
        m_reset->setIconSize({14, 14});
        m_reset->setAutoRaise(true);
        m_reset->setAccessibleName(tr("Reset %1").arg(accessibleName()));
        m_reset->setToolTip(tr("Back to %1").arg(locale().toString(*setup.initial)));
        grid->addWidget(m_reset, 0, 3);
        connect(m_reset, &QToolButton::clicked, this, [this] { edit(*m_setup.initial); });
    }
    setRanges(setup.slider, setup.limits.value_or(setup.slider));

    connect(m_slider, &QSlider::sliderPressed, this, &NumberSlider::dragStarted);
    connect(m_slider, &QSlider::sliderReleased, this, &NumberSlider::dragEnded);
    connect(m_slider, &QSlider::valueChanged, this, [this](int position) { edit(valueAt(position)); });
    connect(m_number, &QDoubleSpinBox::valueChanged, this, &NumberSlider::edit);
}

void NumberSlider::setRanges(Range slider, Range limits)
{
    const QSignalBlocker quietSlider(m_slider);
    const QSignalBlocker quietNumber(m_number);
    m_setup.slider = slider;
    m_setup.logarithmic = m_setup.logarithmic && slider.low > 0;
    // Every position must be another number, or the arrow keys would seem stuck.
    const double span =
        m_setup.logarithmic ? slider.low * std::log(slider.high / slider.low) : slider.high - slider.low;
    m_positions = qRound(std::clamp(span * std::pow(10, m_setup.decimals), m_setup.logarithmic ? 100.0 : 1.0, 400.0));
    m_slider->setRange(0, m_positions);
    m_slider->setPageStep(std::max(1, m_positions / 10));
    m_number->setRange(limits.low, limits.high);
}

double NumberSlider::value() const
{
    return m_number->value();
}

void NumberSlider::setValue(double value)
{
    const QSignalBlocker quietSlider(m_slider);
    const QSignalBlocker quietNumber(m_number);
    if (m_number->value() != value)
        m_number->setValue(value);
    if (valueAt(m_slider->value()) != m_number->value())
        m_slider->setValue(positionOf(value));
    if (m_reset != nullptr)
        m_reset->setEnabled(value != *m_setup.initial);
}

void NumberSlider::confirmTyping()
{
    auto* text = m_number->findChild<QLineEdit*>();
    if (!text->isModified())
        return;
    text->setModified(false);
    m_number->interpretText();
}

double NumberSlider::valueAt(int position) const
{
    const auto [low, high] = m_setup.slider;
    const double share = double(position) / m_positions;
    const double exact = m_setup.logarithmic ? low * std::pow(high / low, share) : std::lerp(low, high, share);
    const double unit = std::pow(10, m_setup.decimals);
    return std::clamp(std::round(exact * unit) / unit, low, high);
}

int NumberSlider::positionOf(double value) const
{
    const auto [low, high] = m_setup.slider;
    const double inside = std::clamp(value, low, high);
    const double share =
        m_setup.logarithmic ? std::log(inside / low) / std::log(high / low) : (inside - low) / (high - low);
    return int(std::lround(share * m_positions));
}

void NumberSlider::edit(double value)
{
    setValue(value);
    Q_EMIT edited(value);
}

} // namespace gouache
