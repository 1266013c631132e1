#pragma once

#include "app/shell/gui_link.h"
#include "core/stop.h"

#include <list>
#include <thread>

namespace gouache {

/// Runs what would block the window: reading, writing, exporting and finding masks.
class Tasks : public QObject {
    Q_OBJECT

public:
    struct Control {
        Stop stop;
        std::function<void(double)> progress; ///< takes the share done, from 0 to 1
    };
    /// Runs on the GUI thread once the work has succeeded, unless the task was cancelled.
    using Finish = std::function<void()>;
    /// Runs on another thread, so it may touch only the values that it has captured.
    using Work = std::function<Finish(const Control&)>;

    struct Task {
        QString label;       ///< shown with a progress bar and Cancel; empty for work that nobody waits for
        bool writes = false; ///< closing the window would lose its result
        /// It goes on when another document is opened, as one that writes does.
        bool independent = false;
        /// Called on the GUI thread when it ends without its Finish: with the cause, or empty when cancelled.
        /// Without one, a failure goes to failed().
        std::function<void(const QString&)> abandoned;
        Stop stop;
        double progress = 0;
        Stop::Clock::time_point start = Stop::Clock::now();
        /// Its own, so that a save never queues behind a long export.
        std::thread thread;
    };

    ~Tasks() override;

    /// Returns the switch that cancels it.
    Stop run(Task task, Work work);

    /// Work in flight belongs to the document that it began on, and must not land on the next.
    void cancelThoseOfTheDocument();

    const std::list<Task>& running() const { return m_running; }
    bool writing() const;

Q_SIGNALS:
    void changed();
    void failed(const QString& cause);

private:
    void end(std::list<Task>::iterator task, const Finish& finish, const QString& cause);

    std::list<Task> m_running;
    GuiLink m_link;
};

} // namespace gouache
