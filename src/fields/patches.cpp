#include "fields/patches.h"

#include <opencv2/imgproc.hpp>

#include <unordered_map>

namespace gouache {
namespace {

/// How far the field's border is repeated, so that fairing rounds no corner inside the picture.
constexpr int overhang = 8;

class RimWalker {
public:
    explicit RimWalker(const Image& field) : m_field(field), m_reach(field.area().grown(overhang)) {}

    float at(cv::Point pixel) const
    {
        const Rect area = m_field.area();
        if (!m_reach.contains(pixel.x, pixel.y))
            return -1;
        return *m_field.at(0, std::clamp(pixel.x, area.x, area.right() - 1),
                           std::clamp(pixel.y, area.y, area.bottom() - 1));
    }

    /// The patch of a pixel whose left edge a ring has passed.
    const size_t* patchAt(cv::Point pixel) const
    {
        const auto found = m_patches.find(keyOf(pixel));
        return found == m_patches.end() ? nullptr : &found->second;
    }

    /// The ring through the left edge of a pixel. `patchOf(ring)` says which patch it belongs to.
    template <typename PatchOf>
    size_t walk(cv::Point start, PatchOf patchOf)
    {
        Polyline ring;
        std::vector<cv::Point> leftEdges;
        cv::Point inside = start, outward(-1, 0);
        do {
            if (outward.x < 0)
                leftEdges.push_back(inside);
            const float level = at(inside);
            ring.push_back(Vec2(inside) + Vec2(0.5F, 0.5F) + Vec2(outward) * (level / (level - at(inside + outward))));
            const cv::Point ahead(-outward.y, outward.x);
            if (at(inside + ahead) <= 0) {
                outward = ahead;
            } else if (at(inside + ahead + outward) <= 0) {
                inside += ahead;
            } else {
                inside += ahead + outward;
                outward = -ahead;
            }
        } while (inside != start || outward.x >= 0);
        const size_t patch = patchOf(std::move(ring));
        for (const cv::Point pixel : leftEdges)
            m_patches[keyOf(pixel)] = patch;
        return patch;
    }

private:
    int64_t keyOf(cv::Point pixel) const { return int64_t(pixel.y) * m_reach.width + pixel.x; }

    const Image& m_field;
    Rect m_reach;
    std::unordered_map<int64_t, size_t> m_patches;
};

} // namespace

std::vector<Rings> patchesOf(const Image& field, float leastArea)
{
    const Rect area = field.area();
    const auto positive = [](float value) { return value > 0; };
    RimWalker walker(field);
    std::vector<Rings> patches;
    for (int y = area.y - overhang; y < area.bottom() + overhang; ++y) {
        const std::span row(field.row(0, std::clamp(y, area.y, area.bottom() - 1)), area.width);
        size_t patch = 0;
        for (auto run = std::ranges::find_if(row, positive); run != row.end();
             run = std::find_if(std::find_if_not(run, row.end(), positive), row.end(), positive)) {
            const cv::Point start(area.x + (run == row.begin() ? -overhang : int(run - row.begin())), y);
            // A hole is first met from inside it, just after a run of the patch that it lies in.
            const auto file = [&](Polyline ring) {
                const size_t owner = areaOf(ring) >= 0 || patches.empty() ? patches.size() : patch;
                patches.resize(std::max(patches.size(), owner + 1));
                patches[owner].push_back(std::move(ring));
                return owner;
            };
            const size_t* known = walker.patchAt(start);
            patch = known != nullptr ? *known : walker.walk(start, file);
        }
    }
    for (Rings& rings : patches)
        std::erase_if(rings, [&](const Polyline& ring) { return std::abs(areaOf(ring)) < leastArea; });
    std::erase_if(patches, [](const Rings& rings) { return rings.empty(); });
    return patches;
}

float areaOf(const Polyline& ring)
{
    return float(cv::contourArea(ring, true));
}

void addFaired(const Rings& patch, float sigma, Rings& fills)
{
    for (Polyline ring : patch) {
        ring.push_back(ring.front());
        ring = resampled(ring);
        // A run-up and a run-out on the ring itself hide where it starts.
        const int count = int(ring.size()), lap = int(12 * sigma);
        Polyline laps;
        for (int i = -lap; i < count + lap; ++i)
            laps.push_back(ring[(i % count + count) % count]);
        laps = faired(laps, sigma);
        fills.emplace_back(laps.begin() + lap, laps.end() - lap);
    }
}

} // namespace gouache
