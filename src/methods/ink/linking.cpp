#include "methods/ink/linking.h"

#include "fields/point_grid.h"
#include "methods/ink/along.h"

namespace gouache::ink {
namespace {

constexpr float smallGap = 5;
constexpr float widestGap = 20;
constexpr int unjoined = -1;

/// Ends 2i and 2i + 1 are the first and the last of path i.
struct End {
    Vec2 place;
    Vec2 outward;
    float logContrast = 0;
    float reach = 0; ///< a longer path may jump further
};

struct Join {
    float cost = 0;
    int first = 0;
    int second = 0;

    auto operator<=>(const Join&) const = default; // NOLINT(modernize-use-nullptr): it misreads a defaulted <=>
};

End endOf(PolylineView path, bool last, const Plane& crest, float scale)
{
    const auto inward = [&](size_t steps) {
        steps = std::min(steps, path.size() - 1);
        return path[last ? path.size() - 1 - steps : steps];
    };
    const size_t count = std::min<size_t>(path.size(), 15);
    const float contrast = scale * meanAlong(last ? path.last(count) : path.first(count), crest);
    return {inward(1), unitVector(inward(1) - inward(7)), std::log(std::max(1.0F, contrast)),
            std::clamp(0.4F * float(path.size()), smallGap, widestGap)};
}

std::optional<float> costOfJoining(const End& from, const End& to, float gap)
{
    const float straightness = -from.outward.dot(to.outward), mismatch = std::abs(from.logContrast - to.logContrast);
    if (gap > to.reach || mismatch >= 1)
        return std::nullopt;
    const Vec2 way = unitVector(to.place - from.place);
    const float leaving = way.dot(from.outward), arriving = -way.dot(to.outward);
    const bool fits = gap <= smallGap ? straightness > 0.3F && leaving + arriving > 0
                                      : straightness > 0.6F && std::min(leaving, arriving) > 0.8F;
    return fits ? std::optional(gap + 10 * (1 - straightness) + 5 * mismatch) : std::nullopt;
}

std::vector<Join> possibleJoins(const std::vector<End>& ends, Size size)
{
    PointGrid earlier(size, 12);
    std::vector<Join> joins;
    for (const End& end : ends) {
        const int number = earlier.size();
        earlier.forNear(end.place, end.reach, [&](int other, float squared) {
            if (const auto cost = costOfJoining(end, ends[other], std::sqrt(squared)))
                joins.push_back({*cost, other, number});
        });
        earlier.add(end.place);
    }
    std::ranges::sort(joins, std::less());
    return joins;
}

} // namespace

std::vector<Polyline> linkPaths(const std::vector<Polyline>& paths, const Plane& crest, float scale)
{
    std::vector<End> ends;
    std::vector<int> farEnd; // of the chain that a free end belongs to
    for (const Polyline& path : paths) {
        for (const bool last : {false, true}) {
            farEnd.push_back(int(ends.size()) ^ 1);
            ends.push_back(endOf(path, last, crest, scale));
        }
    }
    std::vector<int> mates(ends.size(), unjoined);
    for (const auto& [cost, first, second] : possibleJoins(ends, crest.image().area().size())) {
        if (mates[first] != unjoined || mates[second] != unjoined || farEnd[first] == second)
            continue;
        mates[first] = second;
        mates[second] = first;
        const int head = farEnd[first], tail = farEnd[second];
        farEnd[head] = tail;
        farEnd[tail] = head;
    }

    std::vector<Polyline> chains;
    for (int start = 0; start < int(ends.size()); ++start) {
        if (mates[start] != unjoined || farEnd[start] < start)
            continue;
        Polyline chain;
        for (int end = start; end != unjoined; end = mates[end ^ 1]) {
            // The very tip of a path is the least sure of its points, so a join leaves it out.
            const Polyline& path = paths[end / 2];
            const int skipFirst = mates[end] != unjoined ? 1 : 0, skipLast = mates[end ^ 1] != unjoined ? 1 : 0;
            if (end % 2 == 0)
                chain.insert(chain.end(), path.begin() + skipFirst, path.end() - skipLast);
            else
                chain.insert(chain.end(), path.rbegin() + skipFirst, path.rend() - skipLast);
        }
        chains.push_back(resampled(chain));
    }
    return chains;
}

} // namespace gouache::ink
