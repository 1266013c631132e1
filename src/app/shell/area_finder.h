#pragma once

#include "core/stop.h"

#include <QObject>

#include <set>

namespace gouache {

class Document;
struct Photo;
class Tasks;

/// Finds the automatic areas of the photo on screen in the background, and then has the document shown again.
class AreaFinder : public QObject {
    Q_OBJECT

public:
    AreaFinder(Tasks& tasks, Document& document) : m_tasks(tasks), m_document(document) {}

    /// Starts on those that are not known yet. It is cheap to call at every change.
    void find(const std::vector<std::string>& names);

private:
    Tasks& m_tasks;
    Document& m_document;
    std::weak_ptr<const Photo> m_photo;
    std::set<std::string> m_begun; ///< for that photo; one that fails is not tried again
    Stop m_running;
    bool m_busy = false;
};

} // namespace gouache
