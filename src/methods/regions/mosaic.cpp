#include "methods/regions/mosaic.h"

#include "core/parallel.h"

namespace gouache::regions {
namespace {

// The labels of pixels whose piece was dropped: at first, and once they touch a piece that was kept.
constexpr int dropped = -2;
constexpr int due = -3;

std::vector<uint8_t> keptPieces(const Segmentation& segmentation, double smallest, const Stop& stop)
{
    const Components& pieces = segmentation.pieces;
    std::vector<uint8_t> kept(pieces.count());
    parallelBands(0, pieces.count(), 2048, [&](int first, int end) {
        stop.throwIfRequested();
        for (int i = first; i < end; ++i) {
            const int area = areaOf(pieces[i]);
            kept[i] = area >= smallest || area >= smallest * (1 - segmentation.picture.meanSalience(pieces[i]));
        }
    });
    if (std::ranges::find(kept, 1) == kept.end())
        std::ranges::fill(kept, 1);
    return kept;
}

/// Ring by ring, each of the `open` pixels joins the neighbouring piece that is most like it.
void absorb(std::vector<int> open, const BasePicture& picture, const std::vector<Lab>& modes, Plane<int>& plane,
            const Stop& stop)
{
    const int down = plane.stride();
    const std::array steps{-down - 1, -down, -down + 1, -1, 1, down - 1, down, down + 1};
    int* labels = plane.data();
    const auto choose = [&](int pixel) {
        const Lab lab = toLab(picture.colors.data()[pixel]);
        std::pair best{std::numeric_limits<int>::max(), dropped};
        for (const int step : steps)
            if (const int label = labels[pixel + step]; label >= 0)
                best = std::min(best, {squaredDistance(modes[label], lab), label});
        return best.second;
    };
    constexpr int chunk = 2048;
    while (!open.empty()) {
        std::vector<int> choices(open.size());
        parallelBands(0, int(open.size()), chunk, [&](int first, int end) {
            stop.throwIfRequested();
            std::transform(open.begin() + first, open.begin() + end, choices.begin() + first, choose);
        });
        for (size_t i = 0; i < open.size(); ++i)
            labels[open[i]] = choices[i];
        std::vector<int> next;
        for (size_t i = 0; i < open.size(); ++i) {
            if (choices[i] == dropped)
                continue;
            for (const int step : steps) {
                if (labels[open[i] + step] == dropped) {
                    labels[open[i] + step] = due;
                    next.push_back(open[i] + step);
                }
            }
        }
        open = std::move(next);
    }
}

} // namespace

Mosaic::Mosaic(const Segmentation& segmentation, const Coloring& coloring, double smallest, const Stop& stop)
    : labels(segmentation.picture.size()), colors(segmentation.pieces.count())
{
    const Components& pieces = segmentation.pieces;
    const std::vector<uint8_t> kept = keptPieces(segmentation, smallest, stop);
    std::vector<Lab> modes(pieces.count());
    labels.fillFrame(outside);
    parallelBands(0, pieces.count(), 512, [&](int first, int end) {
        for (int i = first; i < end; ++i) {
            stop.throwIfRequested();
            for (const Run& run : pieces[i])
                std::fill(labels.row(run.y) + run.left, labels.row(run.y) + run.right, kept[i] ? i : dropped);
            if (!kept[i])
                continue;
            colors[i] = coloring(pieces[i]);
            modes[i] = toLab(coloring.isMode() ? colors[i] : modeOf(segmentation.picture, pieces[i]));
        }
    });

    std::vector<int> open;
    for (int i = 0; i < pieces.count(); ++i) {
        stop.throwIfRequested();
        for (const Run& run : kept[i] ? Runs() : pieces[i])
            for (int x = run.left; x < run.right; ++x)
                open.push_back(labels.index(x, run.y));
    }
    absorb(std::move(open), segmentation.picture, modes, labels, stop);
}

void Mosaic::paint(Image& target, float whiteness) const
{
    const Rect area = target.area();
    for (int y = area.y; y < area.bottom(); ++y) {
        const int* row = labels.row(y) + area.x;
        const std::array channels{target.row(0, y), target.row(1, y), target.row(2, y)};
        for (int x = 0; x < area.width; ++x) {
            const Rgb rgb = colors[row[x]];
            channels[0][x] = rgb.red;
            channels[1][x] = rgb.green;
            channels[2][x] = rgb.blue;
        }
        for (int x = 0; whiteness > 0 && x < area.width; ++x)
            if (isOutline(area.x + x, y))
                for (float* levels : channels)
                    levels[x] += (255 - levels[x]) * whiteness;
    }
}

} // namespace gouache::regions
