#pragma once

#include "core/layer.h"

#include <list>
#include <mutex>
#include <unordered_map>

namespace gouache {

/// Results by key, within what the Claims leave of a budget of bytes; the least recently used go first.
/// Any thread may use it.
class Cache {
public:
    explicit Cache(size_t budget) : m_budget(budget) {}

    /// Null where it is not known.
    ResultPtr find(Key key);
    void insert(Key key, ResultPtr result, Retention retention);

    void setBudget(size_t budget);
    size_t bytes() const;

private:
    struct Entry {
        Key key;
        ResultPtr result;
        size_t bytes;
        bool brief;
    };
    using Entries = std::list<Entry>;

    /// Moves entries to `dropped`, so that they can be released outside the lock.
    void trim(Entries& dropped);

    mutable std::mutex m_mutex;
    Entries m_entries; ///< the most recently used first
    std::unordered_map<Key, Entries::iterator> m_index;
    size_t m_budget;
    size_t m_bytes = 0;
    size_t m_briefBytes = 0;
    size_t m_droppedBytes = 0; ///< since the heap was last trimmed
};

} // namespace gouache
