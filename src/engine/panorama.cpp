#include "engine/panorama.h"

namespace gouache {
namespace {

/// In pixels at base size, which is beyond what any method visibly reaches.
constexpr int widestMargin = 96;

Rect shifted(Rect area, int by)
{
    return {area.x + by, area.y, area.width, area.height};
}

/// The layer with `margin` columns of its other side added to each.
LayerPtr widened(const LayerPtr& layer, int margin)
{
    const Size size = layer->size;
    const std::array shifts{margin - size.width, margin, margin + size.width};
    const auto copied = [size](Rect area, int shift) { return shifted(area, -shift).within(size); };
    const auto fill = [=](Image& target, const std::function<Image(size_t, Rect)>& read) {
        for (size_t i = 0; i < shifts.size(); ++i)
            if (const Rect part = copied(target.area(), shifts[i]); !part.empty())
                target.paste(read(i, part).movedTo(part.x + shifts[i], part.y));
    };
    Layer wide{.key = Key::of("widened", margin), .size = {size.width + 2 * margin, size.height}};
    if (layer->isSource()) {
        wide.source.channels = layer->source.channels;
        wide.source.key = [=](Rect area) {
            Key key;
            for (const int shift : shifts)
                if (const Rect part = copied(area, shift); !part.empty())
                    if (const Key own = layer->source.key(part))
                        key = key.with(own, shift);
            return key;
        };
        wide.source.read = [=](Image& target) {
            fill(target, [&](size_t, Rect part) {
                Image image(part, target.channels());
                layer->source.read(image);
                return image;
            });
        };
        return makeLayer(wide);
    }
    for (const int shift : shifts)
        wide.inputs.push_back({layer, [=](Rect tile) { return copied(tile, shift); }});
    wide.compute = [fill](const Inputs& inputs, Rect tile, const Stop&) {
        Image result(tile, 3);
        fill(result, [&](size_t input, Rect part) { return inputs.image(input, part); });
        return imageResult(result);
    };
    return makeLayer(wide);
}

/// Cuts the margins off. Random marks differ between the two copies of an edge, so the last columns fade into the left
/// margin, which continues the first ones.
LayerPtr narrowed(const LayerPtr& wide, int margin)
{
    const Size size{wide->size.width - 2 * margin, wide->size.height};
    const Rect fade = Rect::between(size.width - margin / 8, 0, size.width, size.height);
    const auto compute = [fade](const Inputs& inputs, Rect tile, const Stop&) {
        Image result(tile, 3);
        result.paste(inputs.image(0).movedTo(tile.x, tile.y));
        const Rect part = tile.intersected(fade);
        const Image other = part.empty() ? Image() : inputs.image(1).movedTo(part.x, part.y);
        for (int c = 0; c < other.channels(); ++c)
            for (int y = part.y; y < part.bottom(); ++y)
                for (int x = part.x; x < part.right(); ++x)
                    *result.at(c, x, y) =
                        std::lerp(*result.at(c, x, y), *other.at(c, x, y), float(x + 1 - fade.x) / float(fade.width));
        return imageResult(result);
    };
    return makeLayer({
        .key = Key::of("narrowed", margin),
        .size = size,
        .retention = Retention::None,
        .inputs = {{wide, [=](Rect tile) { return shifted(tile, margin); }},
                   {wide, [=](Rect tile) { return shifted(tile.intersected(fade), margin - size.width); }}},
        .compute = compute,
    });
}

} // namespace

LayerPtr planAround(const Method& method, const Scene& scene, const Values& values)
{
    const int baseMargin = std::min(widestMargin, scene.base.width / 4);
    const int margin = int(std::lround(baseMargin * scene.scale()));
    Scene wide = scene;
    wide.base.width += 2 * baseMargin;
    wide.output.width += 2 * margin;
    const auto around = [share = double(baseMargin) / wide.base.width](const Scene::AtSize& own) -> Scene::AtSize {
        return [=](Size size) {
            const int added = int(std::lround(size.width * share));
            return widened(own({size.width - 2 * added, size.height}), added);
        };
    };
    wide.picture = around(scene.picture);
    wide.photo = around(scene.photo);
    wide.mask = [around, own = scene.mask](std::string_view name, Size size) {
        return around([&](Size inner) { return own(name, inner); })(size);
    };
    for (auto& [step, hold] : wide.holds)
        hold = around(hold);
    return narrowed(method.plan(wide, values), margin);
}

} // namespace gouache
