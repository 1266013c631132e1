#include "methods/ink/tracing.h"

#include "methods/ink/streamlines.h"

#include <opencv2/core.hpp>

#include <numeric>

namespace gouache::ink {
namespace {

constexpr float weakestSeed = 6;
constexpr float weakestCrest = 3.5F;
constexpr int longestCoast = 5;
constexpr int mostSteps = 5000;
constexpr size_t shortestPath = 8;

/// The tops of the crest, the strongest first.
std::vector<cv::Point> seedsOf(const Image& crest, float scale, const Image& tangents)
{
    constexpr int ranks = 4096, ranksPerUnit = 16, bandHeight = 32;
    std::vector<std::pair<cv::Point, int>> found;
    std::vector<int> starts(ranks + 1);
    const Rect inner = crest.area().grown(-1);
    for (int top = inner.y; !inner.empty() && top < inner.bottom(); top += bandHeight) {
        const Rect band = inner.intersected({inner.x, top, inner.width, bandHeight});
        const Image tops = crestTops(crest.cropped(band.grown(1)), tangents, weakestSeed / scale);
        std::vector<int> columns(band.width + 1);
        for (int y = band.y; y < band.bottom(); ++y) {
            // Without a branch, which would be guessed wrong at each top.
            size_t count = 0;
            const float* row = tops.row(0, y);
            for (int x = 0; x < band.width; ++x) {
                columns[count] = band.x + x;
                count += size_t(int(row[x]));
            }
            for (const int x : std::span(columns).first(count)) {
                const int rank = std::max(0, ranks - 1 - int(*crest.at(0, x, y) * scale * ranksPerUnit));
                found.emplace_back(cv::Point(x, y), rank);
                ++starts[rank + 1];
            }
        }
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<cv::Point> seeds(found.size());
    for (const auto& [pixel, rank] : found)
        seeds[starts[rank]++] = pixel;
    return seeds;
}

class Tracer {
public:
    Tracer(const Plane& crest, float scale, const TangentField& tangent)
        : m_crest(crest), m_floor(weakestCrest / scale), m_tangent(tangent), m_size(crest.image().area().size()),
          m_marks(m_size.height, m_size.width, uchar(0)), m_visits(m_size.height + 2, m_size.width + 2, ushort(0))
    {
    }

    /// Empty if the seed lies beside an earlier path, or leads nowhere.
    Polyline traceFrom(cv::Point seed)
    {
        if (m_marks(seed) != 0)
            return {};
        m_path.assign(1, centreOf(seed.x, seed.y));
        for (const int sense : {1, -1}) {
            std::ranges::reverse(m_path);
            follow(sense);
        }
        for (const cv::Point pixel : m_visited)
            forVisits(pixel, [](ushort& visit) { visit = 0; });
        m_visited.clear();

        if (m_path.size() < shortestPath) {
            mark(1, 1, noSeed);
            return {};
        }
        mark(3, 2, noSeed);
        mark(1.8F, 1, taken);
        return resampled(m_path);
    }

private:
    enum Mark : uchar { noSeed = 1, taken = 2 };

    void mark(float radius, size_t step, Mark what)
    {
        for (size_t i = 0; i < m_path.size(); i += step)
            forDisc(m_size, m_path[i], radius, [&](int x, int y) { m_marks(y, x) |= what; });
    }

    template <typename Visit>
    void forVisits(cv::Point pixel, Visit visit)
    {
        for (int y = 0; y < 3; ++y)
            for (ushort& step : std::span(&m_visits(pixel.y + y, pixel.x), 3))
                visit(step);
    }

    /// Notes the step at which the path passed a pixel. False if it has been there long before, so closes a loop.
    bool visit(cv::Point pixel, int step)
    {
        const auto number = ushort(mostSteps + step);
        const int earlier = m_visits(pixel.y + 1, pixel.x + 1);
        if (earlier != 0 && std::abs(earlier - number) > 8)
            return false;
        forVisits(pixel, [&](ushort& known) { known = known != 0 ? known : number; });
        m_visited.push_back(pixel);
        return true;
    }

    void follow(int sense)
    {
        Vec2 place = m_path.back(), heading = m_tangent(place) * sense;
        float level = m_crest(place);
        int lost = 0;
        for (int step = 1; step < mostSteps; ++step) {
            // Where the tangents turn away, at a junction, the path coasts straight on.
            const Vec2 tangent = agreeing(m_tangent(place + heading), heading);
            const bool aligned = tangent.dot(heading) > 0.7F;
            if (aligned)
                heading = unitVector(between(heading, tangent, 0.6F));
            place += heading;
            const Vec2 normal = across(heading);
            const float here = m_crest(place), left = m_crest(place - normal), right = m_crest(place + normal);
            const float toTop =
                (right - left) / (2 * std::max(2 * here - left - right, 0.02F * std::abs(here) + 1e-7F));
            if (aligned)
                place += normal * std::clamp(toTop / 2, -0.4F, 0.4F);
            if (!isInside(place, m_size))
                break;
            m_path.push_back(place);
            if (aligned && here > std::max(m_floor, 0.3F * level) && std::abs(toTop) < 1.5F) {
                lost = 0;
                level = between(level, here, 0.1F);
            } else if (++lost > longestCoast) {
                break;
            }
            if ((m_marks(pixelOf(place)) & taken) != 0 || !visit(pixelOf(place), sense * step))
                break;
        }
        m_path.resize(m_path.size() - lost);
    }

    const Plane& m_crest;
    float m_floor;
    const TangentField& m_tangent;
    Size m_size;
    cv::Mat1b m_marks;
    cv::Mat1w m_visits; ///< of the path being traced, with a border of one pixel
    std::vector<cv::Point> m_visited;
    Polyline m_path;
};

} // namespace

std::vector<Polyline> traceCrests(const Plane& crest, float scale, const TangentField& tangent, const Stop& stop)
{
    Tracer tracer(crest, scale, tangent);
    std::vector<Polyline> paths;
    for (const cv::Point seed : seedsOf(crest.image(), scale, tangent.packed.image())) {
        if (Polyline path = tracer.traceFrom(seed); path.size() > 1) {
            stop.throwIfRequested();
            paths.push_back(std::move(path));
        }
    }
    return paths;
}

} // namespace gouache::ink
