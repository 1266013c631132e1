#include "methods/ink/maps.h"

#include "core/gaussian.h"
#include "core/rows.h"
#include "methods/ink/depth.h"
#include "methods/ink/gradients.h"
#include "methods/ink/images.h"
#include "methods/ink/streamlines.h"
#include "methods/ink/texture.h"

#include <array>

namespace gouache::ink {
namespace {

/// As fineGain, for a blur of 3 pixels.
constexpr float coarseGain = 7.5F;

Image quartered(const Image& image)
{
    return halved(halved(image));
}

/// The sum of two images of one area, each times its weight.
Image sumOf(const Image& first, float firstWeight, const Image& second, float secondWeight)
{
    const Rect area = first.area();
    Image sum(area, first.channels());
    for (int c = 0; c < sum.channels(); ++c)
        for (int y = area.y; y < area.bottom(); ++y)
            weightedSum(std::array{first.row(c, y), second.row(c, y)}, std::array{firstWeight, secondWeight},
                        sum.row(c, y), area.width);
    return sum;
}

Image scaled(const Image& image, float factor)
{
    return sumOf(image, factor, image, 0);
}

Image traceOf(const Image& tensor, float factor)
{
    return sumOf(tensor.channel(0), factor, tensor.channel(2), factor);
}

/// The picture's colour, with its border repeated up to a size that can be quartered.
Image colorOf(const Image& picture, Maps& maps, const Stop& stop)
{
    const Rect area = picture.area();
    Image color({0, 0, roundUp(area.width, 4), roundUp(area.height, 4)}, 3), tone(area, 1);
    forTiles(area.size(), stop, [&](Rect tile) { convertColor(picture.cropped(tile), tone, color); });
    color.replicateAround(area);
    maps.tone = Plane(tone);
    return color;
}

/// Slopes before any gain, at a quarter of the size.
struct Slopes {
    Slopes(const Image& color, Image& halfColor, const Stop& stop)
    {
        const Rect area = coarser(color.area(), 4);
        tensor = Image(area, 3);
        mean = Image(area, 1);
        sampled = Image(area, 1);
        finestEnergy = Image(area, 1);
        halfColor = Image(coarser(color.area(), 2), 3);
        forTiles(color.area().size(), stop, [&](Rect tile) {
            const Image fine = tensorOf(gaussianBlur(color, fineSigma, tile.grown(1)), fineGain);
            const Image slope = slopeOf(fine);
            tensor.paste(quartered(fine));
            mean.paste(quartered(slope));
            sampled.paste(generated(coarser(tile, 4), [&](int x, int y) { return *slope.at(0, 4 * x, 4 * y); }));
            finestEnergy.paste(quartered(traceOf(tensorOf(gaussianBlur(color, 0.6, tile.grown(1)), 1), 1)));
            halfColor.paste(halved(color.cropped(tile)));
        });
    }

    /// Brings the strongest edges of any photo near one contrast.
    float gain() const
    {
        return std::clamp(std::pow(38 / (quantile(samplesOf(sampled, 1), 0.98F) + 0.001F), 0.7F), 0.9F, 3.0F);
    }

    Image tensor;
    Image mean;
    Image sampled; ///< single pixels, whose extremes a mean would hide
    Image finestEnergy;
};

/// At half size, where the halving, the wider Sobel filter and the later enlargement make up a blur of 3 pixels.
Image coarseTensorOf(const Image& halfColor, float gain, const Stop& stop)
{
    Image tensor(halfColor.area(), 3);
    forTiles(tensor.area().size(), stop, [&](Rect tile) {
        tensor.paste(tensorOf(gaussianBlur(halfColor, 1.33, tile.grown(1)), gain * coarseGain / 2));
    });
    return tensor;
}

/// Sets `tangent` and `broad`, and returns the line filters' responses.
Image followFeatures(const Image& color, const Image& coarse, const Image& wide, Maps& maps, const Stop& stop)
{
    const Rect area = Rect::of(maps.size);
    Image tangents(area, 1), responses(area, 2);
    maps.broad = Plane(tiled(maps.size, stop, [&](Rect tile) {
        constexpr double tensorSigma = 1.5;
        const Image fine = gaussianBlur(color, fineSigma, tile.grown(gaussianReach(tensorSigma) + 1));
        const Image coarseHere = enlarged(coarse, 2, tile);
        findTangents(gaussianBlur(tensorOf(fine, maps.gain * fineGain), tensorSigma, tile), coarseHere,
                     enlarged(wide, 4, tile), tangents);
        filterAcross(fine, gaussianBlur(color.channel(0), 1.5, tile.grown(1)), tangents, maps.gain, responses);
        return slopeAcross(coarseHere, tangents);
    }));
    maps.tangent = {Plane(tangents)};
    return responses;
}

void measureContours(const Image& responses, Maps& maps, const Stop& stop)
{
    Image contour(Rect::of(maps.size), 1);
    maps.sharp = Plane(tiled(maps.size, stop, [&](Rect tile) {
        Image sharp = lineContrast(responses, maps.tangent.packed.image(), enlarged(maps.busy.image(), 4, tile));
        contour.paste(contourCrest(sharp, maps.broad.image()));
        return sharp;
    }));
    maps.contour = Plane(contour);
}

void measureDepth(Maps& maps, const Stop& stop)
{
    const Image raw = depthOf(maps.tone.image(), stop);
    maps.depth = Plane(tiled(maps.size, stop, [&](Rect tile) {
        return meanAlongTangents(raw, maps.tangent.packed.image(), enlarged(maps.busy.image(), 4, tile), {1.5F, 4});
    }));
}

/// What an opening takes from the lightness, spread over both edges of the glint.
void measureGlints(const Image& lightness, Maps& maps, const Stop& stop)
{
    constexpr int widest = 8, spread = 2;
    maps.glint = Plane(tiled(maps.size, stop, [&](Rect tile) {
        const Image light = gaussianBlur(lightness, 0.7, tile.grown(2 * widest + spread).within(maps.size));
        const Image thin = sumOf(light, maps.gain, morphed(light, Morphology::Open, widest), -maps.gain);
        return morphed(thin.cropped(tile.grown(spread).within(maps.size)), Morphology::Dilate, spread);
    }));
}

} // namespace

Maps::Maps(const Image& picture, const Stop& stop) : size(picture.area().size())
{
    const Image fullColor = colorOf(picture, *this, stop);
    const Slopes slopes(fullColor, color, stop);
    gain = slopes.gain();
    const Image coarse = coarseTensorOf(color, gain, stop), smallCoarse = halved(coarse);
    tensor = sumOf(slopes.tensor, gain * gain, smallCoarse, 0.3F);
    const Image wide = measureTexture(scaled(slopes.mean, gain), *this);
    measureContours(followFeatures(fullColor, coarse, wide, *this, stop), *this, stop);
    measureSharpness(scaled(slopes.finestEnergy, gain * gain), traceOf(smallCoarse, 1 / (coarseGain * coarseGain)),
                     *this);
    measureDepth(*this, stop);
    measureGlints(fullColor.channel(0), *this, stop);
}

size_t Maps::bytes() const
{
    size_t total = color.bytes() + tensor.bytes();
    for (const Plane* plane :
         {&tone, &tangent.packed, &sharp, &broad, &contour, &depth, &glint, &texture, &busy, &tangled, &sharpness})
        total += plane->image().bytes();
    return total;
}

} // namespace gouache::ink
