#include "methods/geodesic/draft.h"

#include "methods/geodesic/draft_row.h"
#include "methods/geodesic/filter.h"

namespace gouache::geodesic {
namespace {

int reductionFor(double size)
{
    constexpr double smallestWorthReducing = 10;
    constexpr double cellsPerMask = 18;
    return size < smallestWorthReducing ? 1 : std::max(2, int(std::lround(std::sqrt(size / cellsPerMask))));
}

/// The weight of the cell that lies `offset` from the one which holds a position.
float tent(double position, int offset)
{
    return float(1.5 - std::abs(std::floor(position) + offset + 0.5 - position));
}

/// Repeats the rows of cells to the width of the pixels, so that the kernel has nothing to gather.
Image stretched(const Image& cells, Rect tile, std::span<const int> columns, int offset)
{
    const Rect area = cells.area();
    Image wide({tile.x, area.y, tile.width, area.height}, 3);
    for (int c = 0; c < 3; ++c) {
        for (int y = area.y; y < area.bottom(); ++y) {
            const float* in = cells.row(c, y);
            std::ranges::transform(columns, wide.row(c, y), [&](int column) { return in[column + offset - area.x]; });
        }
    }
    return wide;
}

Image guidedEnlargement(const Inputs& inputs, Rect tile, Cells cells, Size output, const Stop& stop)
{
    const Image picture = inputs.image(0);
    const Image before = inputs.image(1);
    const Image after = inputs.image(2);
    std::vector<int> columns;
    for (int x = tile.x; x < tile.right(); ++x)
        columns.push_back(int(cells.across(x, output)));

    std::array<DraftColumn, 3> beside;
    for (int offset = -1; offset <= 1; ++offset) {
        DraftColumn& column = beside[offset + 1];
        column = {stretched(before, tile, columns, offset), stretched(after, tile, columns, offset),
                  Image({tile.x, 0, tile.width, 1}, 1)};
        for (int x = tile.x; x < tile.right(); ++x)
            *column.weights.at(0, x, 0) = tent(cells.across(x, output), offset);
    }

    Image result(tile, 3);
    for (int y = tile.y; y < tile.bottom(); ++y) {
        stop.throwIfRequested();
        const double down = cells.down(y, output);
        enlargeDraftRow(picture, beside, int(down), {tent(down, -1), tent(down, 0), tent(down, 1)}, y, result);
    }
    return result;
}

} // namespace

LayerPtr draftLayer(const Scene& scene, const Values& values)
{
    const Cells cells = {scene.base, reductionFor(values[maskSize])};
    if (cells.side == 1)
        return filterLayer(scene, Settings(values));

    const LayerPtr before = cellMeans(scene.picture(scene.base), cells.side);
    const Scene small = {
        .base = cells.count(),
        .output = cells.count(),
        .picture = [before](Size) { return before; },
        .mask = scene.mask,
    };
    const LayerPtr after = filterLayer(small, Settings(values, cells.side));
    const Size output = scene.output;
    const auto nearby = [=](Rect tile) { return cells.under(tile, output).grown(1); };
    return makeLayer({
        .key = Key::of("geodesic draft", cells.base, cells.side),
        .size = output,
        .tile = {128, 128},
        .retention = Retention::Brief,
        .inputs = {within(scene.picture(output)), {before, nearby}, {after, nearby}},
        .compute = [=](const Inputs& inputs, Rect tile,
                       const Stop& stop) { return imageResult(guidedEnlargement(inputs, tile, cells, output, stop)); },
    });
}

} // namespace gouache::geodesic
