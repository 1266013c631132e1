#include "fields/comb.h"
#include "methods/flow/enlarge.h"
#include "methods/flow/parameters.h"
#include "methods/flow/run.h"

// Kang and Lee, "Shape-simplifying Image Abstraction", 2008.
namespace gouache::flow {
namespace {

/// The picture as it was shown at the latest hold, and all the holds so far.
struct Held {
    LayerPtr picture;
    int step = 0;
    std::vector<LayerPtr> masks;
    LayerPtr slowness;
};

/// A halt alone would not keep an area as it was shown, since the partial shock and the enlargement look around it.
/// So the held picture is put back, but only where little time has passed since: a wider fade would double the edges.
LayerPtr withHeld(const LayerPtr& picture, int step, const Held& held, Retention retention)
{
    if (!held.picture)
        return picture;
    const float gain = std::max(1.0F, float(step - held.step) / 4);
    const auto whereHeld = [masks = held.masks](Rect tile) {
        return std::ranges::any_of(masks, [&](const LayerPtr& mask) { return bool(mask->source.key(tile)); }) ? tile
                                                                                                              : Rect();
    };
    const auto compute = [gain](const Inputs& inputs, Rect, const Stop&) {
        return imageResult(inputs.area(1).empty()
                               ? inputs.image(0)
                               : blended(inputs.image(1), inputs.image(0), speedFrom(inputs.image(2), gain)));
    };
    return makeLayer({
        .key = Key::of("flow held", gain),
        .size = picture->size,
        .retention = retention,
        // Or an export would keep the base picture of every hold until its last tile.
        .endsRound = held.masks.size() % 16 == 0,
        .inputs = {within(picture), {held.picture, whereHeld}, {held.slowness, whereHeld}},
        .compute = compute,
    });
}

class Flow final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "flow",
            .name = translatable("Flow", "Flow"),
            .summary = translatable("Flow", "Melts detail into smooth, crisp shapes that follow fur, hair and folds."),
            .parameters = {&iterations, &constraint, &shockInterval, &shockSigma, &edgeSoftness, &fieldRadius,
                           &fieldInterval, &linkChannels, &protectedSpeed, &salientSpeed, &comb::streaks,
                           &comb::streakWidth, &comb::streakLength},
            .maskReach = MaskReach::Fading,
            .appliesProtection = true,
            .published = true,
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        Run run(scene, values);
        Held held{.slowness = slowness({}, scene.output)};
        const auto shownAt = [&](int step, Retention retention) {
            if (step == 0)
                return scene.picture(scene.output);
            run.advanceTo(step);
            const LayerPtr frame = run.frame(retention);
            return withHeld(scene.output == scene.base ? frame : enlargedLayer(frame, step, scene, values), step, held,
                            retention == Retention::Normal ? retention : Retention::None);
        };

        const int last = values.integer(iterations);
        for (const auto& [step, mask] : scene.holds) {
            if (step < 0 || step >= last)
                continue;
            held.picture = shownAt(step, Retention::Normal);
            held.step = step;
            held.slowness = halted(held.slowness, held.masks.emplace_back(mask(scene.output)));
            run.hold(mask(scene.base));
        }
        return shownAt(last, Retention::Brief);
    }

    Timeline timeline(const Values& values) const override
    {
        const int step = values.integer(iterations);
        return {.step = step, .last = std::max(step, int(iterations.slider.high))};
    }

    Values atStep(const Values& values, int step) const override
    {
        return Values(values).set(iterations, std::clamp<double>(step, 0, iterations.limits.high));
    }
};

} // namespace

const Method& method()
{
    static const Flow flow;
    return flow;
}

} // namespace gouache::flow
