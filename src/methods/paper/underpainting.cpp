#include "methods/paper/underpainting.h"

#include "core/enlarge.h"
#include "core/gaussian.h"
#include "core/resample.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/underpainting.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/fractal-inl.h"
#include "methods/paper/pigment-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// The channels of the grid of means.
enum Mean {
    SquaredBrightness,
    DarkShare,      ///< of pixels that are nearly black
    DarkBrightness, ///< their part of the brightness
    MeanSalience,
    MeanCount
};

enum Lighting {
    Stops,      ///< of extra exposure
    Brightness, ///< of the dark pixels nearby, after that exposure
    Lift,       ///< the luma that is added to black
    Warmth,     ///< from 0 for blue shadows to 1 for brown ones
    Tinting,    ///< how far greys take that colour
    Fade,       ///< the share of the pigment that is left out
    LightingCount
};

/// In cells of the grid.
constexpr double broadSigma = 7, nearSigma = 2.5;

HWY_INLINE Vector topOf(const Colour& colour)
{
    return hn::Max(colour.r, hn::Max(colour.g, colour.b));
}

/// Higher than luma for strong colours, which need no more light.
HWY_INLINE Vector brightnessOf(const Colour& colour)
{
    return 0.5F * (lumaOf(colour) + topOf(colour));
}

/// Contrast grows with the exposure, or a dim photo would become a dull one. White stays white, and hues stay too.
HWY_INLINE Colour exposed(const Colour& colour, Vector stops)
{
    const Vector aboveMiddle = logTwo(d, brightnessOf(colour) * 2.5F + 0.08F) + stops;
    const Vector gain = twoToThe(d, stops * (1 + 0.22F * atMost(aboveMiddle, 0.6F)));
    const Vector top = topOf(colour);
    return colour * (gain / hn::Sqrt(1 + (gain * gain - 1) * top * top));
}

Image valuesToAverage(const Image& picture, const Image& salience)
{
    Image values(picture.area(), MeanCount);
    forEachVector(picture.area(), [&](Pixels at) HWY_ATTR {
        const Vector brightness = brightnessOf(fromLevels(colourAt(at, picture)));
        at.set(values, SquaredBrightness, brightness * brightness);
        const Vector dark = smoothstep(d, 0.25F, 0.03F, brightness);
        at.set(values, DarkShare, dark);
        at.set(values, DarkBrightness, dark * brightness);
        at.set(values, MeanSalience, at(salience));
    });
    return values;
}

// The mean is of squares, so that a lit subject outweighs the dark around it and is not bleached.
void fillGlow(const Image& broad, const Image& near, Size base, Size grid, const Values& values, Image& lighting)
{
    const auto amount = float(values[glow]);
    const float cell = float(base.longEdge()) / float(grid.longEdge());
    const Fractal warmth({170, 3}, noiseKey(values) + 600), unevenness({130, 3}, noiseKey(values) + 608);
    forEachVector(lighting.area(), [&](Pixels at) HWY_ATTR {
        const Vector x = cell * at.centreX(), y = cell * at.centreY();
        const Vector missing = logTwo(d, all(0.56F) / (hn::Sqrt(at(broad, SquaredBrightness)) + 0.03F));
        const Vector stops = amount * clampTo(d, 0.9F * missing, 0, 1.6F);
        // Only dark pixels count here, or there would be a black halo around whatever is light.
        const Vector brightness = twoToThe(d, 0.85F * stops) * at(near, DarkBrightness) / (at(near, DarkShare) + 0.01F);
        const Vector free = amount * (1 - 0.4F * at(near, MeanSalience));
        const Vector mass = smoothstep(d, 0.1F, 1, at(near, DarkShare)) * smoothstep(d, 0.4F, 0, brightness) *
                            (1 + 0.45F * unevenness(x, y));
        at.set(lighting, Stops, stops);
        at.set(lighting, Brightness, brightness);
        at.set(lighting, Lift, free * (0.04F + 0.17F * mass));
        at.set(lighting, Warmth, smoothstep(d, -0.1F, 1, warmth(x, y)));
        at.set(lighting, Tinting, 0.06F * free);
    });
}

/// The paint ends along a ragged, rounded rectangle, but goes on where the subject reaches beyond that.
void fillFade(const Image& near, Size base, Size grid, const Values& values, Image& lighting)
{
    const auto amount = float(values[vignette]);
    const float cell = float(base.longEdge()) / float(grid.longEdge());
    const Fractal raggedness({150, 4, 0.55F}, noiseKey(values) + 616);
    forEachVector(lighting.area(), [&](Pixels at) HWY_ATTR {
        const Vector u = at.centreX() * (2.0F / float(grid.width)) - 1,
                     v = at.centreY() * (2.0F / float(grid.height)) - 1;
        const Vector radius = hn::Sqrt(hn::Sqrt(u * u * u * u + v * v * v * v)) +
                              0.13F * raggedness(cell * at.centreX(), cell * at.centreY());
        const Vector fade = smoothstep(d, 0, 0.4F, radius - (0.95F - 0.4F * amount));
        at.set(lighting, Fade, std::min(4 * amount, 1.0F) * fade * (1 - 0.75F * at(near, MeanSalience)));
    });
}

