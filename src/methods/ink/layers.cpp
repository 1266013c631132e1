#include "methods/ink/layers.h"

#include "core/rows.h"
#include "fields/direction.h"
#include "methods/ink/hatching.h"
#include "methods/ink/outlines.h"

namespace gouache::ink {
namespace {

LayerPtr sketchLayer(const Scene& scene, const Values& values)
{
    const bool fromPhoto = values.choice<LinesFrom>(linesFrom) == LinesFrom::Photo;
    std::vector inputs{whole((fromPhoto ? scene.photo : scene.picture)(scene.base))};
    const bool withFaces = values.isOn(faces);
    if (withFaces)
        inputs.push_back(whole(scene.mask(channel::eyes, scene.base)));
    return wholeLayer(Key::of("ink sketch"), inputs, [withFaces](const Inputs& given, Rect, const Stop& stop) {
        const Image picture = given.image(0);
        return std::make_shared<Sketches>(picture, Maps(picture, stop), withFaces ? given.mask(1) : Image(), stop);
    });
}

/// What all later steps read first.
enum Groundwork : size_t { SketchInput, SalienceInput, NextInput };

Evidence evidenceOf(const Inputs& inputs, const Values& values)
{
    return {inputs.result<Sketches>(SketchInput).whole, inputs.mask(SalienceInput), float(values[focus])};
}

/// Mixes a flat colour into each channel of an image, by the share given for each pixel.
ResultPtr tinted(const Image& under, Rgb paint, const Image& shares)
{
    const Rect tile = under.area();
    const std::array levels{paint.red, paint.green, paint.blue};
    Image result(tile, 3), flat({0, 0, tile.width, 1}, 1);
    for (int c = 0; c < 3; ++c) {
        flat.fill(levels[c]);
        for (int y = tile.y; y < tile.bottom(); ++y)
            mixRows(under.row(c, y), flat.row(0, 0), shares.row(0, y), result.row(c, y), tile.width);
    }
    return imageResult(result);
}

} // namespace

LayerPtr drawingLayer(const Scene& scene, const Values& values)
{
    std::vector inputs{whole(sketchLayer(scene, values)), whole(scene.salience(scene.base))};
    const LayerPtr linework = wholeLayer(Key::of("ink lines", Linework::keyOf(values)), inputs,
                                         [values](const Inputs& given, Rect, const Stop& stop) {
                                             return std::make_shared<Linework>(given.result<Sketches>(SketchInput),
                                                                               evidenceOf(given, values), values, stop);
                                         });
    const LayerPtr shade = wholeLayer(Key::of("ink shade", Shade::keyOf(values)), inputs,
                                      [values](const Inputs& given, Rect, const Stop& stop) {
                                          return std::make_shared<Shade>(evidenceOf(given, values), values, stop);
                                      });

    enum : size_t { LineworkInput = NextInput, ShadeInput, DirectionInput };
    inputs.insert(inputs.end(), {whole(linework), whole(shade)});
    const LayerPtr direction = isHatched(values) ? directionField(scene.mask(channel::direction, scene.base)) : nullptr;
    if (direction)
        inputs.push_back(whole(direction));
    const auto assemble = [values, steered = direction != nullptr](const Inputs& given, Rect, const Stop& stop) {
        const auto& drawn = given.result<Linework>(LineworkInput);
        const auto& shading = given.result<Shade>(ShadeInput);
        const auto art = std::make_shared<StrokeArt>();
        art->lines.assign(drawn.lines.begin(), drawn.lines.end());
        art->fills = drawn.fills;
        art->fills.insert(art->fills.end(), shading.blacks.begin(), shading.blacks.end());
        if (isHatched(values))
            art->hatching = hatch(shading, drawn, evidenceOf(given, values),
                                  steered ? given.image(DirectionInput) : Image(), values, stop);
        if (art->lines.empty() && art->fills.empty() && art->hatching.empty())
            art->warning = Error(translatable("Ink", "Ink found no lines to draw, so its page is blank."));
        return art;
    };
    return wholeLayer(Key::of("ink drawing", values.key(hatching, hatchSpacing, hatchAngle)), inputs, assemble);
}

LayerPtr erasedLayer(const LayerPtr& drawing, const Scene& scene)
{
    const LayerPtr noInk = scene.mask(channel::noInk, scene.base);
    if (!noInk->source.key(Rect::of(scene.base)))
        return drawing;
    return wholeLayer(Key::of("ink erased"), {whole(drawing), whole(noInk)},
                      [](const Inputs& given, Rect, const Stop&) {
                          const auto art = std::make_shared<StrokeArt>(given.result<StrokeArt>(0));
                          art->erase(given.image(1));
                          art->warning.reset();
                          return art;
                      });
}

LayerPtr inkedLayer(const LayerPtr& ground, const LayerPtr& drawing, Rgb paint, double strength)
{
    const LayerPtr outlines =
        wholeLayer(Key::of("ink outlines"), {whole(drawing)}, [](const Inputs& given, Rect, const Stop& stop) {
            return std::make_shared<Outlines>(given.result<StrokeArt>(0), stop);
        });
    const auto compute = [paint, strength, base = drawing->size, output = ground->size](const Inputs& given, Rect tile,
                                                                                        const Stop& stop) {
        Image cover = given.result<Outlines>(1).cover(tile, base, output, stop);
        for (int y = tile.y; strength < 1 && y < tile.bottom(); ++y)
            weightedSum(std::array<const float*, 1>{cover.row(0, y)}, std::array{float(strength)}, cover.row(0, y),
                        tile.width);
        return tinted(given.image(0), paint, cover);
    };
    return makeLayer({.key = Key::of("ink", paint.packed(), strength, ground->size),
                      .size = ground->size,
                      .inputs = {within(ground), whole(outlines)},
                      .compute = compute});
}

LayerPtr paperLayer(const Scene& scene, double whiteness)
{
    if (whiteness == 0)
        return scene.picture(scene.output);
    const auto compute = [whiteness](const Inputs& given, Rect tile, const Stop&) {
        Image flat(tile, whiteness < 1 ? 1 : 3);
        flat.fill(whiteness < 1 ? float(whiteness) : 255);
        return whiteness < 1 ? tinted(given.image(0), {255, 255, 255}, flat) : imageResult(flat);
    };
    // Under plain white, the picture is not even computed.
    return makeLayer({.key = Key::of("ink paper", whiteness),
                      .size = scene.output,
                      .retention = Retention::None,
                      .inputs = whiteness < 1 ? std::vector{within(scene.picture(scene.output))} : std::vector<Input>(),
                      .compute = compute});
}

} // namespace gouache::ink
