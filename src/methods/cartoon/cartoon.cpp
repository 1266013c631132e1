#include "methods/cartoon/parameters.h"
#include "methods/cartoon/print.h"
#include "methods/srgb_scene.h"

namespace gouache::cartoon {
namespace {

LayerPtr drawn(const Scene& scene, const Values& values)
{
    // In a much larger picture, the work at base size is too small a part to be worth roughening.
    const Drawing drawing(values, scene.base, scene.fast && scene.output != scene.base && scene.scale() <= 3);
    return scene.output == scene.base ? drawing.picture(scene) : printed(drawing, scene);
}

class Cartoon final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "cartoon",
            .name = translatable("Cartoon", "Cartoon"),
            .summary = translatable("Cartoon", "Smoothed colour in soft bands, under ink lines."),
            .parameters = {&radius, &levels, &lineWidth, &lineSensitivity, &output, &contrast, &iterations,
                           &backgroundBlur, &salientScale, &lineIterations, &lineSharpness, &anchorEnds,
                           &bandSharpnessMin, &bandSharpnessMax, &gradientMin, &gradientMax, &warp, &warpRadius},
            .published = true,
            .hasFastForm = true,
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        return inProfileOf(scene, drawn(inSrgb(scene), values));
    }

    bool offers(Output wanted, const Values& values) const override
    {
        return wanted == Output::Lines && hasLines(values);
    }

    LayerPtr planOutput(Output /*wanted*/, const Scene& scene, const Values& values) const override
    {
        return drawn(inSrgb(scene), Values(values).setText(output, "lines"));
    }

    Timeline timeline(const Values& values) const override
    {
        const int step = values.integer(iterations);
        return {.step = step, .last = std::max(step, int(iterations.slider.high)), .stepsPerBeat = 1.0 / 3};
    }

    Values atStep(const Values& values, int step) const override
    {
        return Values(values).set(iterations, std::clamp(step, 0, int(iterations.limits.high)));
    }
};

} // namespace

const Method& method()
{
    static const Cartoon instance;
    return instance;
}

} // namespace gouache::cartoon
