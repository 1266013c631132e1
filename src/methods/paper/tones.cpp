#include "methods/paper/tones.h"

#include "core/gaussian.h"
#include "methods/paper/planes.h"
#include "methods/paper/stains.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/tones.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/pigment-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// Fills the channels of one tile. Each step makes its results as far around the tile as the next one reads them.
class ToneReader {
public:
    ToneReader(const Image& picture, const Values& values, Image& tones)
        : m_colour(picture.area(), 3), m_sharp(picture.area(), 1), m_tones(tones), m_tile(tones.area())
    {
        const Diluter dilute(values);
        forEachVector(picture.area(), [&](Pixels at) HWY_ATTR {
            const Colour colour = dilute(colourAt(at, picture));
            setColour(at, m_colour, colour);
            at.set(m_sharp, 0, toneOf(colour));
        });
    }

    void readDetail()
    {
        const Rect wide = around(gaussianReach(8));
        m_near = gaussianBlur(m_sharp, 0.8, wide);
        const Image softer = gaussianBlur(m_sharp, 2.5, wide);
        m_detail = planeOf(wide, [&](Pixels at) HWY_ATTR { return hn::Abs(at(m_near) - at(softer)); });
        const Image density =
            planeOf(around(gaussianReach(2)), [&](Pixels at) HWY_ATTR { return densityOf(1 - at(m_sharp)); });
        keep(Tones::Sharp, m_sharp);
        keep(Tones::Near, m_near);
        keep(Tones::Busy, broadBlur(m_detail, 8, m_tile));
        keep(Tones::Around, gaussianBlur(density, 2, m_tile));
    }

    void readMasses(const Image& currents)
    {
        const Rect wide = around(gaussianReach(5));
        const Image far = broadBlur(m_sharp, 5, around(gaussianReach(5) + 1));
        keep(Tones::Far, far);
        keep(Tones::Run, warped(far, currents, currentReach));
        m_slope = steepness(far, wide);
        keep(Tones::Tilt, broadBlur(m_slope, 5, m_tile));
        keep(Tones::Ambient, broadBlur(m_sharp, 14, m_tile));
    }

    void readBledColour(const Image& currents)
    {
        Image density(around(currentReach + gaussianReach(5)), 3);
        forEachVector(density.area(),
                      [&](Pixels at) HWY_ATTR { setColour(at, density, densityOf(colourAt(at, m_colour))); });
        keep(Tones::Bled, warped(broadBlur(density, 5, around(currentReach)), currents, currentReach));
    }

    /// After readMasses(). The edges of a texture cancel under a broad blur, and a lone outline does not.
    void readOutlines()
    {
        const int reach = gaussianReach(8);
        const Image fine = steepness(gaussianBlur(m_colour, 1.5, around(reach + 1)), around(reach));
        // Not broadBlur(), whose interpolated rows would show in the gradient.
        const Image broad = steepness(gaussianBlur(m_colour, 8, around(1)), m_tile);
        const Image fineNearby = gaussianBlur(fine, 3, m_tile);
        const Image fineAround = broadBlur(fine, 8, m_tile);
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            const Vector alone = smoothstep(d, 0.62F, 0.8F, at(broad) / (at(fineAround) + 1e-4F));
            const Vector light = smoothstep(d, 0.7F, 0.55F, at(m_tones, Tones::Far));
            at.set(m_tones, Tones::Outline, smoothstep(d, 0.01F, 0.02F, at(broad)) * alone * light);
            at.set(m_tones, Tones::Ridge, atMost(at(fine) / (at(fineNearby) + 0.008F), 1.6F));
        });
    }

    /// After readDetail() and readMasses(). The calm tone is a guided filter (He, Sun and Tang 2010), which has no
    /// halos.
    void readShading()
    {
        constexpr double sigma = 4;
        constexpr float faint = 0.04F;
        const Rect wide = around(gaussianReach(sigma));
        const Image squares = planeOf(m_near.area(), [&](Pixels at) HWY_ATTR { return at(m_near) * at(m_near); });
        const Image mean = broadBlur(m_near, sigma, wide);
        const Image meanSquare = broadBlur(squares, sigma, wide);
        Image line(wide, 2);
        forEachVector(wide, [&](Pixels at) HWY_ATTR {
            const Vector variance = atLeast(at(meanSquare) - at(mean) * at(mean), 0);
            const Vector kept = variance / (variance + faint * faint);
            at.set(line, 0, kept);
            at.set(line, 1, (1 - kept) * at(mean));
        });
        const Image meanLine = broadBlur(line, sigma, m_tile);
        const Image detail = gaussianBlur(m_detail, 2.5, m_tile);
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            at.set(m_tones, Tones::Calm, at(meanLine, 0) * at(m_near) + at(meanLine, 1));
            at.set(m_tones, Tones::Shading, smoothstep(d, 1.3F, 0.7F, at(detail) / (at(m_slope) + 0.004F)));
        });
    }

    /// Reddish, but neither purple nor as strong as fruit or brick.
    void readFlesh()
    {
        const Image flesh = planeOf(around(gaussianReach(5)), [&](Pixels at) HWY_ATTR {
            const auto [red, green, blue] = colourAt(at, m_colour);
            return smoothstep(d, 0.01F, 0.04F, red - green) * smoothstep(d, -0.07F, -0.03F, green - blue) *
                   smoothstep(d, 0.45F, 0.3F, red - blue);
        });
        const Image nearby = broadBlur(flesh, 5, m_tile);
        forEachVector(m_tile, [&](Pixels at)
                                  HWY_ATTR { at.set(m_tones, Tones::Flesh, smoothstep(d, 0.3F, 0.8F, at(nearby))); });
    }

private:
    Rect around(int reach) const { return m_tile.grown(reach).intersected(m_sharp.area()); }
    void keep(Tones::Channel first, const Image& image) { m_tones.channel(first, image.channels()).paste(image); }

    Image m_colour;
    Image m_sharp;
    Image m_near;
    Image m_detail; ///< what a blur takes away from m_near
    Image m_slope;  ///< of the far tone
    Image& m_tones;
    Rect m_tile;
};

Image readTones(const Image& picture, const Image& currents, const Values& values, const Stop& stop)
{
    Image tones(currents.area(), values[blending] > 0 ? Tones::Count : Tones::Calm);
    ToneReader reader(picture, values, tones);
    reader.readDetail();
    reader.readMasses(currents);
    stop.throwIfRequested();
    if (values[bleed] > 0)
        reader.readBledColour(currents);
    else
        tones.channel(Tones::Bled, 3).fill(0);
    if (values[gaps] > 0)
        reader.readOutlines();
    else
        tones.channel(Tones::Ridge, 2).fill(0);
    if (values[blending] > 0) {
        reader.readShading();
        reader.readFlesh();
    }
    return tones;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(readTones);

LayerPtr tonesLayer(const LayerPtr& picture, const Values& values)
{
    const auto compute = [values](const Inputs& inputs, Rect, const Stop& stop) {
        return imageResult(HWY_DYNAMIC_DISPATCH(readTones)(inputs.image(0), inputs.image(1), values, stop));
    };
    return makeLayer({
        .key =
            values.key(dilution, whites).with("paper tones", values[bleed] > 0, values[gaps] > 0, values[blending] > 0),
        .size = picture->size,
        .tile = {240, 176},
        .inputs = {within(picture, gaussianReach(14)), within(currentsLayer(picture->size, values))},
        .compute = compute,
    });
}

} // namespace gouache::paper
#endif
