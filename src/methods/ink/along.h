#pragma once

#include "core/parallel.h"
#include "core/stop.h"
#include "fields/polyline.h"

#include <algorithm>
#include <numeric>

// Values along paths.
namespace gouache::ink {

inline float meanOf(std::span<const float> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0F) / float(values.size());
}

/// value(place) at each point.
template <typename Value>
auto valuesAlong(PolylineView path, const Value& value)
{
    std::vector<decltype(value(Vec2()))> values(path.size());
    std::ranges::transform(path, values.begin(), std::cref(value));
    return values;
}

/// value(place, heading) at each point.
template <typename Value>
auto valuesAlong(PolylineView path, std::span<const Vec2> headings, const Value& value)
{
    std::vector<decltype(value(Vec2(), Vec2()))> values(path.size());
    std::ranges::transform(path, headings, values.begin(), std::cref(value));
    return values;
}

/// The mean of a value that changes slowly, so that every fourth point will do.
template <typename Value>
float meanAlong(PolylineView path, const Value& value)
{
    float sum = 0, count = 0;
    for (size_t i = (path.size() - 1) % 4 / 2; i < path.size(); i += 4) {
        sum += value(path[i]);
        ++count;
    }
    return sum / count;
}

/// Calls body(index) for each of many paths, on all threads.
template <typename Body>
void forPaths(size_t count, const Stop& stop, const Body& body)
{
    parallelBands(0, int(count), 16, [&](int first, int end) {
        stop.throwIfRequested();
        for (int i = first; i < end; ++i)
            body(size_t(i));
    });
}

} // namespace gouache::ink
