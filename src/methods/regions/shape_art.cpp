#include "methods/regions/shape_art.h"

#include "methods/regions/borders.h"
#include "methods/regions/layers.h"

namespace gouache::regions {

LayerPtr shapeArtLayer(const Scene& scene, const Values& values)
{
    const Layers layers(scene, values);
    const auto compute = [layers, whiteness = values[outline], fromPaints = hasPaints(values),
                          atBaseSize = scene.output == scene.base](const Inputs& inputs, Rect, const Stop& stop) {
        const auto drawing = [&](size_t input) {
            return std::dynamic_pointer_cast<const Drawing>(inputs.pieces(input).front().result);
        };
        auto art = std::make_shared<ShapeArt>();
        art->whiteness = whiteness;
        art->fromPaints = fromPaints;
        if (layers.blurred)
            art->ground = inputs.image(0);
        else
            art->mosaic = drawing(0);
        if (layers.shapes)
            art->stack = drawing(1);
        else if (whiteness > 0 && atBaseSize)
            art->outlines = outlinePixels(inputs.result<Mosaic>(1), stop);
        return art;
    };
    return makeLayer({
        .key = Key::of("regions shape art", values.key(outline), hasPaints(values), scene.output),
        .size = {1, 1},
        .retention = Retention::None,
        .inputs = {whole(layers.blurred ? layers.blurred : layers.borders),
                   whole(layers.shapes ? layers.shapes : layers.mosaic)},
        .compute = compute,
    });
}

} // namespace gouache::regions
