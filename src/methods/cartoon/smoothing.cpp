#include "methods/cartoon/smoothing.h"

#include "fields/lab.h"
#include "methods/cartoon/parameters.h"
#include "methods/cartoon/short_bilateral.h"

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

Size evenTiles(Size picture, Size largest)
{
    const auto side = [](int length, int most) { return ceilDiv(length, ceilDiv(length, most)); };
    return {roundUp(side(picture.width, largest.width), Image::margin), side(picture.height, largest.height)};
}

Smoothing::Smoothing(const Values& values, Size picture, int lineReach, bool fast)
    : m_blur{values[radius], values[contrast], values[backgroundBlur], values[salientScale]}, m_picture(picture),
      m_hasLines(hasLines(values)),
      m_lineIterations(m_hasLines ? std::min(values.integer(lineIterations), values.integer(iterations)) : 0),
      m_iterations(hasColour(values) ? values.integer(iterations) : m_lineIterations), m_lineReach(lineReach),
      m_short(fast && ShortBilateral::suits(m_blur))
{
}

Key Smoothing::key() const
{
    return Key::of("cartoon smoothing", m_blur.radius, m_blur.contrast, m_blur.backgroundBlur, m_blur.salientScale,
                   m_hasLines, m_lineIterations, m_iterations, m_short);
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

Smoothed Smoothing::run(const Inputs& inputs, const Image& salience, Rect area, const Stop& stop, Image before) const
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
    before.paste(start);

    Smoothed smoothed;
    const auto keepLightness = [&](const Image& from) {
        const Rect needed = area.grown(m_lineReach);
        smoothed.lightness = Image(needed, 1).cropped(needed.within(m_picture));
        smoothed.lightness.paste(from);
    };
    if (m_hasLines && m_lineIterations <= first)
        keepLightness(start.channel(first == 0 ? 0 : lightnessChannel));
    const auto iterateAll = [&](auto bilateral, auto writeTo) {
        for (int iteration = first + 1; iteration <= m_iterations; ++iteration) {
            bilateral.iterate(area.grown(reachAfter(iteration)).within(m_picture), stop);
            if (iteration == m_lineIterations) {
                writeTo(bilateral, start.channel(0), m_lineReach);
                keepLightness(start);
            }
        }
        writeTo(bilateral, start.channel(0, 3), 1);
    };
    if (m_short && salience.empty())
        iterateAll(ShortBilateral(m_blur, start, m_picture),
                   [&](const ShortBilateral& from, const Image& to, int reach) {
                       from.writeTo(to.cropped(area.grown(reach).within(m_picture)));
                   });
    else // It works in place.
        iterateAll(Bilateral(m_blur, start.channel(0, 3), salience, m_picture), [](const auto&...) {});
    smoothed.lab = start.channel(0, 3).cropped(area.grown(1));
    smoothed.lab.replicateAround(area.grown(1).within(m_picture));
    return smoothed;
}

} // namespace gouache::cartoon
