#pragma once

#include "app/canvas/sheet.h"
#include "app/shell/gui_link.h"
#include "engine/plan.h"
#include "engine/scheduler.h"

#include <QTimer>

#include <unordered_set>

namespace gouache {

class Editor;

/// Draws an area of a request, nearest to `focus` first. Both are in the photo's pixels.
Scheduler::Pass passOver(const Request& request, Rect area, Point focus);

/// One look on the screen. It asks for a draft of the whole picture and for the exact tiles in view, and keeps old
/// pixels until new ones replace them.
class Preview : public QObject {
    Q_OBJECT

public:
    struct View {
        Request request;
        Rect visible; ///< in the photo's pixels
        double zoom = 1;
        Scheduler::Priority priority = Scheduler::Priority::Visible;
        Size exported; ///< at which the export draws the whole picture; the photo's where empty

        bool operator==(const View&) const = default;
        /// The least of base size times a power of two with a pixel for each on the screen, up to the photo's size.
        /// At the export's own scale it is the export's.
        Size size() const;
    };
    enum class State { Waiting, Draft, Exact, Failed };

    explicit Preview(Editor& editor);
    ~Preview() override;

    /// Tiles nearest to `focus` come first.
    void show(const View& view, Point focus);
    /// Stops all work and drops the pixels.
    void clear();

    void paint(QPainter& painter, const ViewMap& map) const;

    const View& view() const { return m_view; }
    /// Of the latest view: Waiting until its draft is in view.
    State state() const { return m_pending ? State::Waiting : m_state; }
    /// False until a first draft has filled the view.
    bool hasPicture() const { return m_hasPicture; }
    double progress() const { return m_progress; }
    const QString& failure() const { return m_failure; }

Q_SIGNALS:
    /// In the photo's pixels.
    void pixelsChanged(gouache::Rect area);
    void stateChanged();

private:
    class Listener;
    enum Pass : size_t { DraftInView, ExactInView, DraftAround };
    /// Where one order's tiles go.
    struct Layout {
        int serial = 0;
        Size draft;
        Size exact;
        Rect inView; ///< at the exact size
    };

    std::chrono::milliseconds longestWait() const;
    void postWhenDue();
    void post();
    std::unordered_set<Key> keysOnScreen() const;

    void planned(const Layout& layout, std::vector<std::vector<TileId>> tiles);
    void drawn(size_t pass, const TileId& tile, const QImage& pixels);
    void progressed(int serial, size_t pass, double share);
    void failed(int serial, const QString& cause);
    void uncoverDraft();

    Editor& m_editor;
    View m_view;
    Point m_focus;
    bool m_pending = false; ///< the view is not posted yet
    int m_serial = 0;       ///< of the latest order
    int m_firstWanted = 1;  ///< orders before this one were for pixels since cleared
    Stop::Clock::time_point m_posted;
    QTimer m_postTimer;

    State m_state = State::Waiting;
    bool m_hasPicture = false;
    double m_progress = 0;
    QString m_failure;

    Sheet m_draft;
    Sheet m_outgoing; ///< the exact tiles of the zoom before
    Sheet m_exact;
    std::vector<std::vector<TileId>> m_planned;
    QRegion m_newerDraft; ///< where the draft is newer than the exact sheet, in the latter's pixels
    QTimer m_uncoverTimer;
    GuiLink m_link;
};

} // namespace gouache
