#include "methods/ink/choice.h"

#include "methods/ink/along.h"

#include <opencv2/core.hpp>

#include <numbers>

namespace gouache::ink {
namespace {

/// The score that a line needs halves this often from the least detail to the most.
constexpr float doublings = 7;
constexpr size_t shortestLine = 11;

/// Part of a traced path, with the evidence at each point.
struct Candidate {
    PolylineView path;
    std::vector<float> evidence;
    float score = 0;

    Candidate part(size_t first, size_t end) const
    {
        return {path.subspan(first, end - first),
                {evidence.begin() + ptrdiff_t(first), evidence.begin() + ptrdiff_t(end)}};
    }
};

class Judge {
public:
    Judge(const Evidence& evidence, const Values& values, float leastScore)
        : m_evidence(evidence), m_detail(float(values[detail])), m_salientDetail(float(values[salientDetail])),
          m_leastScore(leastScore)
    {
    }

    /// Long, sure and calm lines score most. One that cannot reach the least score gets 0.
    float scoreOf(const Candidate& candidate) const
    {
        const PolylineView path = candidate.path;
        const float feature = m_evidence.along(path, &FaceParts::feature), busy = meanAlong(path, m_evidence.maps.busy);
        const float sure = meanOf(candidate.evidence);
        const float length = float(path.size()) - between(10 + 10 * busy, 5.0F, feature);
        // The features of a face hardly follow the detail.
        const float salience = meanAlong(path, [&](Vec2 place) { return m_evidence.salience(place); });
        const float bonus = between(doublings * m_salientDetail * salience, 1.6F + 5 * (0.5F - m_detail), feature);
        const float most = sure * sure * length * std::exp2(bonus);
        if (most < m_leastScore)
            return 0;

        float wiggle = 0;
        for (const Vec2 heading : smoothed(headingsOf(path), 8))
            wiggle += (1 - lengthOf(heading)) / float(path.size());
        const float tangled =
            meanAlong(path, m_evidence.maps.tangled) * (1 - m_evidence.along(path, &FaceParts::beard));
        return most / (1 + (6 + 20 * busy) * wiggle * smoothstep(0.7F, 0.45F, sure)) / (1 + 4 * tangled);
    }

    /// The stretches of a path that have evidence. The pen also lifts at the tight turns of a weak line.
    std::vector<Candidate> piecesOf(const Polyline& path, const Criteria& criteria) const
    {
        constexpr int longestLapse = 30;
        const int count = int(path.size());
        const std::vector<Vec2> headings = headingsOf(path);
        const Candidate whole{path, valuesAlong(path, headings, criteria.evidence)};
        const std::vector<float> level = smoothed(whole.evidence, 3);
        const float floor = 0.3F * std::inner_product(level.begin(), level.end(), level.begin(), 0.0F) /
                            std::accumulate(level.begin(), level.end(), 1e-6F);
        const auto liftsAt = [&](int i) {
            return headings[std::max(i - 4, 0)].dot(headings[std::min(i + 4, count - 1)]) < 0.4F &&
                   level[i] < 0.2F + 0.3F * m_evidence.maps.busy(path[i]) - m_evidence.faces(path[i]).feature;
        };

        std::vector<Candidate> pieces;
        int first = 0, end = 0;
        for (int i = 0; i <= count; ++i) {
            const bool lifts = i == count || liftsAt(i);
            if (!lifts && level[i] > floor) {
                first = first == end ? i : first;
                end = i + 1;
            } else if (first != end && (lifts || i - end >= longestLapse)) {
                Candidate piece = whole.part(first, end);
                piece.score = piece.path.size() >= shortestLine ? scoreOf(piece) : 0;
                if (piece.score >= m_leastScore)
                    pieces.push_back(std::move(piece));
                first = end;
            }
        }
        return pieces;
    }

private:
    const Evidence& m_evidence;
    float m_detail;
    float m_salientDetail;
    float m_leastScore;
};

/// The room that the lines chosen so far take up.
class Page {
public:
    Page(const Evidence& evidence, float penWidth)
        : m_evidence(evidence), m_laneWidth(2.5F + penWidth),
          m_lanes(evidence.maps.size.height, evidence.maps.size.width, Heading()),
          m_crowd(coarser(Rect::of(evidence.maps.size), cell), 1), m_crowding(m_crowd, cell)
    {
        m_crowd.fill(0);
    }

