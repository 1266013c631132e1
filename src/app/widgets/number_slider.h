#pragma once

#include "core/parameter.h"

#include <QWidget>

#include <optional>

class QDoubleSpinBox;
class QSlider;
class QToolButton;

namespace gouache {

/// A label, a slider over the useful range, a number that takes all of the limits, and a reset.
/// The label is the widget's accessible name.
class NumberSlider : public QWidget {
    Q_OBJECT

public:
    struct Setup {
        Range slider = {0, 100};
        std::optional<Range> limits; ///< the slider's range by default
        int decimals = 0;
        bool logarithmic = false;
        QString suffix;
        std::optional<double> initial; ///< with none, there is no reset
        bool oneLine = false;
        QString label; ///< where it is shorter than the accessible name
    };

    using QWidget::QWidget;

    /// Call once, after the accessible name and the tooltip are set.
    void setUp(const Setup& setup);
    void setRanges(Range slider, Range limits);

    double value() const;
    /// Emits nothing.
    void setValue(double value);
    /// Takes a number that was typed without Enter.
    void confirmTyping();

Q_SIGNALS:
    void dragStarted();
    void edited(double value);
    void dragEnded();

private:
    double valueAt(int position) const;
    int positionOf(double value) const;
    void edit(double value);

    Setup m_setup;
    int m_positions = 1;
    QSlider* m_slider = nullptr;
    QDoubleSpinBox* m_number = nullptr;
    QToolButton* m_reset = nullptr;
};

} // namespace gouache
