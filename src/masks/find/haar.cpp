#include "masks/find/haar.h"

#include <opencv2/imgproc.hpp>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "masks/find/haar.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gouache::masks::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Ints = hn::RebindToSigned<Floats>;

constexpr int spare = 16;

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
            return (y + (tilted ? m_sums.rows : 0)) * m_dealt.cols + x % m_step * m_columns + x / m_step;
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

struct PlacedNode {
    const HaarModel::Node* node;
    std::array<std::array<int, 4>, 3> corners;
};

HWY_INLINE auto isBelow(const PlacedNode& placed, const int* windows, hn::Vec<Floats> gain)
{
    const Floats d;
    const auto weighted = [&](int box) HWY_ATTR {
        const auto corner = [&](int i) HWY_ATTR { return hn::LoadU(Ints(), windows + placed.corners[box][i]); };
        const auto sum = hn::Sub(hn::Add(corner(0), corner(3)), hn::Add(corner(1), corner(2)));
        return hn::Mul(hn::Set(d, placed.node->boxes[box].weight), hn::ConvertTo(d, sum));
    };
    auto value = hn::Add(weighted(0), weighted(1));
    if (placed.node->boxes[2].weight != 0)
        value = hn::Add(value, weighted(2));
    return hn::RebindMask(Ints(), hn::Lt(hn::Mul(value, gain), hn::Set(d, placed.node->threshold)));
}

/// Moves `tree` past the stage's nodes. Every node is tried, from the leaves up, since the windows take different ways.
HWY_INLINE auto passes(const HaarModel::Stage& stage, const PlacedNode*& tree, const int* windows, hn::Vec<Floats> gain)
{
    const Ints d;
    auto sum = hn::Zero(d);
    hn::Vec<Ints> scores[HaarModel::largestTree];
    for (const int size : stage.treeSizes) {
        for (int i = size - 1; i >= 0; --i) {
            const HaarModel::Node& node = *tree[i].node;
            const auto side = [&](int way) HWY_ATTR {
                return node.next[way] > 0 ? scores[node.next[way]] : hn::Set(d, node.score[way]);
            };
            scores[i] = hn::IfThenElse(isBelow(tree[i], windows, gain), side(0), side(1));
        }
        sum = hn::Add(sum, scores[0]);
        tree += size;
    }
    return hn::Not(hn::Lt(sum, hn::Set(d, stage.threshold)));
}

std::vector<cv::Point> scan(const HaarModel& model, const cv::Mat1b& grey, int step, int rows)
{
    const SumTables tables(grey, step, std::ranges::any_of(model.nodes, &HaarModel::Node::tilted));
    std::vector<PlacedNode> nodes;
    nodes.reserve(model.nodes.size());
    for (const HaarModel::Node& node : model.nodes) {
        const auto corners = [&](int box) { return tables.cornersOf(node.boxes[box].area, node.tilted); };
        nodes.push_back({&node, {corners(0), corners(1), corners(2)}});
    }

    const Ints d;
    const int lanes = int(hn::Lanes(d)), count = (grey.cols - model.window.width) / step + 1;
    std::vector<float> gains(count + spare);
    std::vector<int> alive(count + spare);
    std::vector<cv::Point> found;
    for (int y = 0; y < rows; y += step) {
        for (int i = 0; i < count; ++i)
            gains[i] = tables.gainOf({{i * step, y}, model.window});
        const PlacedNode* second = nullptr;
        for (int i = 0; i < count; i += lanes) {
            second = nodes.data();
            const auto passed = passes(model.stages[0], second, tables.row(y) + i, hn::LoadU(Floats(), &gains[i]));
            hn::StoreU(hn::VecFromMask(d, passed), d, &alive[i]);
        }
        // As in OpenCV, the window after one that fails at once is not tried.
        for (int i = 0; i < std::ssize(alive); ++i) {
            if (gains[i] == 0)
                alive[i] = 0;
            else if (alive[i] == 0)
                alive[++i] = 0;
        }
        for (int i = 0; i < count; i += lanes) {
            auto left = hn::MaskFromVec(hn::LoadU(d, &alive[i]));
            const PlacedNode* tree = second;
            for (size_t stage = 1; stage < model.stages.size() && !hn::AllFalse(d, left); ++stage)
                left =
                    hn::And(left, passes(model.stages[stage], tree, tables.row(y) + i, hn::LoadU(Floats(), &gains[i])));
            hn::StoreU(hn::VecFromMask(d, left), d, &alive[i]);
        }
        for (int i = 0; i < count; ++i)
            if (alive[i] != 0)
                found.emplace_back(i * step, y);
    }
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
