#include "fields/pen_stroke.h"

#include <algorithm>
#include <array>
#include <numbers>

namespace gouache {
namespace {

constexpr int capSegments = 8;

/// The cosines and sines of the angles between the two sides of a round end.
const std::array<Vec2, capSegments - 1>& capAngles()
{
    static const auto angles = [] {
        std::array<Vec2, capSegments - 1> all;
        for (size_t i = 0; i < all.size(); ++i) {
            const float angle = float(i + 1) * std::numbers::pi_v<float> / capSegments;
            all[i] = {std::cos(angle), std::sin(angle)};
        }
        return all;
    }();
    return angles;
}

} // namespace

Polyline outlineOf(const PenStroke& stroke)
{
    const size_t count = stroke.path.size();
    const std::vector<Vec2> headings = headingsOf(stroke.path);
    Polyline ring;
    ring.reserve(2 * (count + capSegments));
    for (const bool back : {false, true}) {
        Vec2 centre, ahead;
        for (size_t step = 0; step < count; ++step) {
            const size_t i = back ? count - 1 - step : step;
            centre = stroke.path[i];
            ahead = headings[i] * ((back ? -0.5F : 0.5F) * stroke.widths[i]);
            ring.push_back(centre - across(ahead));
        }
        for (const Vec2 angle : capAngles())
            ring.push_back(centre - across(ahead) * angle.x + ahead * angle.y);
    }
    return ring;
}

void taperEnds(PenStroke& stroke, float attack, float release, float amount)
{
    // A tip keeps 12% of its width, or it would fade away before its end.
    const size_t count = stroke.widths.size();
    const auto nearness = [](size_t steps, float length) {
        return float(steps) < length ? 1 - float(steps) / length : 0;
    };
    for (size_t i = 0; i < count; ++i) {
        const float toTip = std::max(nearness(i, attack), nearness(count - 1 - i, release));
        stroke.widths[i] *= 1 - 0.88F * amount * toTip * toTip;
    }
}

std::vector<PenStroke> partsOf(const PenStroke& stroke, const std::function<bool(Vec2)>& isKept)
{
    constexpr int shortest = 6;
    constexpr float tip = 5;
    const Polyline& path = stroke.path;
    std::vector<PenStroke> parts;
    for (auto end = path.begin(); end != path.end();) {
        const auto first = std::find_if(end, path.end(), std::cref(isKept));
        end = std::find_if_not(first, path.end(), std::cref(isKept));
        const bool startIsCut = first != path.begin(), endIsCut = end != path.end();
        if ((startIsCut || endIsCut) && end - first < shortest)
            continue;
        const auto firstWidth = stroke.widths.begin() + (first - path.begin());
        parts.push_back({{first, end}, {firstWidth, firstWidth + (end - first)}});
        taperEnds(parts.back(), startIsCut ? tip : 0, endIsCut ? tip : 0, 0.6F);
    }
    return parts;
}

} // namespace gouache
