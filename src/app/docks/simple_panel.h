#pragma once

#include "app/docks/main_settings.h"
#include "app/shell/actions.h"
#include "jobs/presets.h"

#include <QWidget>

namespace Ui {
class SimplePanel;
}

namespace gouache {

class BrushState;
class Editor;
class NumberSlider;

/// All that a first painting needs: the look's main settings, and the detail brush.
class SimplePanel : public QWidget {
    Q_OBJECT

public:
    SimplePanel(Editor& editor, const Actions& actions, BrushState& brush);
    ~SimplePanel() override;

    /// The chosen tool is one of this panel's.
    bool holdsTheTool() const;

private:
    void showEvent(QShowEvent* event) override;
    void connectBrush(const Actions& actions, BrushState& brush);
    void refresh();
    void buildSliders();
    void describe(const ProjectLook& entry);

    Editor& m_editor;
    std::unique_ptr<Ui::SimplePanel> m_ui;
    std::vector<Preset> m_builtIn; ///< read when a description is first shown
    std::vector<MainSetting> m_settings;
    std::vector<NumberSlider*> m_sliders; ///< one for each of them
};

} // namespace gouache
