#include "engine/sources.h"

#include "core/photo.h"
#include "core/reduce.h"
#include "core/resample.h"
#include "core/rows.h"
#include "core/samples.h"

namespace gouache {
namespace {

/// The layer's own tiles, so that a dab dirties no more than it must, unless they are too large to show one by one.
Size displayTile(const Layer& layer)
{
    constexpr int largest = 512 * 512;
    return layer.isSource() || layer.tile.pixels() > largest ? Layer().tile : layer.tile;
}

} // namespace

LayerPtr photoLayer(const PhotoPtr& photo, Size size)
{
    const LayerPtr own = makeLayer({
        .size = photo->size(),
        .source = {.channels = 3,
                   .key = [photo](Rect) { return photo->key; },
                   .read = [photo](Image& target) { readSamples(photo->color, target); }},
    });
    if (size == own->size || size.width > own->size.width || size.height > own->size.height)
        return resizedLayer(own, size);
    const auto reduce = [photo, size](const Inputs&, Rect tile, const Stop& stop) {
        Image result(tile, 3);
        reduceSamples(photo->color, size, result, stop);
        return imageResult(result);
    };
    return makeLayer({.key = Key::of("reduced photo", photo->key), .size = size, .compute = reduce});
}

LayerPtr alphaAsInkLayer(const PhotoPtr& photo, Size size)
{
    const auto read = [photo](Image& target) {
        const double gain = photo->depth() == 8 ? -1 : -1 / 257.0;
        for (int c = 0; c < 3; ++c)
            photo->alpha(toCv(target.area())).convertTo(asMatrix(target, c), CV_32F, gain, 255);
    };
    const auto key = [photo](Rect) { return photo->key.with("alpha"); };
    return resizedLayer(makeLayer({.size = photo->size(), .source = {.channels = 3, .key = key, .read = read}}), size);
}

LayerPtr maskLayer(const Mask& mask, double strength, Size size)
{
    const auto key = [=](Rect area) {
        const Key paint = strength > 0 ? mask.key(mask.sourceArea(size, area)) : Key();
        return paint ? paint.with(strength) : paint;
    };
    const auto read = [=](Image& target) { mask.read(size, float(strength), target); };
    return makeLayer({.size = size, .source = {.channels = 1, .key = key, .read = read}});
}

LayerPtr outsideLayer(const Mask& mask, double strength, double opacity, Size size)
{
    const LayerPtr inside = maskLayer(mask, strength, size);
    const auto key = [=](Rect area) {
        const bool blank = strength == 1 && mask.covers(mask.sourceArea(size, area));
        return blank ? Key() : Key::of("outside", inside->source.key(area), opacity);
    };
    const auto read = [=](Image& target) {
        inside->source.read(target);
        for (int y = target.area().y; y < target.area().bottom(); ++y)
            for (float& level : std::span(target.row(0, y), target.area().width))
                level = (1 - level) * float(opacity);
    };
    return makeLayer({.size = size, .source = {.channels = 1, .key = key, .read = read}});
}

LayerPtr laidOverLayer(std::vector<Coat> coats, Size size)
{
    const auto key = [coats](Rect area) {
        Key all;
        for (const Coat& coat : coats)
            if (const Key share = coat.share->source.key(area))
                all = all.with(share, coat.level);
        return all;
    };
    const auto read = [coats](Image& target) {
        const Rect area = target.area();
        Image share(area, 1);
        target.fill(0);
        for (const Coat& coat : coats) {
            if (!coat.share->source.key(area))
                continue;
            coat.share->source.read(share);
            for (int y = area.y; y < area.bottom(); ++y)
                std::transform(target.row(0, y), target.row(0, y) + area.width, share.row(0, y), target.row(0, y),
                               [to = coat.level](float from, float part) { return (1 - part) * from + part * to; });
        }
    };
    return makeLayer({.size = size, .source = {.channels = 1, .key = key, .read = read}});
}

LayerPtr uniformLayer(double value, Size size)
{
    return makeLayer({
        .size = size,
        .source = {.channels = 1,
                   .key = [value](Rect) { return value > 0 ? Key::of("uniform", value) : Key(); },
                   .read = [value](Image& target) { target.fill(float(value)); }},
    });
}

LayerPtr resizedLayer(const LayerPtr& layer, Size size)
{
    if (layer->size == size)
        return layer;
    const Resampler resampler(layer->size, size);
    const bool overshoots = size.pixels() > layer->size.pixels();
    const auto compute = [resampler, overshoots](const Inputs& inputs, Rect tile, const Stop& stop) {
        Image result(tile, 3);
        resampler.resample(
            [&](Rect rows) {
                stop.throwIfRequested();
                return inputs.image(0, rows);
            },
            result);
        if (overshoots)
            result.clampLevels();
        return imageResult(result);
    };
    return makeLayer({
        .key = Key::of("resized", layer->size),
        .size = size,
        .inputs = {{layer, [resampler](Rect tile) { return resampler.sourceArea(tile); }}},
        .compute = compute,
    });
}

LayerPtr mixedLayer(const LayerPtr& from, const LayerPtr& to, const LayerPtr& amount)
{
    const auto compute = [](const Inputs& inputs, Rect tile, const Stop&) {
        const Image under = inputs.image(0);
        if (inputs.blank(2))
            return imageResult(under);
        const Image over = inputs.image(1);
        const Image share = inputs.image(2);
        Image result(tile, 3);
        for (int c = 0; c < 3; ++c)
            for (int y = tile.y; y < tile.bottom(); ++y)
                mixRows(under.row(c, y), over.row(c, y), share.row(0, y), result.row(c, y), tile.width);
        return imageResult(result);
    };
    // Where nothing is mixed in, `to` is not even computed.
    const auto whereMixed = [amount](Rect tile) { return amount->source.key(tile) ? tile : Rect(); };
    return makeLayer({
        .key = Key::of("mixed"),
        .size = from->size,
        .tile = displayTile(*from),
        .retention = Retention::None,
        .inputs = {within(from), {to, whereMixed}, within(amount)},
        .compute = compute,
    });
}

} // namespace gouache
