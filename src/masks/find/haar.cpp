#include "masks/find/haar.h"

#include <opencv2/imgproc.hpp>

#include <numeric>
#include <span>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "masks/find/haar.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gouache::masks::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Ints = hn::RebindToSigned<Floats>;

constexpr int spare = 32;

/// Summed-area tables, upright and tilted, whose columns are dealt out so that neighbouring windows read neighbouring
/// numbers.
class SumTables {
public:
    SumTables(const cv::Mat1b& grey, int step, bool tilted) : m_step(step), m_columns(grey.cols / step + 1 + spare)
    {
        cv::Mat1i turned;
        if (tilted)
            cv::integral(grey, m_sums, m_squares, turned, CV_32S, CV_64F);
        else
            cv::integral(grey, m_sums, m_squares, CV_32S, CV_64F);
        m_dealt = cv::Mat1i::zeros(m_sums.rows * (tilted ? 2 : 1), step * m_columns);
        for (int y = 0; y < m_dealt.rows; ++y) {
            const int* from = y < m_sums.rows ? m_sums[y] : turned[y - m_sums.rows];
            for (int phase = 0; phase < step; ++phase)
                for (int x = phase, *to = m_dealt[y] + phase * ptrdiff_t(m_columns); x < m_sums.cols; x += step)
                    *to++ = from[x];
        }
    }

    /// Of the first window in a row.
    const int* row(int y) const { return m_dealt[y]; }

    /// From a window to the four numbers that give a box's sum as a - b - c + d.
    std::array<int, 4> cornersOf(cv::Rect box, bool tilted) const
    {
        const auto at = [&](int x, int y) {
            return (y + (tilted ? m_sums.rows : 0)) * m_dealt.cols + (m_step == 1 ? x : (x & 1) * m_columns + (x >> 1));
        };
        const auto [x, y, w, h] = std::array{box.x, box.y, box.width, box.height};
        return tilted ? std::array{at(x, y), at(x - h, y + h), at(x + w, y + w), at(x + w - h, y + w + h)}
                      : std::array{at(x, y), at(x + w, y), at(x, y + h), at(x + w, y + h)};
    }

    /// What evens out the contrast of a window. It is 0 where that is too flat to hold anything.
    float gainOf(cv::Rect window) const
    {
        const cv::Rect box = window + cv::Point(1, 1) - cv::Size(2, 2);
        const auto sumOf = [&](const auto& table) {
            return double(table(box.tl()) - table(box.y, box.br().x) - table(box.br().y, box.x) + table(box.br()));
        };
        const double spread = box.area() * sumOf(m_squares) - sumOf(m_sums) * sumOf(m_sums);
        const float gain = spread > 0 ? float(1 / std::sqrt(spread)) : 0;
        return box.area() * double(gain) < 0.1 ? gain : 0;
    }

private:
    int m_step;
    int m_columns;
    cv::Mat1i m_sums;
    cv::Mat1d m_squares;
    cv::Mat1i m_dealt;
};

/// A vector of neighbouring windows, of which some have passed every stage so far.
struct Group {
    const int* sums;
    int first; ///< the index of its first window
};

/// A few groups go through a stage together, node by node, so that each node is read once and no branch is a surprise.
class StageTrial {
public:
    static constexpr size_t mostGroups = 48;

    StageTrial(const HaarModel& model, const SumTables& tables, const float* gains)
        : m_model(model), m_tables(tables), m_gains(gains)
    {
    }

    /// Clears the windows that fail in `alive`. `root` is the stage's first node.
    void run(const HaarModel::Stage& stage, size_t root, std::span<const Group> groups, int* alive)
    {
        const Ints d;
        std::fill_n(m_totals.begin(), groups.size(), hn::Zero(d));
        for (const int size : stage.treeSizes) {
            // Every node is tried, from the leaves up, since the windows take different ways.
            for (int i = size - 1; i >= 0; --i) {
                const HaarModel::Node& node = m_model.nodes[root + i];
                node.boxes[2].weight != 0 ? score<3>(node, i, groups) : score<2>(node, i, groups);
            }
            root += size;
        }
        for (size_t g = 0; g < groups.size(); ++g) {
            int* own = alive + groups[g].first;
            hn::StoreU(hn::IfThenZeroElse(hn::Lt(m_totals[g], hn::Set(d, stage.threshold)), hn::LoadU(d, own)), d, own);
        }
    }

private:
    using Scores = std::array<hn::Vec<Ints>, mostGroups>;

