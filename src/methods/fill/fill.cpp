#include "methods/method.h"

namespace gouache::fill {
namespace {

constexpr Parameter transparent{
    .key = "transparent",
    .label = translatable("Fill", "Transparent"),
    .hint = translatable("Fill", "Cuts the area out of the picture, for formats that keep transparency."),
    .type = Parameter::Type::Switch,
};

constexpr Parameter color{
    .key = "color",
    .label = translatable("Fill", "Colour"),
    .hint = translatable("Fill", "The colour that covers the area."),
    .type = Parameter::Type::Color,
    .initial = 0xF4EFE4,
    .relevant = [](const Values& values) { return !values.isOn(transparent); },
};

class Fill final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "fill",
            .name = translatable("Fill", "Plain colour"),
            .summary = translatable("Fill", "Leaves an area as one plain colour, or transparent."),
            .parameters = {&color, &transparent},
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        // A soft edge fades out in the picture's own colours, and so gets no fringe.
        if (clears(values))
            return scene.picture(scene.output);
        const auto compute = [paint = values.color(color)](const Inputs&, Rect tile, const Stop&) {
            Image result(tile, 3);
            result.channel(0).fill(paint.red);
            result.channel(1).fill(paint.green);
            result.channel(2).fill(paint.blue);
            return imageResult(result);
        };
        return makeLayer({.key = Key::of("fill", values.key(color)),
                          .size = scene.output,
                          .retention = Retention::None,
                          .compute = compute});
    }

    bool clears(const Values& values) const override { return values.isOn(transparent); }
};

} // namespace

const Method& method()
{
    static const Fill fill;
    return fill;
}

} // namespace gouache::fill
