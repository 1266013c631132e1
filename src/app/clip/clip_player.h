#pragma once

#include "video/footage.h"

#include <QTimer>

namespace gouache {

class Editor;
class PaneArea;

/// Brings the frames of the open clip into the document, one by one or at the clip's own pace.
class ClipPlayer : public QObject {
    Q_OBJECT

public:
    ClipPlayer(Editor& editor, const PaneArea& panes);

    /// Null for a still. Call it before the document opens the project.
    void setFootage(std::shared_ptr<Footage> footage);
    const std::shared_ptr<Footage>& footage() const { return m_footage; }

    /// The frame on screen, or the one that is on its way.
    int frame() const;
    void goTo(int frame);
    /// The document still shows the frame before.
    bool loading() const { return m_wanted.has_value(); }

    bool playing() const { return m_playing; }
    void setPlaying(bool playing);

Q_SIGNALS:
    void changed();

private:
    void halt();
    void load();
    void loaded(const Clip& clip, const Footage::Frame& frame);
    void advanceIfDue();

    Editor& m_editor;
    const PaneArea& m_panes;
    std::shared_ptr<Footage> m_footage;
    std::optional<int> m_wanted;
    std::optional<Stop> m_loading;
    int m_halts = 0;
    bool m_playing = false;
    Stop::Clock::time_point m_asked; ///< for the frame on screen
    QTimer m_beat;
};

} // namespace gouache
