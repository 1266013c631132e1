#pragma once

#include <functional>

namespace gouache {

/// Call before any work runs, or while none does. 0 means every core. Where threads or memory are short, it is fewer.
void setThreadCount(int count);
int threadCount();

/// Calls body(i) for 0 <= i < count, on idle threads too, and rethrows what it throws. Calls may nest.
void parallelFor(int count, const std::function<void(int)>& body);

/// Cuts the rows from `top` up to `bottom` into bands of `height` and calls body(top, bottom) for each.
void parallelBands(int top, int bottom, int height, const std::function<void(int, int)>& body);

/// Starts another copy of the running worker, on a thread that is idle or soon will be.
using AddWorker = std::function<void()>;

/// Runs `worker` on this thread, and returns when it and all the workers that were added have.
void runWorkers(const std::function<void(const AddWorker&)>& worker);

} // namespace gouache
