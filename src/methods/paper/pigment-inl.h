// Colours as amounts of pigment. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_PAPER_PIGMENT_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_PAPER_PIGMENT_INL_H
#undef GOUACHE_PAPER_PIGMENT_INL_H
#else
#define GOUACHE_PAPER_PIGMENT_INL_H
#endif

#include "methods/paper/parameters.h"

#include <numbers>

#include <hwy/highway.h>

#include "methods/paper/pixels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// Display values from 0 to 1, or their densities.
struct Colour {
    Vector r, g, b;
};

HWY_INLINE Colour mixed(const Colour& from, const Colour& to, Vector share)
{
    return {from.r + (to.r - from.r) * share, from.g + (to.g - from.g) * share, from.b + (to.b - from.b) * share};
}

HWY_INLINE Colour operator*(const Colour& colour, Vector factor)
{
    return {colour.r * factor, colour.g * factor, colour.b * factor};
}

HWY_INLINE Colour operator+(const Colour& colour, Vector term)
{
    return {colour.r + term, colour.g + term, colour.b + term};
}

HWY_INLINE Colour operator+(const Colour& a, const Colour& b)
{
    return {a.r + b.r, a.g + b.g, a.b + b.b};
}

HWY_INLINE Colour fromLevels(const Colour& levels)
{
    const Colour colour = levels * all(1.0F / 255);
    return {saturate(d, colour.r), saturate(d, colour.g), saturate(d, colour.b)};
}

HWY_INLINE Colour colourAt(Pixels at, const Image& image, int first = 0)
{
    return {at(image, first), at(image, first + 1), at(image, first + 2)};
}

HWY_INLINE void setColour(Pixels at, Image& image, const Colour& colour)
{
    at.set(image, 0, colour.r);
    at.set(image, 1, colour.g);
    at.set(image, 2, colour.b);
}

HWY_INLINE Vector lumaOf(const Colour& colour)
{
    return 0.3F * colour.r + 0.55F * colour.g + 0.15F * colour.b;
}

/// How much paint a colour takes, from 0 to 1. A strong colour takes more than a grey of the same luma.
HWY_INLINE Vector toneOf(const Colour& colour)
{
    return 1 - 0.7F * lumaOf(colour) - 0.3F * hn::Min(colour.r, hn::Min(colour.g, colour.b));
}

/// Beer and Lambert's law, under which layers of paint add up. Even black reflects 3%, so its density is finite.
HWY_INLINE Vector densityOf(Vector light)
{
    return -std::numbers::ln2_v<float> * logTwo(d, 0.03F + 0.97F * atLeast(light, 0));
}

HWY_INLINE Vector lightOf(Vector density)
{
    return (twoToThe(d, -std::numbers::log2e_v<float> * clampTo(d, density, 0, 50)) - 0.03F) * (1 / 0.97F);
}

HWY_INLINE Colour densityOf(const Colour& light)
{
    return {densityOf(light.r), densityOf(light.g), densityOf(light.b)};
}

HWY_INLINE Colour lightOf(const Colour& density)
{
    return {lightOf(density.r), lightOf(density.g), lightOf(density.b)};
}

/// Thins paint with water: shadows lighten and keep their hue, and the lightest tones become bare paper.
class Diluter {
public:
    explicit Diluter(const Values& values)
        : m_water(float(values[dilution])), m_whiteGain(float(1 / (1 - 0.08 * values[whites])))
    {
    }

    /// From levels of 0 to 255.
    HWY_INLINE Colour operator()(const Colour& levels) const
    {
        const Colour colour = fromLevels(levels);
        const Vector luma = lumaOf(colour);
        const Vector chroma = hn::Max(colour.r, hn::Max(colour.g, colour.b)) - luma;
        // Strong colours are thinned less than greys, or red would turn pink.
        const Vector watery = 0.09F + 1.911F * luma / (1 + 1.1F * luma);
        const Vector lighter = atMost((luma + (watery - luma) * (m_water * (1 - chroma))) * m_whiteGain, 1);
        // Chroma grows as the 3/4 power of luma, but never until a channel clips, which would change the hue.
        const Vector root = hn::Sqrt((lighter + 0.05F) / (luma + 0.05F));
        const Vector gain = hn::Min(root * hn::Sqrt(root), (1.002F - lighter) / (chroma + 0.002F));
        return (colour + hn::Neg(luma)) * gain + lighter;
    }

private:
    float m_water;
    float m_whiteGain;
};

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
