#include "methods/cartoon/drawing.h"

#include "methods/cartoon/colour.h"
#include "methods/cartoon/parameters.h"
#include "methods/cartoon/sketch.h"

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

/// Hard bands in gentle shading, and ink on bare paper, show the least difference in the smoothing.
bool hidesRoughSmoothing(const Values& values)
{
    return hasColour(values) && (!hasBands(values) || values[bandSharpnessMin] <= 4);
}

} // namespace

Drawing::Drawing(const Values& values, Size base, bool fast)
    : m_size(base), m_hasColour(cartoon::hasColour(values)), m_hasLines(cartoon::hasLines(values)),
      m_contrast(float(values[cartoon::contrast])), m_pen(penFor(values)), m_shading(shadingFor(values)),
      m_warp(warpFor(values)), m_smoothing(values, base, m_pen.reach(), fast && hidesRoughSmoothing(values))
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
    // No dab waits for a fast picture, so its tiles can be larger, with less halo to each pixel.
    return makeLayer({
        .key = key().with("sketch"),
        .size = m_size,
        .tile = scene.fast ? evenTiles(m_size, {512, 288}) : evenTiles(m_size),
        .inputs = std::move(inputs),
        .compute = [drawing = *this](const Inputs& given, Rect tile,
                                     const Stop& stop) { return imageResult(drawing.sketchTile(given, tile, stop)); },
    });
}

ShadingInputs Drawing::shadingInputs(const Inputs& inputs, Rect tile, const Stop& stop, Image photo) const
{
    const Rect area = tile.grown(m_warp.reach());
    ShadingInputs under{.salience = inputs.mask(Smoothing::salienceInput)};
    const Smoothed smoothed = m_smoothing.run(inputs, under.salience, area, stop, std::move(photo));
    if (m_hasColour)
        under.lab = smoothed.lab;
    if (m_hasLines)
        under.response = lineResponse(m_pen, smoothed.lightness, under.salience, area);
    stop.throwIfRequested();
    return under;
}

/// What shade() draws, as far around the tile as the warp reads.
Image Drawing::shaded(const ShadingInputs& under, Rect tile, int channels) const
{
    Image result(tile.grown(m_warp.reach()), channels);
    const Rect inside = result.area().within(m_size);
    shade(m_shading, under, result.cropped(inside));
    result.replicateAround(inside);
    return result;
}

Image Drawing::pictureTile(const Inputs& inputs, Rect tile, const Stop& stop) const
{
    Image unwarped = shaded(shadingInputs(inputs, tile, stop), tile, m_warp.strength > 0 ? 4 : 3);
    if (m_warp.strength == 0)
        return unwarped;
    const Image colour = unwarped.channel(0, 3).cropped(tile.grown(int(m_warp.longestShift()) + 1));
    return warped(colour, warpShifts(m_warp, unwarped.channel(3), m_size, tile), 1);
}

Image Drawing::sketchTile(const Inputs& inputs, Rect tile, const Stop& stop) const
{
    const bool startsFromPhoto = m_smoothing.firstIteration() == 0;
    Image photo = startsFromPhoto ? Image(tile.grown(1), 3) : readLab(inputs, photoInput, tile.grown(1), m_size);
    const ShadingInputs under = shadingInputs(inputs, tile, stop, startsFromPhoto ? photo : Image());
    Image result(tile, Sketch::Channels);
    if (!m_hasColour || !m_hasLines || m_warp.strength == 0)
        result.fill(0);
    if (m_hasColour) {
        photo.replicateAround(tile.grown(1).within(m_size));
        fitToPhoto(under.lab, photo, m_contrast, result.channel(Sketch::Offset, 3), result.channel(Sketch::Gain));
    }
    if (m_hasLines)
        result.channel(Sketch::Response).paste(under.response);
    if (m_warp.strength > 0)
        result.channel(Sketch::Shifts, 2).paste(warpShifts(m_warp, shaded(under, tile, 1), m_size, tile));
    return result;
}

} // namespace gouache::cartoon
