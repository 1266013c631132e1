#include "core/enlarge.h"
#include "methods/brush/carrying.h"
#include "methods/brush/drawing.h"
#include "methods/brush/layers.h"
#include "methods/brush/parameters.h"
#include "methods/carrier.h"

// After Hertzmann, "Painterly Rendering with Curved Brush Strokes of Multiple Sizes", 1998,
// and "Fast Paint Texture", 2002.
namespace gouache::brush {
namespace {

using namespace parameter;

class Painter final : public Method, public Carrier {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "brush",
            .name = translatable("Brush", "Brush"),
            .summary = translatable("Brush",
                                    "Repaints the picture stroke by stroke, with bristles, dry tails and thick paint."),
            .parameters = {&size,      &detail,   &looseness,  &relief,   &finest,   &salientFinest,
                           &length,    &angle,    &steadiness, &likeness, &skin,     &subtlety,
                           &variation, &bristles, &dryness,    &tidiness, &blending, &weave,
                           &shadows,   &ground,   &margin,     &seed,     &progress},
            .maskReach = MaskReach::Fading,
            .mainSliders = 3,
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        const Paint paint(values);
        // Which strokes an unfinished painting has depends on all the others.
        const Layers layers(scene, Manner(values), scene.patchwork && paint.laid == 1);
        const Enlarger enlarger(layers.wash->size, scene.output);
        const Canvas canvas{paint, scene.base, scene.output};
        const auto compute = [enlarger, canvas](const Inputs& inputs, Rect tile, const Stop& stop) {
            const Image wash = enlarger.enlarged(inputs.image(1), tile, Interpolation::Linear);
            return imageResult(draw(firstShare(inputs.result<Strokes>(0).list, canvas.paint.laid), wash, canvas, stop));
        };
        return makeLayer({
            .key = Key::of("brush", paint.key, scene.base),
            .size = scene.output,
            .inputs = {layers.strokes, whole(layers.wash)},
            .compute = compute,
        });
    }

    LayerPtr planSurvey(const Scene& scene, const Values& values) const override
    {
        return surveyLayer(scene, Manner(values));
    }

    ResultPtr freshMarks(const Result& survey, const Values& values, const Stop& stop) const override
    {
        return std::make_shared<Painting>(dynamic_cast<const Survey&>(survey), Manner(values), stop);
    }

    ResultPtr carriedMarks(const Result& marks, const Drift& drift, const Result& survey, const Values& values,
                           const Stop& stop) const override
    {
        return std::make_shared<Painting>(dynamic_cast<const Painting&>(marks), drift,
                                          dynamic_cast<const Survey&>(survey), Manner(values), stop);
    }

    LayerPtr planWith(const LayerPtr& marks, const Scene& scene, const Values& values) const override
    {
        const Size washSize = coarser(Rect::of(scene.base), Manner(values).brushes().front().step()).size();
        const Enlarger enlarger(washSize, scene.output);
        const Canvas canvas{Paint(values), scene.base, scene.output};
        const auto compute = [enlarger, canvas](const Inputs& inputs, Rect tile, const Stop& stop) {
            const auto& painting = inputs.result<Painting>(0);
            const Image wash = enlarger.enlarged(painting.wash(), tile, Interpolation::Linear);
            return imageResult(draw(firstShare(painting.strokes(), canvas.paint.laid), wash, canvas, stop));
        };
        return makeLayer({
            .key = Key::of("carried brush", canvas.paint.key, scene.base),
            .size = scene.output,
            .inputs = {whole(marks)},
            .compute = compute,
        });
    }

    Timeline timeline(const Values& values) const override
    {
        return {.step = values.integer(progress), .last = int(progress.limits.high)};
    }

    Values atStep(const Values& values, int step) const override
    {
        return Values(values).set(progress, std::clamp<double>(step, 0, progress.limits.high));
    }
};

} // namespace

const Method& method()
{
    static const Painter painter;
    return painter;
}

} // namespace gouache::brush
