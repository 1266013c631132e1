#pragma once

#include "document/stage_edits.h"

#include <QWidget>

namespace gouache {

class Editor;
class NumberSlider;

/// The control for one parameter of the edited stage, built from its declaration.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(Editor& editor, const Parameter& parameter);

    /// Shows the value, or hides the row while the other values make it irrelevant.
    void showValues(const Values& values);

private:
    QWidget* makeControl();
    QWidget* makeNumber();
    QWidget* makeColor();
    QWidget* makeColors();
    QWidget* makeSwitch();
    QWidget* makeChoice();
    QWidget* makePicture();
    QWidget* labelled(std::initializer_list<QWidget*> controls);
    Document::Change ofValues(std::function<void(Values&)> change) const;
    void set(double value);
    void setPicture(const std::shared_ptr<const Photo>& picture);
    void loadPicture(const QString& path);

    Editor& m_editor;
    const Parameter& m_parameter;
    std::function<void(const Values&)> m_show;
};

/// Makes a slider's changes into edits: one undo step for a whole drag.
void editWith(NumberSlider* slider, Document& document, std::function<Document::Change(double)> changeTo);

} // namespace gouache
