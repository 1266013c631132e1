#pragma once

#include "app/clip/reel.h"

#include <QTimer>

namespace gouache {

class CanvasState;
class Editor;
class PaneArea;

/// Brings the frames of the open clip into the document, one by one or at the clip's own pace.
/// A steadied clip plays from a Reel instead, and the document catches up when it stops.
class ClipPlayer : public QObject {
    Q_OBJECT

public:
    ClipPlayer(Editor& editor, CanvasState& canvas, const PaneArea& panes);

    /// Null for a still. Call it before the document opens the project.
    void setFootage(std::shared_ptr<Footage> footage);
    const std::shared_ptr<Footage>& footage() const { return m_footage; }

    /// The frame on screen, or the one that is on its way.
    int frame() const;
    void goTo(int frame);
    /// The document still shows the frame before.
    bool loading() const { return m_wanted.has_value(); }

    /// From the in point to the out point: what plays, and what is exported.
    FrameRange range() const { return m_range; }
    /// A point that would pass the other one sends that to the end of the clip.
    void setIn(int frame);
    void setOut(int frame);
    const Reel& reel() const { return m_reel; }

    bool playing() const { return m_playing; }
    void setPlaying(bool playing);

Q_SIGNALS:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setRange(FrameRange range);
    void followProject();
    void playReel();
    void showFromReel(int frame);
    void advanceReel();
    void halt();
    void load();
    void loaded(const Clip& clip, const Footage::Frame& frame);
    void advanceIfDue();

    Editor& m_editor;
    CanvasState& m_canvas;
    const PaneArea& m_panes;
    std::shared_ptr<Footage> m_footage;
    FrameRange m_range;
    Reel m_reel;
    std::optional<int> m_onReel; ///< the frame on screen, while the reel plays
    std::optional<int> m_wanted;
    std::optional<Stop> m_loading;
    int m_halts = 0;
    bool m_playing = false;
    Stop::Clock::time_point m_asked;     ///< for the frame on screen
    Stop::Clock::time_point m_reelStart; ///< when the reel's first frame was due
    QTimer m_beat;
};

} // namespace gouache
