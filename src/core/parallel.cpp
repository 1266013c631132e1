#include "core/parallel.h"

#include "core/geometry.h"
#include "core/platform.h"

#include <opencv2/core/utility.hpp>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <atomic>
#include <cerrno>
#include <condition_variable>
#include <future>
#include <list>
#include <memory>
#include <thread>

namespace gouache {
namespace {

/// How many threads can work, of those wanted. Only half of the threads that the system will start are used, which
/// leaves room for the pictures and for the threads of the codecs.
int affordableThreads(int wanted)
{
    std::mutex gate;
    std::vector<std::jthread> started;
    const std::lock_guard closed(gate);
    try {
        while (std::ssize(started) < 2 * (wanted - 1))
            started.emplace_back([&gate] { const std::lock_guard pass(gate); });
    } catch (const std::system_error&) {
        errno = 0; // no later failure is to be put down to this
    }
    return 1 + int(started.size()) / 2;
}

struct Pool {
    explicit Pool(int threads) : count(threads), limit(tbb::global_control::max_allowed_parallelism, size_t(count)) {}

    int count;
    tbb::global_control limit;
};

std::unique_ptr<Pool>& pool()
{
    static auto instance = std::make_unique<Pool>(tbb::info::default_concurrency());
    return instance;
}

#if defined(__SANITIZE_THREAD__)

// ThreadSanitizer cannot see into TBB. With plain threads it reports all of our own races, and nothing else.
constexpr bool openCvUsesThreads = false;
const bool openCvIsSerial = (cv::setNumThreads(0), true);

void runOnPool(const std::function<void(const AddWorker&)>& worker)
{
    std::mutex mutex;
    std::list<std::future<void>> running;
    std::function<void(std::launch)> start;
    const AddWorker addWorker = [&] { start(std::launch::async); };
    start = [&](std::launch how) {
        const std::lock_guard lock(mutex);
        running.push_back(std::async(how, [&] { worker(addWorker); }));
    };
    start(std::launch::deferred);
    std::unique_lock lock(mutex);
    for (const std::future<void>& next : running) {
        lock.unlock();
        next.wait();
        lock.lock();
    }
    for (std::future<void>& ended : running)
        ended.get();
}

#else

constexpr bool openCvUsesThreads = true;

thread_local bool insideArena = false;

/// An arena for each caller, so that a long export never keeps the preview's thread waiting for a seat.
/// It is borrowed and not thread_local, since MinGW can free such an object before it runs its destructor.
class BorrowedArena {
public:
    BorrowedArena()
    {
        const std::lock_guard lock(idle().mutex);
        if (idle().arenas.empty())
            m_own.emplace_back();
        else
            m_own.splice(m_own.end(), idle().arenas, idle().arenas.begin());
        insideArena = true;
    }

    BorrowedArena(const BorrowedArena&) = delete;
    BorrowedArena& operator=(const BorrowedArena&) = delete;

    ~BorrowedArena()
    {
        insideArena = false;
        const std::lock_guard lock(idle().mutex);
        idle().arenas.splice(idle().arenas.begin(), m_own);
    }

    void execute(const std::function<void()>& work)
    {
        tbb::task_arena& arena = m_own.front();
        if (!arena.is_active() || arena.max_concurrency() != threadCount()) {
            arena.terminate();
            arena.initialize(threadCount());
        }
        arena.execute(work);
    }

private:
    struct Idle {
        std::mutex mutex;
        std::list<tbb::task_arena> arenas;
    };

    static Idle& idle()
    {
        // Never destroyed: other threads may still work after main() has returned.
        static auto* instance = new Idle;
        return *instance;
    }

    std::list<tbb::task_arena> m_own; ///< just one; in a list, giving it back needs no memory
};

void runOnPool(const std::function<void(const AddWorker&)>& worker)
{
    const auto runAll = [&] {
        tbb::task_group group;
        const AddWorker addWorker = [&] { group.run([&] { worker(addWorker); }); };
        group.run_and_wait([&] { worker(addWorker); });
    };
    // Isolated, a thread that waits for the workers that it added takes up no unrelated work. To the outermost call
    // nothing in its arena is unrelated, and it must be free to help with what its workers start.
    if (insideArena || tbb::this_task_arena::current_thread_index() > 0)
        tbb::this_task_arena::isolate(runAll);
    else
        BorrowedArena().execute(runAll);
}

#endif

/// TBB starts threads when it first needs them, and ends the program if one cannot start. So they all start now, while
/// there is room.
void startThreads()
{
    std::mutex mutex;
    std::condition_variable allArrived;
    int arrived = 0;
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(1);
    parallelFor(threadCount(), [&](int) {
        std::unique_lock lock(mutex);
        if (++arrived == threadCount())
            allArrived.notify_all();
        allArrived.wait_until(lock, deadline, [&] { return arrived == threadCount(); });
    });
}

} // namespace

void setThreadCount(int count)
{
    const int threads = affordableThreads(count > 0 ? count : tbb::info::default_concurrency());
    pool().reset();
    pool() = std::make_unique<Pool>(threads);
    startThreads();
    cv::setNumThreads(openCvUsesThreads ? threadCount() : 0);
}

int threadCount()
{
    return pool()->count;
}

void runWorkers(const std::function<void(const AddWorker&)>& worker)
{
    if (threadCount() == 1)
        return worker([] {});
    // The pool's threads may have been started by the window's, and would then compete with it.
    runOnPool([&, background = platform::worksInBackground()](const AddWorker& addWorker) {
        if (background)
            platform::workInBackground();
        worker(addWorker);
    });
}

void parallelFor(int count, const std::function<void(int)>& body)
{
    if (count == 1)
        return body(0);
    std::atomic<int> next = 0;
    std::atomic<int> workers = 1;
    runWorkers([&](const AddWorker& addWorker) {
        if (workers.fetch_add(1) < std::min(count, threadCount()))
            addWorker();
        try {
            for (int i = next++; i < count; i = next++)
                body(i);
        } catch (...) {
            next = count;
            throw;
        }
    });
}

void parallelBands(int top, int bottom, int height, const std::function<void(int, int)>& body)
{
    parallelFor(ceilDiv(std::max(0, bottom - top), height),
                [&](int band) { body(top + band * height, std::min(bottom, top + (band + 1) * height)); });
}

} // namespace gouache