    /// From 0 to 1 at each point: whether the path runs beside a line there.
    std::vector<float> doubling(PolylineView path) const
    {
        const auto doubles = [&](Vec2 place, Vec2 heading) {
            const Heading lane = m_lanes(pixelOf(place));
            return std::abs(Vec2(lane[0], lane[1]).dot(heading)) > 0.9F * unit ? 1.0F : 0.0F;
        };
        return smoothed(valuesAlong(path, headingsOf(path), doubles), 4);
    }

    /// The length of line for each pixel of area around the path.
    float crowding(PolylineView path) const { return meanAlong(path, m_crowding); }

    void add(PolylineView path)
    {
        const std::vector<Vec2> headings = headingsOf(path);
        for (size_t i = 0; i < path.size(); i += 2) {
            const Heading heading(schar(headings[i].x * unit), schar(headings[i].y * unit));
            const float reach = m_laneWidth * m_evidence.faces(path[i]).pen + 3 * m_evidence.maps.busy.nearest(path[i]);
            forDisc(m_evidence.maps.size, path[i], reach, [&](int x, int y) {
                Heading& lane = m_lanes(y, x);
                lane = (lane[0] | lane[1]) == 0 ? heading : lane;
            });
        }
        // Each sixth point stands for six, spread under a parabola.
        constexpr size_t step = 6;
        constexpr float radius = 6, peak = 2 * step / (std::numbers::pi_v<float> * radius * radius * cell * cell);
        for (size_t i = step / 2; i < path.size(); i += step) {
            const Vec2 centre = path[i] / cell;
            forDisc(m_crowd.area().size(), centre, radius, [&](int x, int y) {
                const Vec2 way = centreOf(x, y) - centre;
                *m_crowd.at(0, x, y) += peak - way.dot(way) * (peak / (radius * radius));
            });
        }
    }

private:
    using Heading = cv::Vec<schar, 2>;
    static constexpr float unit = 127;
    static constexpr int cell = 8;

    const Evidence& m_evidence;
    float m_laneWidth;
    cv::Mat_<Heading> m_lanes; ///< of the first line to come near each pixel
    Image m_crowd;
    Plane m_crowding; ///< shares the pixels of m_crowd
};

} // namespace

float leastScoreFor(const Values& values)
{
    return 1.3F * std::exp2(doublings * (0.5F - float(values[detail])));
}

std::vector<Line> chooseLines(const std::vector<Polyline>& paths, const Criteria& criteria, const Evidence& evidence,
                              const Values& values, const Stop& stop)
{
    const Judge judge(evidence, values, criteria.leastScore);
    std::vector<std::vector<Candidate>> pieces(paths.size());
    forPaths(paths.size(), stop, [&](size_t i) {
        if (paths[i].size() >= shortestLine)
            pieces[i] = judge.piecesOf(paths[i], criteria);
    });
    std::vector<Candidate> candidates;
    for (std::vector<Candidate>& some : pieces)
        std::ranges::move(some, std::back_inserter(candidates));
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);

    Page page(evidence, float(values[width]));
    std::vector<Line> lines;
    for (const Candidate& candidate : candidates) {
        stop.throwIfRequested();
        const std::vector<float> doubling = page.doubling(candidate.path);
        for (size_t first = 0, end = 0; first < doubling.size(); first = ++end) {
            while (end < doubling.size() && doubling[end] < 0.75F)
                ++end;
            if (end - first < shortestLine)
                continue;
            const Candidate free = candidate.part(first, end);
            const float crowding = page.crowding(free.path) / criteria.room;
            const float alone = free.path.size() == candidate.path.size() ? candidate.score : judge.scoreOf(free);
            if (const float score = alone / (1 + crowding * crowding); score >= criteria.leastScore) {
                page.add(free.path);
                lines.push_back({{{free.path.begin(), free.path.end()}}, score});
            }
        }
    }
    return lines;
}

} // namespace gouache::ink
