#pragma once

#include "app/shell/preferences.h"

#include <QDialog>

#include <memory>

namespace Ui {
class PreferencesDialog;
}

namespace gouache {

class ColorButton;
class Editor;

class PreferencesDialog : public QDialog {
    Q_OBJECT

public:
    explicit PreferencesDialog(Editor& editor);
    ~PreferencesDialog() override;

    void accept() override;

private:
    void showPreferences(const Preferences& preferences);

    Editor& m_editor;
    std::unique_ptr<Ui::PreferencesDialog> m_ui;
    std::map<std::string_view, QColor> m_colors;
    std::map<std::string_view, ColorButton*> m_colorButtons;
};

} // namespace gouache
