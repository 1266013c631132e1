#include "methods/regions/layers.h"

#include "core/blurred_layer.h"
#include "methods/regions/borders.h"
#include "methods/regions/inks.h"
#include "methods/regions/palette.h"
#include "methods/regions/shapes.h"

namespace gouache::regions {
namespace {

ResultPtr drawingOf(std::vector<Shape> shapes)
{
    auto drawing = std::make_shared<Drawing>();
    drawing->shapes = std::move(shapes);
    return drawing;
}

LayerPtr detailsLayer(const LayerPtr& analysis, const Scene& scene, const Values& values)
{
    // Each tile has some work to do that grows with the whole picture, so they must be few.
    const int side = std::max(192, ceilDiv(scene.base.longEdge(), 6));
    const auto compute = [values](const Inputs& inputs, Rect tile, const Stop& stop) {
        return std::make_shared<DetailRegions>(inputs.result<Analysis>(0), tile, inputs.mask(1), values, stop);
    };
    return makeLayer({
        .key = Key::of("regions details", DetailRegions::keyOf(values)),
        .size = scene.base,
        .tile = {side, side},
        .inputs = {whole(analysis), within(scene.salience(scene.base))},
        .compute = compute,
    });
}

LayerPtr segmentationLayer(const Scene& scene, const Values& values)
{
    const LayerPtr analysis =
        wholeLayer(Key::of("regions analysis", Analysis::keyOf(values)), {whole(scene.picture(scene.base))},
                   [values](const Inputs& inputs, Rect, const Stop& stop) {
                       return std::make_shared<Analysis>(inputs, values, stop);
                   });
    return wholeLayer(Key::of("regions segmentation", values.key(fill)),
                      {whole(analysis), whole(detailsLayer(analysis, scene, values))},
                      [values](const Inputs& inputs, Rect, const Stop& stop) {
                          return std::make_shared<Segmentation>(inputs.result<Analysis>(0), inputs.pieces(1), values,
                                                                stop);
                      });
}

using Style = std::function<ResultPtr(const Segmentation&, const Coloring&, const Stop&)>;

LayerPtr styledLayer(Key key, const LayerPtr& segmentation, const Scene& scene, const Values& values, Style style)
{
    std::vector inputs{whole(segmentation)};
    if (hasPalette(values))
        inputs.push_back(whole(paletteLayer(scene, values)));
    std::vector<Rgb> areaInks;
    for (const Ink& ink : lockedInks(values)) {
        if (const LayerPtr area = scene.mask(ink.area(), scene.base); area->source.key(Rect::of(scene.base))) {
            inputs.push_back(whole(area));
            areaInks.push_back(ink.color);
            key = key.with(ink.color.packed());
        }
    }
    const auto compute = [values, areaInks, style = std::move(style)](const Inputs& given, Rect, const Stop& stop) {
        const auto& segments = given.result<Segmentation>(0);
        const Palette palette = hasPalette(values) ? given.result<Palette>(1) : Palette();
        std::vector<InkArea> areas;
        for (const Rgb ink : areaInks)
            areas.push_back({given.image(2 + areas.size()), ink});
        return style(segments, Coloring(segments.picture, values, palette, std::move(areas), stop), stop);
    };
    return wholeLayer(key.with(Coloring::keyOf(values), smallestPiece(values)), std::move(inputs), compute);
}

LayerPtr bordersLayer(const LayerPtr& mosaic, BorderStyle style)
{
    return wholeLayer(Key::of("regions borders", style.smooth, style.separate), {whole(mosaic)},
                      [style](const Inputs& inputs, Rect, const Stop& stop) {
                          return drawingOf(shapesOf(inputs.result<Mosaic>(0), style, stop));
                      });
}

} // namespace

Layers::Layers(const Scene& scene, const Values& values) : segmentation(segmentationLayer(scene, values))
{
    mosaic = styledLayer(Key::of("regions mosaic"), segmentation, scene, values,
                         [values](const Segmentation& segments, const Coloring& coloring, const Stop& stop) {
                             return std::make_shared<Mosaic>(segments, coloring, smallestPiece(values), stop);
                         });
    borders = bordersLayer(
        mosaic, {.smooth = scene.output != scene.base, .separate = values[outline] > 0 && !hasShapes(values)});
    if (!hasShapes(values))
        return;
    const Key key = Key::of("regions shapes", values.key(shape, layering, hasPolygons(values) ? simplify : harmonics));
    shapes = styledLayer(key, segmentation, scene, values,
                         [values](const Segmentation& segments, const Coloring& coloring, const Stop& stop) {
                             return drawingOf(shapesOf(segments, coloring, values, stop));
                         });
    if (mayBlurGround(values) && values[backgroundBlur] > 0)
        blurred = blurredLayer(scene.picture(scene.base), values[backgroundBlur]);
}

} // namespace gouache::regions