    template <int Boxes>
    HWY_INLINE void score(const HaarModel::Node& node, int place, std::span<const Group> groups)
    {
        const Floats f;
        const Ints d;
        std::array<std::array<int, 4>, Boxes> corners;
        std::array<hn::Vec<Floats>, Boxes> weights;
        for (int box = 0; box < Boxes; ++box) {
            corners[box] = m_tables.cornersOf(node.boxes[box].area, node.tilted);
            weights[box] = hn::Set(f, node.boxes[box].weight);
        }
        const auto threshold = hn::Set(f, node.threshold);
        const std::array leaves{hn::Set(d, node.score[0]), hn::Set(d, node.score[1])};
        const std::array next = node.next;
        for (size_t g = 0; g < groups.size(); ++g) {
            const Group group = groups[g];
            const auto weighted = [&](int box) HWY_ATTR {
                const auto corner = [&](int i) HWY_ATTR { return hn::LoadU(d, group.sums + corners[box][i]); };
                const auto sum = hn::Sub(hn::Add(corner(0), corner(3)), hn::Add(corner(1), corner(2)));
                return hn::Mul(weights[box], hn::ConvertTo(f, sum));
            };
            auto value = hn::Add(weighted(0), weighted(1));
            if constexpr (Boxes == 3)
                value = hn::Add(value, weighted(2));
            const auto below = hn::Lt(hn::Mul(value, hn::LoadU(f, m_gains + group.first)), threshold);
            const auto side = [&](int way) HWY_ATTR { return next[way] > 0 ? m_scores[next[way]][g] : leaves[way]; };
            const auto scored = hn::IfThenElse(hn::RebindMask(d, below), side(0), side(1));
            if (place == 0)
                m_totals[g] = hn::Add(m_totals[g], scored);
            else
                m_scores[place][g] = scored;
        }
    }

    std::array<Scores, HaarModel::largestTree> m_scores;
    Scores m_totals;
    const HaarModel& m_model;
    const SumTables& m_tables;
    const float* m_gains;
};

/// Each new group starts at a window that is left, so that a cluster of them takes one vector and not two.
std::vector<Group> regrouped(const std::vector<Group>& groups, const int* alive)
{
    const Ints d;
    const int lanes = int(hn::Lanes(d));
    std::vector<Group> left;
    int covered = 0;
    for (const Group& group : groups) {
        const int from = std::max(covered, group.first);
        const auto lane = int(hn::FindFirstTrue(d, hn::MaskFromVec(hn::LoadU(d, alive + from))));
        if (lane < 0 || from + lane >= group.first + lanes)
            continue;
        left.push_back({group.sums + (from + lane - group.first), from + lane});
        covered = from + lane + lanes;
    }
    return left;
}

std::vector<cv::Point> scan(const HaarModel& model, const cv::Mat1b& grey, int step, int rows)
{
    const SumTables tables(grey, step, std::ranges::any_of(model.nodes, &HaarModel::Node::tilted));
    const int lanes = int(hn::Lanes(Ints())), count = (grey.cols - model.window.width) / step + 1;
    const int stride = count + spare, lines = (rows + step - 1) / step;
    std::vector<float> gains(size_t(lines) * stride);
    std::vector<int> alive(gains.size(), -1);
    std::vector<Group> groups;
    for (int line = 0; line < lines; ++line) {
        for (int i = 0; i < count; ++i)
            gains[line * stride + i] = tables.gainOf({{i * step, line * step}, model.window});
        for (int i = 0; i < count; i += lanes)
            groups.push_back({tables.row(line * step) + i, line * stride + i});
    }

    StageTrial trial(model, tables, gains.data());
    size_t root = 0;
    for (const HaarModel::Stage& stage : model.stages) {
        for (size_t g = 0; g < groups.size(); g += StageTrial::mostGroups)
            trial.run(stage, root, std::span(groups).subspan(g, std::min(StageTrial::mostGroups, groups.size() - g)),
                      alive.data());
        // As in OpenCV, the window after one that fails at once is not tried.
        for (size_t i = 0; root == 0 && i < alive.size(); ++i) {
            if (gains[i] == 0)
                alive[i] = 0;
            else if (alive[i] == 0)
                alive[++i] = 0;
        }
        root += std::reduce(stage.treeSizes.begin(), stage.treeSizes.end());
        groups = regrouped(groups, alive.data());
    }

    std::vector<cv::Point> found;
    for (const Group& group : groups)
        for (int i = group.first; i < group.first + lanes; ++i)
            if (alive[i] != 0)
                found.emplace_back(i % stride * step, i / stride * step);
    return found;
}

} // namespace gouache::masks::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::masks {

HWY_EXPORT(scan);

std::vector<cv::Point> passingWindows(const HaarModel& model, const cv::Mat1b& grey, int step, int rows)
{
    return HWY_DYNAMIC_DISPATCH(scan)(model, grey, step, rows);
}

} // namespace gouache::masks
#endif