Image lightingOver(const Image& means, Rect tile, Size base, Size grid, const Values& values)
{
    const Image near = gaussianBlur(means, nearSigma, tile);
    Image lighting(tile, LightingCount);
    fillGlow(gaussianBlur(means, broadSigma, tile), near, base, grid, values, lighting);
    fillFade(near, base, grid, values, lighting);
    return lighting;
}

/// Painters mix their darks from ultramarine and burnt sienna, and leave the two unevenly mixed.
HWY_INLINE Colour withClearShadows(Pixels at, const Colour& given, const Image& lighting)
{
    const Colour colour = exposed(given, at(lighting, Stops));
    const Vector luma = lumaOf(colour);
    const Vector brightness = brightnessOf(colour);
    const Vector saturation =
        (topOf(colour) - hn::Min(colour.r, hn::Min(colour.g, colour.b))) / (topOf(colour) + 0.12F);
    const Vector grey = smoothstep(d, 0.45F, 0.1F, saturation);

    // Both hues have a luma of 1.
    const Colour mixedDark =
        mixed({all(0.68F), all(1), all(1.64F)}, {all(1.33F), all(0.86F), all(0.85F)}, at(lighting, Warmth));
    const Colour ownHue = (colour + all(0.12F)) * (all(1) / (luma + 0.12F));
    // What is darker than its neighbourhood, such as a pupil, stays an accent.
    const Vector relative = atMost((brightness + 0.06F) / (at(lighting, Brightness) + 0.06F), 1);
    const Vector lift = at(lighting, Lift) * relative * relative * smoothstep(d, 0.6F, 0, brightness);
    const Vector tinting =
        at(lighting, Tinting) * grey * smoothstep(d, 0.8F, 0.25F, luma) * smoothstep(d, 0, 0.2F, luma);
    return colour + mixed(ownHue, mixedDark, 0.2F + 0.8F * grey) * lift + (mixedDark + all(-1)) * tinting;
}

Image underpaint(const Image& picture, const Image& lighting)
{
    Image result(picture.area(), 3);
    forEachVector(result.area(), [&](Pixels at) HWY_ATTR {
        const Colour clear = withClearShadows(at, fromLevels(colourAt(at, picture)), lighting);
        setColour(at, result, lightOf(densityOf(clear) * (1 - at(lighting, Fade))) * all(255));
    });
    return result;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(valuesToAverage);
HWY_EXPORT(lightingOver);
HWY_EXPORT(underpaint);

namespace {

constexpr int cellSide = 8;

LayerPtr meansLayer(const LayerPtr& picture, const LayerPtr& salience)
{
    const Size grid{ceilDiv(picture->size.width, cellSide), ceilDiv(picture->size.height, cellSide)};
    const Resampler reducer(picture->size, grid);
    const auto read = [reducer](Rect tile) { return reducer.sourceArea(tile); };
    const auto compute = [reducer](const Inputs& inputs, Rect tile, const Stop&) {
        const Image full = HWY_DYNAMIC_DISPATCH(valuesToAverage)(inputs.image(0), inputs.image(1));
        Image means(tile, full.channels());
        reducer.resample(full, means);
        return imageResult(means);
    };
    return makeLayer({
        .key = Key::of("paper means", picture->size),
        .size = grid,
        .tile = {16, 16},
        .inputs = {{picture, read}, {salience, read}},
        .compute = compute,
    });
}

} // namespace

LayerPtr lightingLayer(const LayerPtr& picture, const LayerPtr& salience, const Values& values)
{
    if (values[glow] == 0 && values[vignette] == 0)
        return nullptr;
    const LayerPtr means = meansLayer(picture, salience);
    const auto compute = [base = picture->size, grid = means->size, values](const Inputs& inputs, Rect tile,
                                                                            const Stop&) {
        return imageResult(HWY_DYNAMIC_DISPATCH(lightingOver)(inputs.image(0), tile, base, grid, values));
    };
    return makeLayer({
        .key = values.key(glow, vignette, seed).with("paper lighting", picture->size),
        .size = means->size,
        .tile = {16, 16},
        .inputs = {within(means, gaussianReach(HWY_NAMESPACE::broadSigma))},
        .compute = compute,
    });
}

LayerPtr underpaintingLayer(const LayerPtr& picture, const LayerPtr& lighting)
{
    if (!lighting)
        return picture;
    const Enlarger enlarger(lighting->size, picture->size);
    const auto compute = [enlarger](const Inputs& inputs, Rect tile, const Stop&) {
        const Image enlarged = enlarger.enlarged(inputs.image(1), tile, Interpolation::Smooth);
        return imageResult(HWY_DYNAMIC_DISPATCH(underpaint)(inputs.image(0), enlarged));
    };
    return makeLayer({
        .key = Key::of("paper underpainting"),
        .size = picture->size,
        .tile = {128, 128},
        .retention = Retention::None,
        .inputs = {within(picture), {lighting, [enlarger](Rect tile) { return enlarger.sourceArea(tile); }}},
        .compute = compute,
    });
}

} // namespace gouache::paper
#endif
