#include "fields/polyline.h"

#include "core/image.h"
#include "core/rows.h"
#include "fields/ramps.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>

namespace gouache {
namespace {

/// gaussianWeights() for any reach, by recurrence: thousands of short curves each have a sigma of their own.
std::vector<float> bell(float sigma, int reach)
{
    std::vector<float> weights(2 * size_t(reach) + 1);
    const double decay = std::exp(-0.5 / (sigma * sigma));
    double weight = 1, ratio = decay, total = -1;
    for (int i = 0; i <= reach; ++i) {
        weights[reach - i] = weights[reach + i] = float(weight);
        total += 2 * weight;
        weight *= ratio;
        ratio *= decay * decay;
    }
    for (float& share : weights)
        share *= float(1 / total);
    return weights;
}

/// `beyond(end, inner)` gives the value that lies as far past an end as `inner` lies before it.
template <typename T, typename Beyond>
std::vector<T> blurred(std::span<const T> values, float sigma, Beyond beyond)
{
    const int count = int(values.size());
    if (count == 0)
        return {};
    const int reach = std::min(count - 1, int(std::ceil(3 * sigma)));
    std::vector<T> padded(count + 2 * reach + Image::margin);
    std::ranges::copy(values, padded.begin() + reach);
    for (int i = 1; i <= reach; ++i) {
        padded[reach - i] = beyond(values.front(), values[i]);
        padded[reach + count - 1 + i] = beyond(values.back(), values[count - 1 - i]);
    }

    const std::vector<float> weights = bell(sigma, reach);
    std::vector<const float*> taps(weights.size());
    for (size_t i = 0; i < taps.size(); ++i)
        taps[i] = reinterpret_cast<const float*>(&padded[i]);
    constexpr int floatsEach = std::is_same_v<T, Vec2> ? 2 : 1;
    std::vector<T> result(count + Image::margin);
    weightedSum(taps, weights, reinterpret_cast<float*>(result.data()), count * floatsEach);
    result.resize(count);
    return result;
}

/// Tukey's twicing: what a blur took away is blurred and put back.
Polyline smoothedTwice(PolylineView line, float sigma)
{
    Polyline once = smoothedCurve(line, sigma);
    Polyline rest(line.size());
    std::ranges::transform(line, once, rest.begin(), std::minus());
    std::ranges::transform(once, smoothedCurve(rest, sigma), once.begin(), std::plus());
    return once;
}

} // namespace

std::vector<Vec2> headingsOf(PolylineView line)
{
    const int count = int(line.size());
    std::vector<Vec2> headings(count);
    for (int i = 0; i < count; ++i)
        headings[i] = unitVector(line[std::min(i + 3, count - 1)] - line[std::max(i - 3, 0)]);
    return headings;
}

Polyline resampled(PolylineView line)
{
    if (line.empty())
        return {};
    Polyline result;
    result.reserve(line.size() + 8);
    result.push_back(line.front());
    float toNext = 1;
    for (size_t i = 1; i < line.size(); ++i) {
        const Vec2 step = line[i] - line[i - 1];
        const float length = lengthOf(step);
        while (toNext <= length) {
            result.push_back(line[i - 1] + step * (toNext / length));
            toNext += 1;
        }
        toNext -= length;
    }
    return result;
}

Polyline simplified(const Polyline& line)
{
    if (line.size() < 3)
        return line;
    // OpenCV would take a line that ends where it starts for a ring, and leave out its end.
    Polyline few;
    cv::approxPolyDP(Polyline(line.begin(), line.end() - 1), few, 0.03, false);
    few.push_back(line.back());
    return few;
}

std::vector<float> smoothed(std::span<const float> values, float sigma)
{
    return blurred(values, sigma, [](float, float inner) { return inner; });
}

std::vector<Vec2> smoothed(std::span<const Vec2> values, float sigma)
{
    return blurred(values, sigma, [](Vec2, Vec2 inner) { return inner; });
}

Polyline smoothedCurve(PolylineView line, float sigma)
{
    return blurred(line, sigma, [](Vec2 end, Vec2 inner) { return end * 2 - inner; });
}

Polyline faired(PolylineView line, float sigma)
{
    Polyline result = smoothedTwice(line, 0.3F * sigma);
    std::vector<float> errors(line.size());
    for (const float wider : {sigma, 2.5F * sigma}) {
        const Polyline calmer = smoothedTwice(line, wider);
        std::ranges::transform(calmer, result, errors.begin(), [](Vec2 a, Vec2 b) { return (a - b).dot(a - b); });
        const std::vector<float> nearby = smoothed(errors, 0.6F * wider);
        for (size_t i = 0; i < line.size(); ++i)
            result[i] = between(result[i], calmer[i], smoothstep(0.25F * sigma, 0.1F * sigma, std::sqrt(nearby[i])));
    }
    return result;
}

} // namespace gouache
