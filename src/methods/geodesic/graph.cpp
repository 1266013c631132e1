#include "methods/geodesic/graph.h"

#include "core/memory.h"
#include "methods/geodesic/scaling.h"

namespace gouache::geodesic {
namespace {

constexpr int side = Patch::side;

Rect patchesUnder(Rect cells)
{
    return Rect::between(cells.x / side, cells.y / side, ceilDiv(cells.right(), side), ceilDiv(cells.bottom(), side));
}

Rect cellsOf(Rect patches)
{
    return {patches.x * side, patches.y * side, patches.width * side, patches.height * side};
}

class Patches final : public Result {
public:
    explicit Patches(Rect area) : m_area(area), m_patches(allocate<Patch>(area.size().pixels())) {}

    size_t bytes() const override { return blockSize(m_area.size().pixels() * sizeof(Patch)); }
    Rect area() const { return m_area; }
    Patch& at(int x, int y) const { return m_patches[(y - m_area.y) * m_area.width + x - m_area.x]; }

private:
    Rect m_area;
    std::shared_ptr<Patch[]> m_patches;
};

/// The guide of a patch and of the ring of cells around it, which are addressed from -1.
class Surroundings {
public:
    Surroundings(const Image& guide, int left, int top, Size picture)
        : m_inside{-left, -top, picture.width, picture.height}
    {
        for (int c = 0; c < 3; ++c)
            for (int y = -1; y <= side; ++y)
                for (int x = -1; x <= side; ++x)
                    m_levels[y + 1][x + 1][c] = wholeLevel(*guide.at(c, left + x, top + y));
    }

    const Color& at(int x, int y) const { return m_levels[y + 1][x + 1]; }

    uint32_t edge(int x, int y, int toX, int toY, double weight) const
    {
        constexpr uint32_t bothHalves = 0x10001;
        if (!m_inside.contains(x, y) || !m_inside.contains(toX, toY))
            return Patch::impassable * bothHalves;
        const Color& from = at(x, y);
        const Color& to = at(toX, toY);
        const Color gap = {from[0] - to[0], from[1] - to[1], from[2] - to[2]};
        const double square = gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2];
        return uint32_t(std::lrint(weight * std::sqrt(square))) * bothHalves;
    }

private:
    Rect m_inside;
    Color m_levels[side + 2][side + 2];
};

void fillEdges(const Surroundings& guide, double weight, Patch& patch)
{
    for (int y = 0; y <= side; ++y) {
        for (int x = 0; x <= side; ++x) {
            if (y < side)
                patch.across[y][x] = guide.edge(x - 1, y, x, y, weight);
            if (x < side)
                patch.down[y][x] = guide.edge(x, y - 1, x, y, weight);
            patch.falling[y][x] = guide.edge(x - 1, y - 1, x, y, weight);
            patch.rising[y][x] = guide.edge(x - 1, y, x, y - 1, weight);
        }
    }
}

void fillCells(const Surroundings& guide, const Image& picture, int left, int top, float steps, Patch& patch)
{
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const int cell = Patch::cellAt(x, y);
            patch.guide[cell].square = 0;
            for (int c = 0; c < 3; ++c) {
                const float level = steps * guide.at(x, y)[c];
                patch.guide[cell].color[c] = level;
                patch.guide[cell].square += level * level;
                patch.color[cell][c] = *picture.at(c, left + x, top + y);
            }
        }
    }
}

} // namespace

LayerPtr graphLayer(const LayerPtr& picture, const LayerPtr& guide, const Settings& settings)
{
    const Size size = Cells{picture->size, settings.cellSide}.count();
    const float steps = settings.rules.stepsPerLevel;
    const double weight = steps * settings.gamma;
    const auto compute = [=](const Inputs& inputs, Rect tile, const Stop& stop) -> ResultPtr {
        const Image colors = inputs.image(0);
        const Image levels = inputs.image(1);
        const Rect area = patchesUnder(tile);
        auto patches = std::make_shared<Patches>(area);
        for (int y = area.y; y < area.bottom(); ++y) {
            stop.throwIfRequested();
            for (int x = area.x; x < area.right(); ++x) {
                const Surroundings surroundings(levels, x * side, y * side, size);
                fillCells(surroundings, colors, x * side, y * side, steps, patches->at(x, y));
                fillEdges(surroundings, weight, patches->at(x, y));
            }
        }
        return patches;
    };
    return makeLayer({
        .key = Key::of("geodesic graph", steps, weight),
        .size = size,
        .tile = {128, 128},
        .inputs = {{cellMeans(picture, settings.cellSide), [](Rect tile) { return cellsOf(patchesUnder(tile)); }},
                   {cellMeans(guide, settings.cellSide, Levels::Whole),
                    [](Rect tile) { return cellsOf(patchesUnder(tile)).grown(1); }}},
        .compute = compute,
    });
}

Graph::Graph(const Inputs& inputs, size_t input)
    : m_area(patchesUnder(inputs.area(input)).grown(1)), m_patches(m_area.size().pixels())
{
    for (const Inputs::Piece& piece : inputs.pieces(input)) {
        const auto& patches = dynamic_cast<const Patches&>(*piece.result);
        const Rect shared = patches.area().intersected(m_area.grown(-1));
        for (int y = shared.y; y < shared.bottom(); ++y)
            for (int x = shared.x; x < shared.right(); ++x)
                m_patches[placeOf(x * side, y * side)] = &patches.at(x, y);
    }
}

} // namespace gouache::geodesic
