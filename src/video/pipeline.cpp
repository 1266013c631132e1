#include "video/pipeline.h"

#include "core/parallel.h"

#include <tbb/parallel_pipeline.h>

#include <atomic>
#include <thread>

namespace gouache {
namespace {

using RunStep = std::function<void(const FrameStep&, FrameWork&)>;

#if defined(__SANITIZE_THREAD__)

// ThreadSanitizer cannot see into TBB, so it gets the same overlap from plain threads that wait their turn.
void overlap(const std::vector<int>& frames, Size /*size*/, const std::vector<FrameStep>& steps, const RunStep& run)
{
    std::vector<std::atomic<int>> turns(steps.size());
    parallelFor(int(frames.size()), [&](int index) {
        FrameWork work{.number = frames[index]};
        for (size_t step = 0; step < steps.size(); ++step) {
            while (steps[step].order == FrameStep::Order::InTurn && turns[step] != index)
                std::this_thread::yield();
            run(steps[step], work);
            ++turns[step];
        }
    });
}

#else

/// Threads that have no frame of their own help with the tiles of the others.
size_t framesInFlight(Size size)
{
    constexpr int64_t pixelsInFlight = 24'000'000;
    return size_t(std::clamp<int64_t>(pixelsInFlight / size.pixels(), 2, threadCount() + 2));
}

void overlap(const std::vector<int>& frames, Size size, const std::vector<FrameStep>& steps, const RunStep& run)
{
    using Work = std::shared_ptr<FrameWork>;
    size_t next = 0;
    auto chain = tbb::make_filter<void, Work>(tbb::filter_mode::serial_in_order, [&](tbb::flow_control& flow) {
        if (next == frames.size()) {
            flow.stop();
            return Work();
        }
        return std::make_shared<FrameWork>(FrameWork{.number = frames[next++]});
    });
    for (const FrameStep& step : steps) {
        const auto mode =
            step.order == FrameStep::Order::InTurn ? tbb::filter_mode::serial_in_order : tbb::filter_mode::parallel;
        chain = chain & tbb::make_filter<Work, Work>(mode, [&](Work work) {
                    run(step, *work);
                    return work;
                });
    }
    const auto drop = tbb::make_filter<Work, void>(tbb::filter_mode::parallel, [](const Work&) {});
    runWorkers([&](const AddWorker&) { tbb::parallel_pipeline(framesInFlight(size), chain & drop); });
}

#endif

} // namespace

void runPipeline(const std::vector<int>& frames, Size size, const std::vector<FrameStep>& steps)
{
    // An exception must not reach TBB, which would cancel the loops inside other frames and leave them half done.
    // After one, the remaining frames pass through untouched.
    std::atomic<bool> failed = false;
    std::exception_ptr failure;
    overlap(frames, size, steps, [&](const FrameStep& step, FrameWork& work) {
        try {
            if (!failed)
                step.run(work);
        } catch (...) {
            if (!failed.exchange(true))
                failure = std::current_exception();
        }
    });
    if (failure)
        std::rethrow_exception(failure);
}

} // namespace gouache
