#pragma once

#include "engine/job.h"

#include <condition_variable>
#include <thread>

namespace gouache {

/// The render thread. Each client has at most one order, and the most urgent order gets the next slice of work.
/// Nothing here waits for a render, so the GUI thread may call all of it.
class Scheduler {
public:
    /// Ahead is for what the artist may want next.
    enum class Priority { Focused, Visible, Background, Ahead };

    /// One layer to draw, such as a draft or the exact picture.
    struct Pass {
        LayerPtr layer;
        Job::Options options;
    };

    /// Told how an order goes, on the working threads. It may hear of tiles after its order has been replaced.
    class Listener {
    public:
        virtual ~Listener() = default;
        /// The tiles of each pass, before any is drawn.
        virtual void planned(const std::vector<std::vector<TileId>>& /*passes*/) {}
        /// Several may arrive at once.
        virtual void drawn(size_t pass, const TileId& tile, const ResultPtr& result) = 0;
        /// A share of 1 means that the pass is done.
        virtual void progressed(size_t /*pass*/, double /*share*/) {}
        /// The rest of the order is dropped.
        virtual void failed(const std::exception& /*failure*/) {}
    };

    struct Order {
        Priority priority = Priority::Visible;
        std::vector<Pass> passes;
        std::shared_ptr<Listener> listener;
    };

    explicit Scheduler(size_t cacheBudget);
    ~Scheduler();

    /// Replaces the client's earlier order. Tiles under way get a moment to end, so that quick edits still show.
    void post(const void* client, Order order);
    void cancel(const void* client) { post(client, {}); }

    Cache& cache() { return m_cache; }
    bool idle() const;

private:
    struct Work {
        const void* client = nullptr;
        Order order;
        size_t pass = 0;
        std::unique_ptr<Job> job;
    };
    /// The stretch of work that is running.
    struct Slice {
        const void* client = nullptr;
        Priority priority = Priority::Background;
        Stop::Clock::time_point start;
        Stop pause;
        Stop stop;
    };

    void serve();
    /// True when the order has ended.
    bool advance(Work& work, const Slice& slice);
    static void fail(Work& work, const std::exception& failure);

    Cache m_cache;

    mutable std::mutex m_mutex;
    std::condition_variable m_posted;
    std::list<Work> m_incoming;
    std::optional<Slice> m_slice;
    bool m_busy = false;
    bool m_closing = false;
    std::thread m_thread;
};

} // namespace gouache
