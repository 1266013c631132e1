#pragma once

#include "app/docks/playback.h"
#include "app/docks/thumbnails.h"
#include "app/shell/actions.h"
#include "document/drag_edit.h"

#include <QWidget>

namespace Ui {
class TimelinePanel;
}

namespace gouache {

/// Plays, steps and scrubs the edited stage between photo and abstraction.
class TimelinePanel : public QWidget {
    Q_OBJECT

public:
    TimelinePanel(Editor& editor, const Actions& actions, Playback& playback);
    ~TimelinePanel() override;

private:
    void showEvent(QShowEvent* event) override;
    void connectActions(const Actions& actions);
    void connectSlider();
    void refresh();
    void showPlaying();

    Editor& m_editor;
    QAction* m_play;
    Playback& m_playback;
    std::unique_ptr<Ui::TimelinePanel> m_ui;
    Thumbnails m_thumbnails;
    DragEdit m_scrub;
};

} // namespace gouache
