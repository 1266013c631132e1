#include "methods/grade/adjustment.h"
#include "methods/grade/flat_paints.h"
#include "methods/grade/look_up.h"
#include "methods/grade/mixtures.h"
#include "methods/grade/parameters.h"
#include "methods/srgb_scene.h"

namespace gouache::grade {
namespace {

/// A layer whose pixels each follow from the same one of `picture`.
LayerPtr pointLayer(Key key, const LayerPtr& picture, std::function<void(const Image&, Image&)> change)
{
    const auto compute = [change = std::move(change)](const Inputs& inputs, Rect tile, const Stop&) {
        Image result(tile, 3);
        change(inputs.image(0), result);
        return imageResult(result);
    };
    return makeLayer({.key = key, .size = picture->size, .inputs = {within(picture)}, .compute = compute});
}

LayerPtr adjustedLayer(const Scene& scene, const Values& values, Size size)
{
    const auto keyOf = [](const Values& given) {
        return given.key(exposure, contrast, saturation, warmth, tint, toning);
    };
    if (keyOf(values) == keyOf({}))
        return scene.picture(size);
    const Key key = Key::of("grade adjusted", keyOf(values), values.key(shadowColor, lightColor), scene.profile);
    return pointLayer(key, scene.picture(size),
                      [how = std::make_shared<const Adjustment>(values, scene.profile)](const Image& in, Image& out) {
                          adjust(in, *how, out);
                      });
}

LayerPtr paintedLayer(const LayerPtr& picture, const Values& values)
{
    const std::vector<Rgb> colors = values.colors(paints);
    const auto share = float(values[mixing]);
    std::vector inputs{around(picture, 1)};
    if (share > 0)
        inputs.push_back(whole(makeLayer({
            .key = Key::of("grade mixtures", values.key(paints)),
            .size = {1, 1},
            .compute = [colors](const Inputs&, Rect, const Stop&) { return std::make_shared<Mixtures>(colors); },
        })));
    const auto compute = [colors, share](const Inputs& given, Rect tile, const Stop&) {
        const Image in = given.image(0);
        Image result(tile, 3);
        if (share > 0)
            lookUpCube(in, given.result<Mixtures>(1).cube, result);
        if (share < 1)
            layFlatPaints(in, colors, 1 - share, result);
        return imageResult(result);
    };
    return makeLayer({.key = Key::of("grade painted", values.key(paints, mixing)),
                      .size = picture->size,
                      .inputs = std::move(inputs),
                      .compute = compute});
}

class Grade final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "color",
            .name = translatable("Grade", "Colour"),
            .summary = translatable("Grade", "Changes light and colour, or mixes the picture from a few paints."),
            .parameters = {&exposure, &contrast, &saturation, &warmth, &paints, &mixing, &tint, &toning, &shadowColor,
                           &lightColor, &lut},
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        Scene adjusted = scene;
        adjusted.picture = [&](Size size) { return adjustedLayer(scene, values, size); };
        const ColorTablePtr table = values.table(lut);
        if (!table && values.isInitial(paints))
            return adjusted.picture(scene.output);

        LayerPtr layer = inSrgb(adjusted).picture(scene.output);
        if (table)
            layer = pointLayer(Key::of("grade table", table->key), layer,
                               [table](const Image& in, Image& out) { lookUp(in, *table, out); });
        return inProfileOf(scene, values.isInitial(paints) ? layer : paintedLayer(layer, values));
    }

    bool offers(Output wanted, const Values& values) const override
    {
        return wanted == Output::Palette && !values.isInitial(paints) && values[mixing] == 0;
    }

    LayerPtr planOutput(Output /*wanted*/, const Scene& /*scene*/, const Values& values) const override
    {
        auto palette = std::make_shared<Palette>();
        palette->colors = palette->matched = values.colors(paints);
        return makeLayer({.key = Key::of("grade palette", values.key(paints)),
                          .size = {1, 1},
                          .compute = [palette](const Inputs&, Rect, const Stop&) { return palette; }});
    }
};

} // namespace

const Method& method()
{
    static const Grade grade;
    return grade;
}

} // namespace gouache::grade
