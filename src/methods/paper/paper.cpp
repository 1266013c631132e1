#include "methods/method.h"
#include "methods/paper/drawing.h"
#include "methods/paper/parameters.h"
#include "methods/paper/underpainting.h"
#include "methods/paper/washes.h"

namespace gouache::paper {
namespace {

class Paper final : public Method {
public:
    const MethodInfo& info() const override
    {
        static const MethodInfo info{
            .id = "paper",
            .name = translatable("Paper", "Paper"),
            .summary = translatable("Paper", "Watercolour glazes on paper, or the sheet or canvas under opaque paint."),
            .parameters = {&dilution, &bleed,   &edges,     &border, &washes, &glow, &vignette,
                           &blending, &whites,  &gaps,      &wobble, &blooms, &flow, &granulation,
                           &chalk,    &surface, &grainSize, &relief, &tint,   &seed},
            // A dab is local, but with glow it changes the light on most of the sheet, if only faintly.
            .maskReach = MaskReach::Fading,
            .finishes = true,
            .mainSliders = 2,
        };
        return info;
    }

    LayerPtr plan(const Scene& scene, const Values& values) const override
    {
        const LayerPtr salience = scene.salience(scene.base);
        const LayerPtr lighting = lightingLayer(scene.picture(scene.base), salience, values);
        const LayerPtr fields = washesLayer(underpaintingLayer(scene.picture(scene.base), lighting), salience, values);
        return drawingLayer(underpaintingLayer(scene.picture(scene.output), lighting), fields, values);
    }
};

} // namespace

const Method& method()
{
    static const Paper instance;
    return instance;
}

} // namespace gouache::paper
