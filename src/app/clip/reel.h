#pragma once

#include "app/shell/gui_link.h"
#include "video/footage.h"
#include "video/render.h"

#include <QImage>

namespace gouache {

class Display;
class Editor;

/// The steadied frames of a range of the open clip, ready for the screen. They take at most half as much memory as
/// the preferences give the cache: a long range is kept smaller, and of a very long one only the start.
class Reel : public QObject {
    Q_OBJECT

public:
    explicit Reel(Editor& editor) : m_editor(editor) {}

    /// Renders whichever frames of the range it lacks.
    void fill(const std::shared_ptr<Footage>& footage, FrameRange wanted);
    void stopFilling();
    void clear();
    /// True if the project has changed in a way that the frames would show.
    bool stale() const;

    /// As much of the wanted range as fits.
    FrameRange range() const { return m_range; }
    const std::map<int, QImage>& frames() const { return m_frames; }
    bool complete() const { return std::ssize(m_frames) == m_range.count(); }
    /// Of the work that fill() began, from 0 to 1.
    double progress() const { return m_progress; }

Q_SIGNALS:
    void progressed();
    void arrived(int frame);
    /// It failed, or the artist cancelled it.
    void abandoned();

private:
    /// All that the frames depend on, apart from their size.
    struct Order {
        Clip clip;
        Masks masks;
        Look look;
        std::shared_ptr<const Display> display;

        bool operator==(const Order&) const = default;
    };

    Order currentOrder() const;
    void makeRoom(const ClipInfo& info, FrameRange wanted);

    Editor& m_editor;
    std::optional<Order> m_order;
    Size m_size;
    FrameRange m_range;
    std::map<int, QImage> m_frames;
    std::optional<Stop> m_filling;
    int m_fills = 0; ///< tells the news of the running task from that of earlier ones
    double m_progress = 0;
    GuiLink m_link;
};

} // namespace gouache
