#include "methods/ink/shade.h"

#include "core/gaussian.h"
#include "core/rows.h"
#include "fields/patches.h"
#include "methods/ink/along.h"
#include "methods/ink/images.h"
#include "methods/ink/streamlines.h"

namespace gouache::ink {
namespace {

/// A smooth map at a quarter of the size.
template <typename Value>
Image smoothMap(const Maps& maps, Value value)
{
    return generated(maps.busy.image().area(), [&](int x, int y) { return value(centreOf(x, y, 4)); });
}

/// From 0 to 1: how much a place looks like bare skin, however dark. That is smooth, and between red and yellow.
float skinLikeness(const Maps& maps, Vec2 place)
{
    const cv::Point pixel = pixelOf(place / 2);
    const float light = *maps.color.at(0, pixel.x, pixel.y);
    const Vec2 chroma(*maps.color.at(1, pixel.x, pixel.y), *maps.color.at(2, pixel.x, pixel.y));
    const Vec2 usualHue(0.68F, 0.73F);
    return smoothstep(0.8F, 0.92F, unitVector(chroma).dot(usualHue)) *
           smoothstep(0.1F, 0.2F, lengthOf(chroma) / (light + 10)) * smoothstep(0.6F, 0.2F, maps.busy.nearest(place));
}

/// 0 for the picture's darkest tones and 1 for its lightest. Faces are lifted, so that they stay open, and
/// with `liftSkin` so is all that looks like skin.
Image shadeOf(const Evidence& evidence, bool liftSkin, const Stop& stop)
{
    const Maps& maps = evidence.maps;
    const std::vector<float> tones = samplesOf(maps.tone.image(), 4);
    const float darkest = quantile(tones, 0.01F);
    const float black = std::min(darkest, 15.0F), white = std::max(quantile(tones, 0.99F), darkest + 60);
    const auto lift = [&](Vec2 place) {
        return std::max(evidence.faces(place).face, liftSkin ? skinLikeness(maps, place) : 0);
    };
    const Image lifts = blurred(smoothMap(maps, lift), 0.7);
    return tiled(maps.size, stop, [&](Rect tile) {
        const Image lifted = enlarged(lifts, 4, tile);
        return generated(tile, [&](int x, int y) {
            const float shade = saturate((*maps.tone.image().at(0, x, y) - black) / (white - black));
            return between(shade, std::sqrt(shade), *lifted.at(0, x, y));
        });
    });
}

/// A mixture of two blurs, with the share of the wider one given at a quarter of the size.
Image calmed(const Image& shade, double narrow, double wide, const Image& shares, const Stop& stop)
{
    return tiled(shade.area().size(), stop, [&](Rect tile) {
        Image fine = gaussianBlur(shade, narrow, tile);
        const Image calm = gaussianBlur(shade, wide, tile), share = enlarged(shares, 4, tile);
        for (int y = tile.y; y < tile.bottom(); ++y)
            mixRows(fine.row(0, y), calm.row(0, y), share.row(0, y), fine.row(0, y), tile.width);
        return fine;
    });
}

/// A dark with a mostly blurred rim would be a shapeless blot. A large one may have more of it.
bool hasShape(const Rings& patch, const Evidence& evidence)
{
    float area = 0, rim = 0, crisp = 0;
    for (const Polyline& ring : patch) {
        area += areaOf(ring);
        for (const Vec2 place : ring) {
            if (isInside(place, evidence.maps.size)) {
                rim += 1;
                crisp += evidence.focus(place) * smoothstep(2, 8, evidence.maps.contour.nearest(place));
            }
        }
    }
    return crisp >= (area < 4000 ? 0.7F : 0.45F) * rim;
}

Rings blacksOf(const Image& shade, const Evidence& evidence, float level, const Stop& stop)
{
    const Maps& maps = evidence.maps;
    const auto calmness = [&](Vec2 place) {
        return std::max(0.6F * maps.busy.nearest(place), 1 - evidence.focus(place));
    };
    const Image calm = calmed(shade, 1.3, 4, smoothMap(maps, calmness), stop);
    const Image darkness = tiled(maps.size, stop, [&](Rect tile) {
        const Image combed =
            meanAlongTangents(calm, maps.tangent.packed.image(), enlarged(maps.busy.image(), 4, tile), {4, 4});
        return generated(tile, [&](int x, int y) { return level - *combed.at(0, x, y); });
    });
    Rings rings;
    for (const Rings& patch : patchesOf(darkness, 120))
        if (hasShape(patch, evidence))
            addFaired(patch, 5, rings);
    return rings;
}

} // namespace

Shade::Shade(const Evidence& evidence, const Values& values, const Stop& stop)
{
    if (values[ink::blacks] > 0)
        blacks =
            blacksOf(shadeOf(evidence, values.isOn(faces), stop), evidence, 0.3F * float(values[ink::blacks]), stop);
    if (!isHatched(values))
        return;
    const auto calmness = [&](Vec2 place) {
        return std::max(smoothstep(2, 8, evidence.maps.texture.nearest(place)), 1 - evidence.focus(place));
    };
    forHatching = Plane(calmed(shadeOf(evidence, false, stop), 3, 10, smoothMap(evidence.maps, calmness), stop));
}

size_t Shade::bytes() const
{
    return bytesOf(blacks) + forHatching.image().bytes();
}

Key Shade::keyOf(const Values& values)
{
    return values.key(ink::blacks, focus, faces).with(isHatched(values));
}

} // namespace gouache::ink
