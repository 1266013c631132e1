#pragma once

#include "model/project.h"

#include <QWidget>

namespace Ui {
class ClipPanel;
}

namespace gouache {

class ClipPlayer;
class Editor;

/// Scrubs and plays the open clip, and manages its key frames. It hides while a still is open.
class ClipPanel : public QWidget {
    Q_OBJECT

public:
    ClipPanel(Editor& editor, ClipPlayer& player);
    ~ClipPanel() override;

private:
    std::optional<int> keyFrameNear(int direction) const;
    void editClip(const QString& label, const std::function<void(Clip&)>& change);
    void refresh();

    Editor& m_editor;
    ClipPlayer& m_player;
    std::unique_ptr<Ui::ClipPanel> m_ui;
    std::optional<Clip> m_shown;
};

} // namespace gouache
