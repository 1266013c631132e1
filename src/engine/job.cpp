#include "engine/job.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace gouache {

Job::Job(LayerPtr layer, Cache& cache, const Options& options)
    : m_layer(std::move(layer)), m_cache(cache), m_remember(options.remember), m_warn(options.warn)
{
    const Grid grid = m_layer->grid();
    std::vector<int> order;
    grid.forEach(options.area.value_or(Rect::of(grid.picture)), [&](int tile) { order.push_back(tile); });
    if (options.focus) {
        std::ranges::stable_sort(order, {}, [&](int tile) {
            const Point centre = grid.area(tile).centre();
            return std::hypot(centre.x - options.focus->x, centre.y - options.focus->y);
        });
    }
    for (const int tile : order) {
        m_tiles.push_back({grid.area(tile), m_keys(*m_layer, tile)});
        if (!options.known || !options.known(m_tiles.back().key))
            taskFor(*m_layer, tile, true);
    }
    if (std::ranges::any_of(m_tasks, [](const Task& task) { return task.layer->endsRound; }))
        orderByRounds();
    for (size_t index = 0; index < m_tasks.size(); ++index)
        if (m_tasks[index].waitingFor == 0)
            m_ready.insert(m_ready.end(), index);
}

// Depth first, with a stack of its own: a look may be a chain of many thousand layers.
size_t Job::taskFor(const Layer& layer, int tile, bool wanted)
{
    const auto taskOf = [this](const Layer& of, int index) {
        return Task{.layer = &of, .id = {of.grid().area(index), m_keys(of, index)}};
    };
    const auto forEachRead = [](const Task& task, auto visit) {
        for (size_t i = 0; !task.result && i < task.layer->inputs.size(); ++i)
            if (const Input& input = task.layer->inputs[i]; !input.layer->isSource())
                input.layer->grid().forEach(input.area(task.id.area),
                                            [&](int index) { visit(i, *input.layer, index); });
    };

    std::deque<std::pair<Task, bool>> open; // each with whether the tasks that it reads have been opened
    open.emplace_back(taskOf(layer, tile), false).first.wanted = wanted;
    while (!open.empty()) {
        Task& task = open.back().first;
        const bool known = m_taskByKey.contains(task.id.key);
        if (!known && !std::exchange(open.back().second, true)) {
            task.result = m_cache.find(task.id.key);
            const ptrdiff_t depth = std::ssize(open);
            forEachRead(task,
                        [&](size_t, const Layer& read, int index) { open.emplace_back(taskOf(read, index), false); });
            std::reverse(open.begin() + depth, open.end());
            continue;
        }
        if (!known) {
            const size_t index = m_tasks.size();
            task.reads.resize(task.layer->inputs.size());
            forEachRead(task, [&](size_t input, const Layer& of, int place) {
                const size_t read = task.reads[input].emplace_back(m_taskByKey.at(m_keys(of, place)));
                m_tasks[read].readers.push_back(index);
                ++m_tasks[read].readersLeft;
                ++task.waitingFor;
            });
            if (!task.result)
                m_forecast.expect(*task.layer, task.id.area);
            m_taskByKey[task.id.key] = index;
            m_tasks.push_back(std::move(task));
        }
        open.pop_back();
    }
    return m_taskByKey.at(m_keys(layer, tile));
}

/// Each task goes into the last round that is early enough for all its readers.
void Job::orderByRounds()
{
    std::vector<int> rounds(m_tasks.size());
    for (size_t index = m_tasks.size(); index-- > 0;) {
        for (const size_t reader : m_tasks[index].readers)
            rounds[index] = std::min(rounds[index], rounds[reader]);
        rounds[index] -= int(m_tasks[index].layer->endsRound);
    }
    std::vector<size_t> order(m_tasks.size()), places(m_tasks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](size_t index) { return rounds[index]; });
    for (size_t place = 0; place < order.size(); ++place)
        places[order[place]] = place;

    const auto renumber = [&](std::vector<size_t>& indices) {
        for (size_t& index : indices)
            index = places[index];
    };
    std::deque<Task> ordered;
    for (const size_t index : order) {
        Task& task = ordered.emplace_back(std::move(m_tasks[index]));
        renumber(task.readers);
        std::ranges::for_each(task.reads, renumber);
    }
    m_tasks = std::move(ordered);
}

