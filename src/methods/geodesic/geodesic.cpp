#include "methods/geodesic/draft.h"
#include "methods/geodesic/filter.h"

namespace gouache::geodesic {
namespace {

/// Step 0 is the photo. From 5 on, sizes are round numbers, ten to each factor of ten.
double sizeAtStep(int step)
{
    constexpr std::array<double, 10> decade = {50, 63, 80, 100, 125, 160, 200, 250, 320, 400};
    if (step <= 0)
        return 1;
    const int decades = (step - 1) / 10;
    return std::min(maskSize.limits.high, decade[(step - 1) % 10] * std::pow(10, decades) / 10);
}

int stepNearest(double size)
{
    int step = 0;
    while (size * size > sizeAtStep(step) * sizeAtStep(step + 1))
        ++step;
    return step;
}

class Geodesic final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info = {
            .id = "geodesic",
            .name = translatable("Geodesic", "Geodesic"),
            .summary = translatable("Geodesic", "Fades small features like a glaze, and keeps every ragged outline."),
            .parameters = {&maskSize, &salientSize, &edgeWeight, &sizePolicy, &minSize, &rampAngle, &centerX, &centerY,
                           &keepTone, &detailGain, &distanceLimit, &growthThreshold, &neighbors, &presmooth,
                           &coarseness},
            .published = true,
            .hasFastForm = true,
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        return scene.draft ? draftLayer(scene, values) : filterLayer(scene, Settings(values));
    }

    Timeline timeline(const Values& values) const override
    {
        const int step = stepNearest(values[maskSize]);
        return {.step = step, .last = std::max(step, stepNearest(maskSize.slider.high))};
    }

    Values atStep(const Values& values, int step) const override
    {
        const bool there = step > 0 && step == stepNearest(values[maskSize]);
        return there ? values : Values(values).set(maskSize, sizeAtStep(step));
    }
};

} // namespace

const Method& method()
{
    static const Geodesic geodesic;
    return geodesic;
}

} // namespace gouache::geodesic
