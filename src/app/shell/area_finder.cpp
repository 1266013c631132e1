#include "app/shell/area_finder.h"

#include "app/shell/tasks.h"
#include "document/document.h"
#include "model/areas.h"

namespace gouache {

void AreaFinder::find(const std::vector<std::string>& names)
{
    const std::shared_ptr<const Photo>& photo = m_document.project().photo;
    if (m_photo.lock() != photo) {
        m_running.request();
        m_photo = photo;
        m_begun.clear();
    }
    const auto next = std::ranges::find_if(
        names, [&](const std::string& name) { return !m_begun.contains(name) && !knownArea(*photo, name); });
    // One at a time, since they share the search for faces. Whoever still needs one asks again after each.
    if (m_busy || next == names.end())
        return;
    m_begun.insert(*next);
    m_busy = true;
    const auto ended = [this](const QString& cause) {
        m_busy = false;
        m_document.refresh();
        if (!cause.isEmpty())
            Q_EMIT m_tasks.failed(cause);
    };
    m_running = m_tasks.run({.abandoned = ended}, [ended, photo, name = *next](const Tasks::Control& control) {
        foundArea(*photo, name, control.stop);
        return [ended] { ended({}); };
    });
}

} // namespace gouache
