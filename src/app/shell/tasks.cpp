#include "app/shell/tasks.h"

#include "core/platform.h"
#include "formats/text/translation.h"

#include <algorithm>
#include <utility>

namespace gouache {

Tasks::~Tasks()
{
    for (const Task& task : m_running)
        task.stop.request();
    for (Task& task : m_running)
        if (task.thread.joinable())
            task.thread.join();
}

Stop Tasks::run(Task task, Work work)
{
    const auto entry = m_running.insert(m_running.end(), std::move(task));
    const GuiLink::Sender send = m_link.sender();
    const Control control{entry->stop, [this, entry, send](double share) {
                              send([this, entry, share] {
                                  entry->progress = share;
                                  Q_EMIT changed();
                              });
                          }};
    auto body = [this, entry, send, control, work = std::move(work)]() mutable {
        platform::workInBackground();
        Finish finish;
        QString cause;
        try {
            finish = std::exchange(work, {})(control);
            if (!finish)
                finish = [] {};
        } catch (const Stopped&) {
        } catch (const std::exception& failure) {
            cause = explanation(failure);
        }
        send([this, entry, finish = std::move(finish), cause] { end(entry, finish, cause); });
    };
    try {
        entry->thread = std::thread(std::move(body));
    } catch (const std::exception& failure) {
        send([this, entry, cause = explanation(failure)] { end(entry, {}, cause); });
    }
    Q_EMIT changed();
    return control.stop;
}

void Tasks::end(std::list<Task>::iterator task, const Finish& finish, const QString& cause)
{
    if (task->thread.joinable())
        task->thread.join();
    const Task ended = std::move(*task);
    m_running.erase(task);
    // A file that was written before the cancel arrived exists all the same.
    const bool cancelled = ended.stop.requested() && !ended.writes;
    if (finish && !cancelled)
        finish();
    else if (ended.abandoned)
        ended.abandoned(cancelled ? QString() : cause);
    else if (!cause.isEmpty() && !cancelled)
        Q_EMIT failed(cause);
    Q_EMIT changed();
}

void Tasks::cancelThoseOfTheDocument()
{
    for (const Task& task : m_running)
        if (!task.writes && !task.independent)
            task.stop.request();
}

bool Tasks::writing() const
{
    return std::ranges::any_of(m_running, &Task::writes);
}

} // namespace gouache
