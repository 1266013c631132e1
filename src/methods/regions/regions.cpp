#include "core/resample.h"
#include "methods/regions/inks.h"
#include "methods/regions/layers.h"
#include "methods/regions/mosaic.h"
#include "methods/regions/painting.h"
#include "methods/regions/palette.h"
#include "methods/regions/shape_art.h"
#include "methods/srgb_scene.h"

namespace gouache::regions {
namespace {

constexpr int stepsPerDoubling = 3;
constexpr int defaultStep = 21;
constexpr int usualLastStep = 30;

double toDigits(double number, int digits)
{
    const double gain = std::pow(10.0, std::max(0.0, digits - 1 - std::floor(std::log10(number))));
    return std::round(number * gain) / gain;
}

double withinLimits(const Parameter& parameter, double value)
{
    return std::clamp(value, parameter.limits.low, parameter.limits.high);
}

/// What lies beneath the shapes, or is the whole picture where there are none.
struct Ground {
    Input input;
    std::function<void(const Inputs&, Image&, const Stop&)> paint;
};

Ground groundOf(const Layers& layers, PaintStyle style)
{
    if (layers.shapes)
        style.whiteness = 0;
    if (layers.blurred) {
        const Resampler resampler(style.base, style.output);
        return {{layers.blurred, [resampler](Rect tile) { return resampler.sourceArea(tile); }},
                [resampler](const Inputs& inputs, Image& target, const Stop&) {
                    resampler.resample(inputs.image(0), target);
                    target.clampLevels();
                }};
    }
    if (style.output == style.base) {
        return {whole(layers.mosaic), [style](const Inputs& inputs, Image& target, const Stop&) {
                    inputs.result<Mosaic>(0).paint(target, float(style.whiteness));
                }};
    }
    return {whole(layers.borders), [style](const Inputs& inputs, Image& target, const Stop& stop) {
                target.fill(0);
                paintShapes(inputs.result<Drawing>(0).shapes, style, target, stop);
            }};
}

/// Irregular overlapping regions, after Azami and Mould.
class Regions final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "regions",
            .name = translatable("Regions", "Regions"),
            .summary = translatable("Regions", "Flat patches with ragged borders, cut paper, dabs and woodcuts, "
                                               "which can be exported as vector art."),
            .parameters = {&maxArea,         &tolerance,    &shape,       &color,
                           &layering,        &simplify,     &harmonics,   &backgroundBlur,
                           &blackLevel,      &paletteImage, &paletteSize, &paletteSeed,
                           &outline,         &minArea,      &seedSize,    &detailRadius,
                           &detailThreshold, &spread,       &window,      &fill,
                           &texture,         &textureImage, &salientArea, &salientTolerance,
                           &salientSeedSize, &paints,       &paintsFor,   &findRest},
            .maskReach = MaskReach::Whole,
            .published = true,
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        const Layers layers(inSrgb(scene), values);
        const PaintStyle style{scene.base, scene.output, values[outline]};
        const Ground ground = groundOf(layers, style);
        std::vector inputs{ground.input};
        if (layers.shapes)
            inputs.push_back(whole(layers.shapes));
        const auto compute = [ground, style, shaped = hasShapes(values)](const Inputs& given, Rect tile,
                                                                         const Stop& stop) {
            Image result(tile, 3);
            ground.paint(given, result, stop);
            if (shaped)
                paintShapes(given.result<Drawing>(1).shapes, style, result, stop);
            return imageResult(result);
        };
        const LayerPtr painted = makeLayer({
            .key = Key::of("regions", values.key(outline)),
            .size = scene.output,
            .inputs = std::move(inputs),
            .compute = compute,
        });
        return inProfileOf(scene, painted);
    }

    bool offers(Output wanted, const Values& values) const override
    {
        return wanted == Output::Shapes || (wanted == Output::Palette && hasPalette(values));
    }

    LayerPtr planOutput(Output wanted, const Scene& scene, const Values& values) const override
    {
        return wanted == Output::Shapes ? shapeArtLayer(inSrgb(scene), values) : paletteLayer(inSrgb(scene), values);
    }

    std::vector<std::string> areasRead(const Values& values) const override
    {
        std::vector<std::string> names;
        std::ranges::transform(lockedInks(values), std::back_inserter(names), &Ink::area);
        return names;
    }

    Timeline timeline(const Values& values) const override
    {
        const double doublings = std::log2(values[maxArea] / maxArea.initial);
        const int step = std::max(0, defaultStep + roundHalfUp(stepsPerDoubling * doublings));
        return {.step = step, .last = std::max(step, usualLastStep)};
    }

    Values atStep(const Values& values, int step) const override
    {
        if (step == timeline(values).step)
            return values;
        const double growth = std::exp2(double(step - defaultStep) / stepsPerDoubling);
        const double area = withinLimits(maxArea, std::round(maxArea.initial * growth));
        // Seeds get fewer as regions get larger, which keeps the time level. Their proportion is rounded more coarsely
        // than their size, so that going back and forth does not make it drift.
        const double proportion = toDigits(values[seedSize] * maxArea.initial / values[maxArea], 3);
        Values moved = values;
        moved.set(maxArea, area);
        moved.set(seedSize, withinLimits(seedSize, toDigits(proportion * area / maxArea.initial, 4)));
        return moved;
    }
};

} // namespace

const Method& method()
{
    static const Regions regions;
    return regions;
}

} // namespace gouache::regions
