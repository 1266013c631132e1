#include "document/document.h"

namespace gouache {

Document::Gesture::Gesture(Document& document, GestureKind kind, QString label)
    : m_document(document), m_kind(kind), m_label(std::move(label))
{
    document.settle();
    m_before = document.m_project;
    document.m_gesture = this;
}

void Document::Gesture::change(const Change& change)
{
    if (!active())
        return;
    Project changed = m_document.m_project;
    change(changed);
    m_document.m_project = std::move(changed);
    Q_EMIT m_document.changed();
}

void Document::Gesture::end()
{
    if (!active())
        return;
    m_document.m_gesture = nullptr;
    if (!m_label.isEmpty() && m_before != m_document.m_project)
        m_document.m_history.push({m_label, std::move(m_before), m_document.m_project});
    Q_EMIT m_document.changed();
}

void Document::Gesture::cancel()
{
    if (active())
        m_document.m_project = m_before;
    end();
}

void Document::open(Project project, bool saved)
{
    settle();
    m_project = std::move(project);
    m_history = History(m_history.budget());
    m_savedRevision = saved ? std::optional(m_history.revision()) : std::nullopt;
    m_stageIndex = 0;
    Q_EMIT opened();
    Q_EMIT changed();
}

void Document::edit(const QString& label, const Change& change)
{
    settle();
    Project after = m_project;
    change(after);
    if (after == m_project)
        return;
    if (!label.isEmpty())
        m_history.push({label, m_project, after});
    m_project = std::move(after);
    Q_EMIT changed();
}

void Document::navigate(const Change& change)
{
    edit({}, change);
}

void Document::settle()
{
    Q_EMIT settling();
    if (m_gesture != nullptr)
        Q_EMIT interrupting();
    if (m_gesture != nullptr)
        m_gesture->end();
}

void Document::undo()
{
    settle();
    if (const History::Step* step = m_history.undoable()) {
        m_project = step->before;
        m_history.undo();
        Q_EMIT changed();
    }
}

void Document::redo()
{
    settle();
    if (const History::Step* step = m_history.redoable()) {
        m_project = step->after;
        m_history.redo();
        Q_EMIT changed();
    }
}

void Document::markSaved(uint64_t revision)
{
    m_savedRevision = revision;
    Q_EMIT changed();
}

const Stage* Document::stage() const
{
    return isOpen() && !m_project.look().stages.empty() ? &m_project.look().stages[stageIndex()] : nullptr;
}

size_t Document::stageIndex() const
{
    const size_t count = isOpen() ? m_project.look().stages.size() : 0;
    return count == 0 ? 0 : std::min(m_stageIndex, count - 1);
}

void Document::selectStage(size_t index)
{
    if (index == m_stageIndex)
        return;
    settle();
    m_stageIndex = index;
    Q_EMIT changed();
}

} // namespace gouache
