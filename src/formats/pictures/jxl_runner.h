#pragma once

#include "core/parallel.h"

#include <jxl/parallel_runner.h>

#include <algorithm>
#include <atomic>

namespace gouache::pictures {

/// Lets libjxl work on our threads, which keep to the limits of the system and of --threads.
inline JxlParallelRetCode runJxlTasks(void* /*runner*/, void* codec, JxlParallelRunInit start,
                                      JxlParallelRunFunction run, uint32_t first, uint32_t end)
{
    const int workers = int(std::clamp<uint32_t>(end - first, 1, uint32_t(threadCount())));
    if (const JxlParallelRetCode failure = start(codec, size_t(workers)); failure != 0)
        return failure;
    std::atomic next = first;
    parallelFor(workers, [&](int worker) {
        for (uint32_t task = next++; task < end; task = next++)
            run(codec, task, size_t(worker));
    });
    return 0;
}

} // namespace gouache::pictures
