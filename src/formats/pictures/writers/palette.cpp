#include "formats/pictures/writers/palette.h"

#include <opencv2/core.hpp>

#include <algorithm>
#include <span>

namespace gouache::pictures {
namespace {

using Colors = std::vector<cv::Vec3b>;

/// Colours are counted and looked up in cells of 4 x 4 x 4 levels.
constexpr int cellCount = 1 << 18;

int cellOf(const cv::Vec3b& color)
{
    return color[0] >> 2 << 12 | color[1] >> 2 << 6 | color[2] >> 2;
}

bool comesBefore(const cv::Vec3b& a, const cv::Vec3b& b)
{
    return std::tie(a[0], a[1], a[2]) < std::tie(b[0], b[1], b[2]);
}

/// Some pixels, taken together.
struct Cluster {
    cv::Vec3d sum;
    double count = 0;

    void add(const Cluster& other)
    {
        sum += other.sum;
        count += other.count;
    }
    cv::Vec3d mean() const { return sum / count; }
};

std::vector<Cluster> cellsOf(const cv::Mat3b& color, const cv::Mat1b& wanted)
{
    std::vector<int> places(cellCount, -1);
    std::vector<Cluster> cells;
    for (int y = 0; y < color.rows; ++y) {
        for (int x = 0; x < color.cols; ++x) {
            if (wanted(y, x) == 0)
                continue;
            int& place = places[cellOf(color(y, x))];
            if (place < 0) {
                place = int(cells.size());
                cells.emplace_back();
            }
            cells[place].add({color(y, x), 1});
        }
    }
    return cells;
}

/// Cells that share one colour of the palette.
struct Box {
    explicit Box(std::span<Cluster> members) : cells(members)
    {
        Cluster all;
        for (const Cluster& cell : cells)
            all.add(cell);
        mean = all.mean();
        cv::Vec3d errors;
        for (const Cluster& cell : cells)
            errors += cell.count * (cell.mean() - mean).mul(cell.mean() - mean);
        axis = int(std::ranges::max_element(errors.val) - errors.val);
        error = cells.size() > 1 ? errors[axis] : 0;
    }

    std::span<Cluster> cells;
    cv::Vec3d mean;
    int axis;     ///< along which they spread most
    double error; ///< squared, along it
};

int nearestOf(const Colors& palette, const cv::Vec3i& color)
{
    const auto distance = [&](const cv::Vec3i& entry) { return (entry - color).dot(entry - color); };
    return int(std::ranges::min_element(palette, {}, distance) - palette.begin());
}

/// Splits the box with the largest error at its mean, again and again, and then takes one step of k-means.
Colors paletteFor(std::vector<Cluster> cells, int most)
{
    std::vector<Box> boxes{Box(cells)};
    while (std::ssize(boxes) < most) {
        Box& worst = *std::ranges::max_element(boxes, {}, &Box::error);
        if (worst.error == 0)
            break;
        const std::span<Cluster> members = worst.cells;
        const auto upper = std::stable_partition(members.begin(), members.end(), [&](const Cluster& cell) {
            return cell.mean()[worst.axis] < worst.mean[worst.axis];
        });
        worst = Box({members.begin(), upper});
        boxes.emplace_back(std::span(upper, members.end()));
    }
    Colors palette(boxes.size());
    std::ranges::transform(boxes, palette.begin(), [](const Box& box) { return cv::Vec3b(box.mean); });
    std::vector<Cluster> nearest(palette.size());
    for (const Cluster& cell : cells)
        nearest[nearestOf(palette, cell.mean())].add(cell);
    for (size_t i = 0; i < palette.size(); ++i)
        if (nearest[i].count > 0)
            palette[i] = nearest[i].mean();
    return palette;
}

/// Floyd and Steinberg's error diffusion. An eighth of the error is dropped, which keeps specks out of flat paint.
void dither(const cv::Mat3b& color, const cv::Mat1b& wanted, Indexed& result)
{
    std::vector<int16_t> nearest(cellCount, -1);
    std::vector<cv::Vec3f> errors(size_t(color.cols) + 2), errorsBelow(errors.size());
    for (int y = 0; y < color.rows; ++y) {
        for (int x = 0; x < color.cols; ++x) {
            if (wanted(y, x) == 0)
                continue;
            const cv::Vec3b aim = cv::Vec3f(color(y, x)) + errors[x + 1];
            int16_t& index = nearest[cellOf(aim)];
            if (index < 0)
                index =
                    int16_t(nearestOf(result.palette, {aim[0] / 4 * 4 + 2, aim[1] / 4 * 4 + 2, aim[2] / 4 * 4 + 2}));
            result.indices(y, x) = uint8_t(index);
            const cv::Vec3f share = (cv::Vec3f(aim) - cv::Vec3f(result.palette[index])) * (0.875F / 16);
            errors[x + 2] += 7 * share;
            errorsBelow[x] += 3 * share;
            errorsBelow[x + 1] += 5 * share;
            errorsBelow[x + 2] += share;
        }
        errors.swap(errorsBelow);
        std::ranges::fill(errorsBelow, cv::Vec3f());
    }
}

} // namespace

std::optional<Colors> exactPalette(const cv::Mat3b& color, const cv::Mat1b& wanted, int most)
{
    Colors palette;
    for (int y = 0; y < color.rows; ++y) {
        for (int x = 0; x < color.cols; ++x) {
            const auto place = std::ranges::lower_bound(palette, color(y, x), comesBefore);
            if (wanted(y, x) == 0 || (place != palette.end() && *place == color(y, x)))
                continue;
            if (std::ssize(palette) == most)
                return {};
            palette.insert(place, color(y, x));
        }
    }
    return palette;
}

Indexed withPalette(const cv::Mat3b& color, const cv::Mat1b& wanted, int most)
{
    const std::optional<Colors> exact = exactPalette(color, wanted, most);
    Indexed result{exact ? *exact : paletteFor(cellsOf(color, wanted), most)};
    result.indices = cv::Mat1b(color.size(), uint8_t(result.palette.size()));
    if (!exact) {
        dither(color, wanted, result);
        return result;
    }
    for (int y = 0; y < color.rows; ++y)
        for (int x = 0; x < color.cols; ++x)
            if (wanted(y, x) != 0)
                result.indices(y, x) =
                    uint8_t(std::ranges::lower_bound(*exact, color(y, x), comesBefore) - exact->begin());
    return result;
}

} // namespace gouache::pictures
