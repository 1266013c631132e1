#pragma once

#include "app/widgets/number_slider.h"
#include "document/document.h"

#include <QWidget>

namespace gouache {

class Editor;

/// The control for one parameter of the edited stage, built from its declaration.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(Editor& editor, const Parameter& parameter);

    static NumberSlider::Setup sliderFor(const Parameter& number);

    /// Shows the value, or hides the row while the other values make it irrelevant.
    void showValues(const Values& values);

private:
    QWidget* makeControl();
    QWidget* makeNumber();
    QWidget* makeColor();
    QWidget* makeColors();
    QWidget* makeSwitch();
    QWidget* makeChoice();
    QWidget* makeFile();
    QWidget* labelled(std::initializer_list<QWidget*> controls);
    Document::Change ofValues(std::function<void(Values&)> change) const;
    void set(double value);
    void setFile(const std::shared_ptr<const Photo>& picture, const ColorTablePtr& table);
    void loadFile(const QString& path);

    Editor& m_editor;
    const Parameter& m_parameter;
    std::function<void(const Values&)> m_show;
};

} // namespace gouache
