#include "methods/cartoon/drawing.h"

#include "methods/cartoon/colour.h"
#include "methods/cartoon/parameters.h"

namespace gouache::cartoon {
namespace {

constexpr size_t photoInput = 2;

Pen penFor(const Values& values)
{
    return hasLines(values) ? Pen{values[lineWidth], values[lineSensitivity], values[salientScale]} : Pen();
}

Shading shadingFor(const Values& values)
{
    Shading shading;
    if (hasBands(values)) {
        // Slopes are stated for a radius of 3, and a wider blur makes all of them gentler.
        const double slopeUnit = 3 / values[radius];
        shading = {
            .levels = values.integer(levels),
            .salientLevels = int(std::lround(values[levels] / values[salientScale])),
            .anchored = values[anchorEnds] != 0,
            .gentleSharpness = float(values[bandSharpnessMin]),
            .steepSharpness = float(values[bandSharpnessMax]),
            .gentleSlope = float(values[gradientMin] * slopeUnit),
            .steepSlope = float(values[gradientMax] * slopeUnit),
        };
    }
    shading.lineSharpness = hasLines(values) ? float(values[lineSharpness]) : 0;
    return shading;
}

Warp warpFor(const Values& values)
{
    return hasWarp(values) ? Warp{values[warp], values[warpRadius]} : Warp();
}

} // namespace

Drawing::Drawing(const Values& values, Size base)
    : m_size(base), m_hasColour(cartoon::hasColour(values)), m_hasLines(cartoon::hasLines(values)),
      m_contrast(float(values[cartoon::contrast])), m_pen(penFor(values)), m_shading(shadingFor(values)),
      m_warp(warpFor(values)), m_smoothing(values, base, m_pen.reach())
{
}

Key Drawing::key() const
{
    return m_smoothing.key().with(m_hasColour, m_pen.width, m_pen.sensitivity, m_shading.lineSharpness,
                                  m_shading.levels, m_shading.anchored, m_shading.gentleSharpness,
                                  m_shading.steepSharpness, m_shading.gentleSlope, m_shading.steepSlope,
                                  m_warp.strength, m_warp.radius);
}

LayerPtr Drawing::picture(const Scene& scene) const
{
    return makeLayer({
        .key = key().with("picture"),
        .size = m_size,
        .tile = evenTiles(m_size),
        .inputs = m_smoothing.inputs(scene.picture(m_size), scene.salience(m_size), m_warp.reach()),
        .compute = [drawing = *this](const Inputs& inputs, Rect tile,
                                     const Stop& stop) { return imageResult(drawing.pictureTile(inputs, tile, stop)); },
    });
}

LayerPtr Drawing::sketch(const Scene& scene) const
{
    std::vector<Input> inputs = m_smoothing.inputs(scene.picture(m_size), scene.salience(m_size), m_warp.reach());
    inputs.push_back(around(scene.picture(m_size), 1));
    return makeLayer({
        .key = key().with("sketch"),
        .size = m_size,
        .tile = evenTiles(m_size),
        .inputs = std::move(inputs),
        .compute = [drawing = *this](const Inputs& given, Rect tile,
                                     const Stop& stop) { return imageResult(drawing.sketchTile(given, tile, stop)); },
    });
}

ShadingInputs Drawing::shadingInputs(const Inputs& inputs, Rect tile, const Stop& stop) const
{
    const Rect area = tile.grown(m_warp.reach());
    ShadingInputs under{.salience = inputs.mask(Smoothing::salienceInput)};
    const Smoothed smoothed = m_smoothing.run(inputs, under.salience, area, stop);
    if (m_hasColour)
        under.lab = smoothed.lab;
    if (m_hasLines)
        under.response = lineResponse(m_pen, smoothed.lightness, under.salience, area);
    stop.throwIfRequested();
    return under;
}

/// Colour and lightness as far around the tile as the warp reads.
Image Drawing::shaded(const ShadingInputs& under, Rect tile) const
{
    Image result(tile.grown(m_warp.reach()), m_warp.strength > 0 ? 4 : 3);
    const Rect inside = result.area().within(m_size);
    shade(m_shading, under, result.cropped(inside));
    result.replicateAround(inside);
    return result;
}

Image Drawing::pictureTile(const Inputs& inputs, Rect tile, const Stop& stop) const
{
    Image unwarped = shaded(shadingInputs(inputs, tile, stop), tile);
    if (m_warp.strength == 0)
        return unwarped;
    const Image colour = unwarped.channel(0, 3).cropped(tile.grown(int(m_warp.longestShift()) + 1));
    return warped(colour, warpShifts(m_warp, unwarped.channel(3), m_size, tile), 1);
}

Image Drawing::sketchTile(const Inputs& inputs, Rect tile, const Stop& stop) const
{
    const ShadingInputs under = shadingInputs(inputs, tile, stop);
    Image result(tile, SketchChannels);
    result.fill(0);
    if (m_hasColour) {
        Image photo = readLab(inputs, photoInput, tile.grown(1), m_size);
        photo.replicateAround(tile.grown(1).within(m_size));
        fitToPhoto(under.lab, photo, m_contrast, result.channel(Offset, 3), result.channel(Gain));
    }
    if (m_hasLines)
        result.channel(Response).paste(under.response);
    if (m_warp.strength > 0)
        result.channel(Shifts, 2).paste(warpShifts(m_warp, shaded(under, tile).channel(3), m_size, tile));
    return result;
}

} // namespace gouache::cartoon
