#include "methods/paper/washes.h"

#include "methods/paper/glazes.h"
#include "methods/paper/parameters.h"
#include "methods/paper/stains.h"
#include "methods/paper/tones.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/washes.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/pixels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// Water keeps away from detail and from salience, where it would wipe out a face.
Image wetness(const Surroundings& given, float amount)
{
    const Rect area = given.stains.area();
    const Image water = given.clouds.over(area, Clouds::Water);
    return planeOf(area, [&](Pixels at) HWY_ATTR {
        const Vector level = at(water) + (1.6F * amount - 0.75F) - 35 * at(given.tones, Tones::Busy);
        return smoothstep(d, -0.25F, 0.35F, level) * (1 - 0.8F * at(given.salience)) *
               smoothstep(d, 0, 0.2F, all(amount));
    });
}

/// Blooms show in calm washes, and less in dark ones, where they would look like dirt.
void fillFlow(const Surroundings& given, float amount, Image& fields)
{
    const Image pigment = given.clouds.over(fields.area(), Clouds::Pigment);
    forEachVector(fields.area(), [&](Pixels at) HWY_ATTR {
        const Vector calm = smoothstep(d, 0.025F, 0.008F, at(given.tones, Tones::Busy)) * (1 - at(given.salience));
        const Vector light = 1 - 0.6F * smoothstep(d, 0.5F, 0.85F, at(given.tones, Tones::Far));
        at.set(fields, Washes::Flow,
               0.3F * amount * at(pigment) + 0.75F * calm * light * at(given.stains, Stains::Blooms));
    });
}

/// A painter leaves a sliver of paper between two wet shapes, so that they do not run together.
void fillGaps(const Surroundings& given, float amount, float sparingSkin, Image& fields)
{
    forEachVector(fields.area(), [&](Pixels at) HWY_ATTR {
        const Vector skin = sparingSkin > 0 ? sparingSkin * at(given.tones, Tones::Flesh) : hn::Zero(d);
        const Vector chosen = smoothstep(d, -0.3F, 0.6F, at(given.stains, Stains::GapNoise) + (1.2F * amount - 0.6F));
        const Vector open =
            at(given.tones, Tones::Outline) * (1 - at(given.salience)) * (1 - at(given.wet)) * (1 - skin) * chosen;
        at.set(fields, Washes::Gap, at(given.tones, Tones::Ridge) - 1.9F + 0.8F * std::min(2 * amount, 1.0F) * open);
    });
}

void fillDryBrush(const Clouds& clouds, Image& fields)
{
    const Image dry = clouds.over(fields.area(), Clouds::DryBrush);
    forEachVector(fields.area(),
                  [&](Pixels at) HWY_ATTR { at.set(fields, Washes::DryBrush, smoothstep(d, 0, 0.6F, at(dry))); });
}

Image layWashes(Surroundings given, Rect tile, const Values& values, const Stop& stop)
{
    const bool glazed = values[washes] > 0;
    Image fields(tile, Washes::firstOf(glazed ? glazeCount : 0));
    given.wet = wetness(given, float(values[bleed]));
    fillFlow(given, float(values[flow]), fields);
    fillGaps(given, float(values[gaps]), float(values[blending]), fields);
    fillDryBrush(given.clouds, fields);
    fields.channel(Washes::Salience).paste(given.salience);
    fields.channel(Washes::Wet).paste(given.wet);
    fields.channel(Washes::Warmth, 2).paste(given.clouds.over(tile, Clouds::Warmth, 2));
    fields.channel(Washes::Bled, 3).paste(given.tones.channel(Tones::Bled, 3));
    fields.channel(Washes::Inside).paste(given.stains.channel(Stains::Inside));
    fields.channel(Washes::Around).paste(given.tones.channel(Tones::Around));
    if (glazed)
        layGlazes(given, values, fields, stop);
    return fields;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(layWashes);

LayerPtr washesLayer(const LayerPtr& picture, const LayerPtr& salience, const Values& values)
{
    const Size base = picture->size;
    const bool glazed = values[washes] > 0;
    const int far = glazed ? glazeReach(values) : 0;
    const int near = glazed ? rimReach : 0;
    const auto compute = [base, values](const Inputs& inputs, Rect tile, const Stop& stop) {
        const Surroundings given{
            .picture = base,
            .tones = inputs.image(0),
            .salience = inputs.image(1),
            .stains = inputs.image(2),
            .clouds = {inputs.image(3), base},
        };
        return imageResult(HWY_DYNAMIC_DISPATCH(layWashes)(given, tile, values, stop));
    };
    return makeLayer({
        .key = values.key(bleed, flow, gaps, wobble, whites, border, edges, blending).with("paper washes", glazed),
        .size = base,
        // Tiles that lined up with those of the drawing or the tones would make each halo reach two more of them.
        .tile = {176, 80},
        .inputs = {within(tonesLayer(picture, values), far), within(salience, far),
                   within(stainsLayer(base, values), near), Clouds::input(base, values, near)},
        .compute = compute,
    });
}

} // namespace gouache::paper
#endif