void Job::advance(const Sink& sink, const Stop& pause, const Stop& stop)
{
    m_workers = 1;
    runWorkers([&](const AddWorker& addWorker) { work(sink, pause, stop, addWorker); });
    if (m_failure)
        std::rethrow_exception(std::exchange(m_failure, nullptr));
}

double Job::progress() const
{
    const std::lock_guard lock(m_mutex);
    return done() ? 1 : m_forecast.share();
}

bool Job::mayStart() const
{
    // Running far ahead of a slow task would only pile up results that nothing can use yet.
    const size_t lookahead = size_t(32) * threadCount();
    return !m_failure && !m_ready.empty() && *m_ready.begin() < m_oldest + lookahead;
}

void Job::work(const Sink& sink, const Stop& pause, const Stop& stop, const AddWorker& addWorker)
{
    std::unique_lock lock(m_mutex);
    while (mayStart() && !pause.requested() && !stop.requested()) {
        const size_t index = m_ready.extract(m_ready.begin()).value();
        if (mayStart() && m_workers < threadCount()) {
            ++m_workers;
            addWorker();
        }
        lock.unlock();
        ResultPtr result;
        std::exception_ptr failure;
        const auto start = Stop::Clock::now();
        try {
            result = run(m_tasks[index], sink, stop);
        } catch (const Stopped&) {
        } catch (...) {
            failure = std::current_exception();
        }
        lock.lock();
        if (failure)
            m_failure = failure;
        if (result)
            finish(index, std::move(result), Stop::Clock::now() - start);
        else
            m_ready.insert(index);
    }
    --m_workers;
}

ResultPtr Job::run(const Task& task, const Sink& sink, const Stop& stop)
{
    ResultPtr result = task.result;
    if (!result) {
        std::vector<std::vector<Inputs::Piece>> pieces;
        for (const std::vector<size_t>& reads : task.reads) {
            pieces.emplace_back();
            for (const size_t read : reads)
                pieces.back().push_back({m_tasks[read].id.area, m_tasks[read].result});
        }
        result = task.layer->compute(Inputs(*task.layer, task.id.area, std::move(pieces)), task.id.area, stop);
        if (m_remember)
            m_cache.insert(task.id.key, result, task.layer->retention);
    }
    if (const auto* told = dynamic_cast<const MayWarn*>(result.get()); told != nullptr && told->warning && m_warn) {
        const std::lock_guard lock(m_mutex);
        m_warn(*told->warning);
    }
    if (task.wanted)
        sink(task.id, result);
    return result;
}

void Job::finish(size_t index, ResultPtr result, Stop::Clock::duration took)
{
    Task& task = m_tasks[index];
    if (!task.result) {
        // Whole-picture work has all the threads to itself.
        const int threads = task.layer->grid().count() == 1 ? 1 : threadCount();
        m_forecast.record(*task.layer, task.id.area, std::chrono::duration<double>(took).count() / threads);
        m_computed += task.layer->retention == Retention::None ? 0 : 1;
    }
    task.finished = true;
    task.result = task.readersLeft > 0 ? std::move(result) : nullptr;
    for (const size_t reader : task.readers)
        if (--m_tasks[reader].waitingFor == 0)
            m_ready.insert(reader);
    for (const std::vector<size_t>& reads : task.reads)
        for (const size_t read : reads)
            if (--m_tasks[read].readersLeft == 0)
                m_tasks[read].result.reset();
    while (m_oldest < m_tasks.size() && m_tasks[m_oldest].finished)
        ++m_oldest;
}

} // namespace gouache
