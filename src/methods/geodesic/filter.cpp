#include "methods/geodesic/filter.h"

#include "core/blurred_layer.h"
#include "methods/geodesic/lattice.h"
#include "methods/geodesic/sizes.h"

namespace gouache::geodesic {
namespace {

LayerPtr outputGuide(const Scene& scene, const LayerPtr& baseGuide, double smoothing)
{
    // A wider blur would leave nothing that the base picture lacks.
    constexpr double widestBlur = 6;
    const double sigma = smoothing * scene.scale();
    if (scene.output == scene.base || sigma > widestBlur)
        return enlarged(baseGuide, scene.output);
    return blurredLayer(scene.picture(scene.output), sigma);
}

/// A pixel counts as one cell of its mask, so a mask of one gives it back. It either takes the place of the cell
/// that holds it, or lies between cells and adds to them.
Color withOwnColor(const Color& own, const Centre& centre, const Mean& mean, const Color* replaced)
{
    const float others = replaced != nullptr ? mean.weight - 1 : std::min(mean.weight, centre.size - 1);
    if (others <= 0)
        return own;
    Color color;
    for (int c = 0; c < 3; ++c) {
        const float displaced = replaced != nullptr ? (*replaced)[c] : mean.color[c];
        color[c] = std::clamp(mean.color[c] + (own[c] - displaced) / (others + 1), 0.0F, 255.0F);
    }
    return color;
}

Image filteredTile(const Query& query, Lattice lattice, const Inputs& inputs, const Image& picture, const Stop& stop)
{
    const Rect area = picture.area();
    const bool allSearch = lattice.stride() == 1;
    const Rect around = area.grown(lattice.margin()).within(query.size());
    const Graph graph = Query::graph(inputs);
    const std::vector<Centre> centres =
        allSearch ? query.centres(inputs, graph, area) : query.centresWithoutStart(inputs, around);
    const std::vector<Mean> means = allSearch ? query.means(graph, centres, area.width, stop)
                                              : lattice.means(query, graph, centres, around, area, stop);
    Image result(area, 3);
    size_t i = 0;
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); ++x, ++i) {
            const Color own = {*picture.at(0, x, y), *picture.at(1, x, y), *picture.at(2, x, y)};
            const Centre& centre = centres[size_t(y - around.y) * around.width + x - around.x];
            const Color* replaced = query.betweenCells() ? nullptr : &graph.color(centre.x, centre.y);
            const Color color = withOwnColor(own, centre, means[i], replaced);
            for (int c = 0; c < 3; ++c)
                *result.at(c, x, y) = color[c];
        }
    }
    return result;
}

} // namespace

Query queryFor(const Scene& scene, const Settings& settings)
{
    const LayerPtr picture = scene.picture(scene.base);
    const LayerPtr guide = blurredLayer(picture, settings.smoothing);
    const LayerPtr graph = graphLayer(picture, guide, settings);
    const LayerPtr ownGuide = outputGuide(scene, guide, settings.smoothing);
    const Query::Sources sources = {
        .graph = graph,
        .guide = ownGuide,
        .sizes = sizesLayer(graph, guide, ownGuide, settings),
        .salience = scene.salience(scene.output),
    };
    return {sources, scene.base, settings};
}

LayerPtr filterLayer(const Scene& scene, const Settings& settings)
{
    const Query query = queryFor(scene, settings);
    const Lattice lattice(scene.fast ? scene.scale() : 1);
    std::vector<Input> inputs = query.inputs(lattice.margin());
    const size_t pictureInput = inputs.size();
    inputs.push_back(within(scene.picture(scene.output)));
    const auto compute = [query, lattice, pictureInput](const Inputs& given, Rect, const Stop& stop) {
        return imageResult(filteredTile(query, lattice, given, given.image(pictureInput), stop));
    };
    // Without a margin no work is repeated, so tiles can be small, and a dab redraws little more than itself.
    const int tileSide = scene.scale() < 2 && lattice.margin() == 0 ? 64 : 128;
    return makeLayer({
        .key = query.key().with("geodesic", lattice.stride()),
        .size = scene.output,
        .tile = {tileSide, tileSide},
        .inputs = inputs,
        .compute = compute,
    });
}

} // namespace gouache::geodesic
