#pragma once

#include "core/geometry.h"
#include "core/parallel.h"
#include "core/stop.h"

// Two ways to share whole-picture work between threads. No pixel depends on where the cuts fall.
namespace gouache {

/// For work that is slow to get going: as many equal bands for each thread, of about `leastHeight` rows or more.
inline void forEachBand(int height, int leastHeight, const std::function<void(int, int)>& body)
{
    const int threads = threadCount();
    const int count = threads == 1 ? 1 : threads * std::clamp(height / (threads * leastHeight), 1, 8);
    parallelBands(0, height, roundUp(ceilDiv(height, count), 4), body);
}

/// For work in several passes: strips that are low enough to stay in the CPU's cache.
inline void forEachStrip(Size picture, const Stop& stop, const std::function<void(Rect)>& body)
{
    parallelBands(0, picture.height, 32, [&](int top, int bottom) {
        stop.throwIfRequested();
        body(Rect::between(0, top, picture.width, bottom));
    });
}

} // namespace gouache
