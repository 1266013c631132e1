#pragma once

#include "core/parallel.h"
#include "core/warning.h"
#include "engine/cache.h"
#include "engine/forecast.h"
#include "engine/tile_keys.h"

#include <deque>
#include <optional>
#include <set>

namespace gouache {

/// A tile of the layer that was asked for.
struct TileId {
    Rect area;
    Key key;
};

/// Computes some tiles of a layer, and whichever tiles they read that the cache lacks.
/// It holds on to what it still needs, so eviction cannot stall it, and to nothing else, which bounds its memory.
class Job {
public:
    struct Options {
        std::optional<Rect> area;   ///< all of the layer by default
        std::optional<Point> focus; ///< tiles nearest to it come first; reading order by default
        bool remember = true;       ///< new results go into the cache
        /// Tiles that the caller has already, which are left out.
        std::function<bool(Key)> known;
        /// Told the warnings of the results on the way, one at a time, on any of the working threads.
        std::function<void(const Error&)> warn;
    };
    /// Called on any of the working threads, several at a time.
    using Sink = std::function<void(const TileId&, const ResultPtr&)>;

    Job(LayerPtr layer, Cache& cache, const Options& options);

    /// Every tile of the area, known ones included.
    const std::vector<TileId>& tiles() const { return m_tiles; }

    /// Works on all threads until the job is done, or until `pause` is requested and the running tiles have ended.
    /// A request to `stop` drops those too. Either way, a later call carries on. Rethrows what a tile throws.
    void advance(const Sink& sink, const Stop& pause, const Stop& stop);

    bool done() const { return m_oldest == m_tasks.size(); }
    /// From 0 to 1. Any thread may ask.
    double progress() const;
    /// How many tiles were computed that are worth caching. Undoing an edit computes none.
    int tilesComputed() const { return m_computed; }

private:
    struct Task {
        const Layer* layer = nullptr;
        TileId id;
        std::vector<std::vector<size_t>> reads; ///< the tasks under each input
        std::vector<size_t> readers;
        int waitingFor = 0;  ///< unfinished tasks among those read
        int readersLeft = 0; ///< the result is released after the last of them
        bool wanted = false; ///< by the sink
        bool finished = false;
        ResultPtr result;
    };

    size_t taskFor(const Layer& layer, int tile, bool wanted);
    void orderByRounds();
    bool mayStart() const;
    void work(const Sink& sink, const Stop& pause, const Stop& stop, const AddWorker& addWorker);
    ResultPtr run(const Task& task, const Sink& sink, const Stop& stop);
    void finish(size_t index, ResultPtr result, Stop::Clock::duration took);

    LayerPtr m_layer;
    Cache& m_cache;
    bool m_remember;
    std::function<void(const Error&)> m_warn;
    TileKeys m_keys;
    std::vector<TileId> m_tiles;
    std::deque<Task> m_tasks; ///< each comes after those that it reads
    std::unordered_map<Key, size_t> m_taskByKey;

    mutable std::mutex m_mutex;
    std::set<size_t> m_ready;
    size_t m_oldest = 0; ///< the first unfinished task
    int m_workers = 0;
    int m_computed = 0;
    mutable Forecast m_forecast;
    std::exception_ptr m_failure;
};

} // namespace gouache
