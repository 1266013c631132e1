#include "methods/cartoon/smoothing.h"

#include "fields/lab.h"
#include "methods/cartoon/parameters.h"

namespace gouache::cartoon {
namespace {

/// How far the halos of one layer's iterations may add up.
constexpr int longestHalo = 36;

/// A layer of earlier iterations has Lab and, with lines, their lightness.
constexpr int lightnessChannel = 3;

} // namespace

Image readLab(const Inputs& inputs, size_t input, Rect area, Size picture)
{
    // A few rows at a time stay in the CPU's cache.
    constexpr int bandHeight = 16;
    Image lab(area, 3);
    const Rect inside = area.within(picture);
    for (int top = inside.y; top < inside.bottom(); top += bandHeight)
        convertToLab(inputs.image(input, Rect{inside.x, top, inside.width, bandHeight}.intersected(inside)), lab);
    return lab;
}

Size evenTiles(Size picture)
{
    const auto side = [](int length) { return ceilDiv(length, ceilDiv(length, 256)); };
    return {roundUp(side(picture.width), Image::margin), side(picture.height)};
}

Smoothing::Smoothing(const Values& values, Size picture, int lineReach)
    : m_blur{values[radius], values[contrast], values[backgroundBlur], values[salientScale]}, m_picture(picture),
      m_hasLines(hasLines(values)),
      m_lineIterations(m_hasLines ? std::min(values.integer(lineIterations), values.integer(iterations)) : 0),
      m_iterations(hasColour(values) ? values.integer(iterations) : m_lineIterations), m_lineReach(lineReach)
{
}

Key Smoothing::key() const
{
    return Key::of("cartoon smoothing", m_blur.radius, m_blur.contrast, m_blur.backgroundBlur, m_blur.salientScale,
                   m_hasLines, m_lineIterations, m_iterations);
}

int Smoothing::firstIteration() const
{
    const int perLayer = std::max(1, longestHalo / m_blur.reach());
    return std::max(0, m_iterations - 1) / perLayer * perLayer;
}

int Smoothing::reachAfter(int iteration) const
{
    const int forColour = (m_iterations - iteration) * m_blur.reach() + 1;
    const int forLines = (m_lineIterations - iteration) * m_blur.reach() + m_lineReach;
    return iteration <= m_lineIterations ? std::max(forColour, forLines) : forColour;
}

Smoothing Smoothing::upTo(int count) const
{
    Smoothing earlier = *this;
    earlier.m_iterations = count;
    earlier.m_lineIterations = std::min(m_lineIterations, count);
    earlier.m_lineReach = 0;
    return earlier;
}

std::vector<Input> Smoothing::inputs(const LayerPtr& photo, const LayerPtr& salience, int margin) const
{
    const int first = firstIteration();
    const int reach = margin + std::max(reachAfter(first), m_lineReach);
    return {around(first == 0 ? photo : upTo(first).layer(photo, salience), reach), around(salience, reach)};
}

LayerPtr Smoothing::layer(const LayerPtr& photo, const LayerPtr& salience) const
{
    const auto compute = [smoothing = *this](const Inputs& given, Rect tile, const Stop& stop) {
        const Smoothed smoothed = smoothing.run(given, given.mask(salienceInput), tile, stop);
        Image result(tile, smoothing.m_hasLines ? 4 : 3);
        result.paste(smoothed.lab);
        if (smoothing.m_hasLines)
            result.channel(lightnessChannel).paste(smoothed.lightness);
        return imageResult(result);
    };
    return makeLayer({.key = key(),
                      .size = m_picture,
                      .tile = evenTiles(m_picture),
                      .inputs = inputs(photo, salience, 0),
                      .compute = compute});
}

Smoothed Smoothing::run(const Inputs& inputs, const Image& salience, Rect area, const Stop& stop) const
{
    const int first = firstIteration();
    const Rect read = inputs.area(0);
    Image start;
    if (first == 0) {
        start = readLab(inputs, 0, read, m_picture);
    } else {
        const Image earlier = inputs.image(0);
        start = Image(read, earlier.channels());
        start.paste(earlier);
    }

    Smoothed smoothed;
    const auto keepLightness = [&](const Image& from) {
        const Rect needed = area.grown(m_lineReach);
        smoothed.lightness = Image(needed, 1).cropped(needed.within(m_picture));
        smoothed.lightness.paste(from);
    };
    if (m_hasLines && m_lineIterations <= first)
        keepLightness(start.channel(first == 0 ? 0 : lightnessChannel));
    Bilateral bilateral(m_blur, start.channel(0, 3), salience, m_picture);
    for (int iteration = first + 1; iteration <= m_iterations; ++iteration) {
        bilateral.iterate(area.grown(reachAfter(iteration)).within(m_picture), stop);
        if (iteration == m_lineIterations)
            keepLightness(start);
    }
    smoothed.lab = start.channel(0, 3).cropped(area.grown(1));
    smoothed.lab.replicateAround(area.grown(1).within(m_picture));
    return smoothed;
}

} // namespace gouache::cartoon
