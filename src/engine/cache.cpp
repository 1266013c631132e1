#include "engine/cache.h"

#include "core/claim.h"
#include "core/platform.h"

namespace gouache {

ResultPtr Cache::find(Key key)
{
    const std::lock_guard lock(m_mutex);
    const auto found = m_index.find(key);
    if (found == m_index.end())
        return nullptr;
    m_entries.splice(m_entries.begin(), m_entries, found->second);
    return found->second->result;
}

void Cache::insert(Key key, ResultPtr result, Retention retention)
{
    constexpr size_t bookkeeping = 256;
    const size_t bytes = result->bytes() + bookkeeping;
    const bool brief = retention == Retention::Brief;

    Entries dropped;
    std::unique_lock lock(m_mutex);
    if (retention == Retention::None || bytes > m_budget || m_index.contains(key))
        return;
    m_entries.push_front({key, std::move(result), bytes, brief});
    m_index[key] = m_entries.begin();
    m_bytes += bytes;
    m_briefBytes += brief ? bytes : 0;
    trim(dropped);

    // Small results leave gaps in the heap, which it would keep for good.
    if (m_droppedBytes < m_budget / 8)
        return;
    m_droppedBytes = 0;
    lock.unlock();
    dropped.clear();
    platform::trimHeap();
}

void Cache::setBudget(size_t budget)
{
    Entries dropped;
    const std::lock_guard lock(m_mutex);
    m_budget = budget;
    trim(dropped);
}

size_t Cache::bytes() const
{
    const std::lock_guard lock(m_mutex);
    return m_bytes;
}

void Cache::trim(Entries& dropped)
{
    // However much is claimed, there is room for the picture on screen.
    const size_t room = m_budget - std::min(Claim::total(), m_budget - m_budget / 4);
    const auto drop = [&](Entries::iterator entry) {
        m_droppedBytes += entry->bytes;
        m_bytes -= entry->bytes;
        m_briefBytes -= entry->brief ? entry->bytes : 0;
        m_index.erase(entry->key);
        dropped.splice(dropped.end(), m_entries, entry);
    };
    // Brief results get a quarter of the budget, but the newest entry always stays.
    for (auto after = m_entries.end(); m_briefBytes > m_budget / 4 && std::prev(after) != m_entries.begin();) {
        if (std::prev(after)->brief)
            drop(std::prev(after));
        else
            --after;
    }
    // Not before the first eviction, as the system is slower to hand out blocks than the heap.
    static std::once_flag full;
    if (m_bytes > room)
        std::call_once(full, platform::returnLargeBlocks);
    while (m_bytes > room)
        drop(std::prev(m_entries.end()));
}

} // namespace gouache
