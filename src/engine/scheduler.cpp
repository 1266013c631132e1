#include "engine/scheduler.h"

#include "core/memory.h"
#include "core/platform.h"

#include <algorithm>
#include <utility>

namespace gouache {
namespace {

using namespace std::chrono_literals;

/// How long an order works before the others of its priority get a turn.
constexpr auto sliceLength = 40ms;
/// How long tiles under way may go on once something more urgent is posted, unless they are background work.
constexpr auto gracePeriod = 50ms;

std::vector<std::vector<TileId>> tilesOf(const std::vector<Scheduler::Pass>& passes)
{
    TileKeys keys;
    std::vector<std::vector<TileId>> tiles;
    for (const Scheduler::Pass& pass : passes) {
        const Grid grid = pass.layer->grid();
        tiles.emplace_back();
        grid.forEach(pass.options.area.value_or(Rect::of(grid.picture)), [&](int tile) {
            tiles.back().push_back({grid.area(tile), keys(*pass.layer, tile)});
        });
    }
    return tiles;
}

} // namespace

Scheduler::Scheduler(size_t cacheBudget) : m_cache(cacheBudget), m_thread([this] { serve(); }) {}

Scheduler::~Scheduler()
{
    {
        const std::lock_guard lock(m_mutex);
        m_closing = true;
        if (m_slice)
            m_slice->stop.request();
    }
    m_posted.notify_one();
    m_thread.join();
}

void Scheduler::post(const void* client, Order order)
{
    {
        const std::lock_guard lock(m_mutex);
        const bool moreUrgent = m_slice && !order.passes.empty() && order.priority < m_slice->priority;
        if (m_slice && (m_slice->client == client || moreUrgent)) {
            m_slice->pause.request();
            if (moreUrgent && m_slice->priority >= Priority::Background)
                m_slice->stop.request();
            else
                m_slice->stop.requestAt(std::max(m_slice->start + gracePeriod, Stop::Clock::now() + gracePeriod / 2));
        }
        std::erase_if(m_incoming, [&](const Work& work) { return work.client == client; });
        m_incoming.push_back({.client = client, .order = std::move(order)});
        m_busy = true;
    }
    m_posted.notify_one();
}

bool Scheduler::idle() const
{
    const std::lock_guard lock(m_mutex);
    return !m_busy;
}

void Scheduler::serve()
{
    platform::workInBackground();
    // Orders only move between lists here, so that this loop goes on when memory is short.
    std::list<Work> queue;
    for (;;) {
        std::list<Work> replaced; // released outside the lock, as their jobs hold much memory
        std::unique_lock lock(m_mutex);
        m_slice.reset();
        m_busy = !queue.empty() || !m_incoming.empty();
        m_posted.wait(lock, [this] { return m_busy || m_closing; });
        if (m_closing)
            return;
        while (!m_incoming.empty()) {
            if (const auto old = std::ranges::find(queue, m_incoming.front().client, &Work::client); old != queue.end())
                replaced.splice(replaced.end(), queue, old);
            std::list<Work>& target = m_incoming.front().order.passes.empty() ? replaced : queue;
            target.splice(target.end(), m_incoming, m_incoming.begin());
        }
        if (queue.empty())
            continue;

        const auto next = std::ranges::min_element(queue, {}, [](const Work& work) { return work.order.priority; });
        bool ended = true;
        try {
            const Slice slice{.client = next->client, .priority = next->order.priority, .start = Stop::Clock::now()};
            m_slice = slice;
            lock.unlock();
            ended = advance(*next, slice);
            if (ended && slice.priority == Priority::Focused)
                warmBlocks([this] {
                    const std::lock_guard waiting(m_mutex);
                    return !m_closing && std::ranges::all_of(m_incoming, [](const Work& work) {
                        return work.order.priority >= Priority::Background || work.order.passes.empty();
                    });
                });
        } catch (const std::exception& failure) {
            if (lock)
                lock.unlock();
            fail(*next, failure);
        }
        if (ended)
            queue.erase(next);
        else
            queue.splice(queue.end(), queue, next);
    }
}

bool Scheduler::advance(Work& work, const Slice& slice)
{
    Listener& listener = *work.order.listener;
    if (!work.job) {
        if (work.pass == 0)
            listener.planned(tilesOf(work.order.passes));
        const Pass& pass = work.order.passes[work.pass];
        work.job = std::make_unique<Job>(pass.layer, m_cache, pass.options);
    }
    slice.pause.requestAt(Stop::Clock::now() + sliceLength);
    work.job->advance([&](const TileId& tile, const ResultPtr& result) { listener.drawn(work.pass, tile, result); },
                      slice.pause, slice.stop);

    const bool done = work.job->done();
    listener.progressed(work.pass, done ? 1 : std::min(work.job->progress(), 0.99));
    if (done) {
        work.job.reset();
        ++work.pass;
    }
    return work.pass == work.order.passes.size();
}

void Scheduler::fail(Work& work, const std::exception& failure)
{
    work.job.reset();
    try {
        work.order.listener->failed(failure);
    } catch (const std::bad_alloc&) {
        // Even the message found no memory. The next order tries again.
    }
}

} // namespace gouache
