#pragma once

#include "core/claim.h"
#include "model/project.h"

#include <QString>

#include <deque>

namespace gouache {

/// The steps that can be undone and redone. Beyond its budget of memory, it forgets the oldest.
class History {
public:
    static constexpr size_t defaultBudget = size_t(512) << 20;

    struct Step {
        QString label;
        Project before;
        Project after;
    };

    explicit History(size_t budget = defaultBudget) : m_budget(budget) {}

    /// Takes effect with the next step.
    void setBudget(size_t budget) { m_budget = budget; }
    size_t budget() const { return m_budget; }

    /// Drops whatever could have been redone.
    void push(Step step);
    /// The step that undo() or redo() would take; null where there is none.
    const Step* undoable() const { return m_done > 0 ? &m_entries[m_done - 1].step : nullptr; }
    const Step* redoable() const { return m_done < m_entries.size() ? &m_entries[m_done].step : nullptr; }
    void undo() { --m_done; }
    void redo() { ++m_done; }

    /// Names the state reached: it comes back only by undoing or redoing to it.
    uint64_t revision() const { return m_done > 0 ? m_entries[m_done - 1].revision : m_oldestRevision; }
    /// The memory that the steps keep alive, beyond one project's.
    size_t bytes() const { return m_bytes; }

private:
    struct Entry {
        Step step;
        size_t bytes;
        uint64_t revision;
        Claim claim; ///< of all but its masks, which claim their own
    };

    std::deque<Entry> m_entries;
    size_t m_done = 0;
    size_t m_bytes = 0;
    size_t m_budget;
    uint64_t m_oldestRevision = 0;
    uint64_t m_latestRevision = 0;
};

} // namespace gouache
