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
        const Image near = gaussianBlur(m_sharp, 0.8, wide);
        const Image softer = gaussianBlur(m_sharp, 2.5, wide);
        const Image detail = planeOf(wide, [&](Pixels at) HWY_ATTR { return hn::Abs(at(near) - at(softer)); });
        const Image density =
            planeOf(around(gaussianReach(2)), [&](Pixels at) HWY_ATTR { return densityOf(1 - at(m_sharp)); });
        keep(Tones::Sharp, m_sharp);
        keep(Tones::Near, near);
        keep(Tones::Busy, gaussianBlur(detail, 8, m_tile));
        keep(Tones::Around, gaussianBlur(density, 2, m_tile));
    }

    void readMasses(const Image& currents)
    {
        const Rect wide = around(gaussianReach(5));
        const Image far = gaussianBlur(m_sharp, 5, around(gaussianReach(5) + 1));
        keep(Tones::Far, far);
        keep(Tones::Run, warped(far, currents, currentReach));
        keep(Tones::Tilt, gaussianBlur(steepness(far, wide), 5, m_tile));
        keep(Tones::Ambient, gaussianBlur(m_sharp, 14, m_tile));
    }

    void readBledColour(const Image& currents)
    {
        Image density(around(currentReach + gaussianReach(5)), 3);
        forEachVector(density.area(),
                      [&](Pixels at) HWY_ATTR { setColour(at, density, densityOf(colourAt(at, m_colour))); });
        keep(Tones::Bled, warped(gaussianBlur(density, 5, around(currentReach)), currents, currentReach));
    }

    /// After readMasses(). The edges of a texture cancel under a broad blur, and a lone outline does not.
    void readOutlines()
    {
        const int reach = gaussianReach(8);
        const Image fine = steepness(gaussianBlur(m_colour, 1.5, around(reach + 1)), around(reach));
        const Image broad = steepness(gaussianBlur(m_colour, 8, around(1)), m_tile);
        const Image fineNearby = gaussianBlur(fine, 3, m_tile);
        const Image fineAround = gaussianBlur(fine, 8, m_tile);
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            const Vector alone = smoothstep(d, 0.62F, 0.8F, at(broad) / (at(fineAround) + 1e-4F));
            const Vector light = smoothstep(d, 0.7F, 0.55F, at(m_tones, Tones::Far));
            at.set(m_tones, Tones::Outline, smoothstep(d, 0.01F, 0.02F, at(broad)) * alone * light);
            at.set(m_tones, Tones::Ridge, atMost(at(fine) / (at(fineNearby) + 0.008F), 1.6F));
        });
    }

private:
    Rect around(int reach) const { return m_tile.grown(reach).intersected(m_sharp.area()); }
    void keep(Tones::Channel first, const Image& image) { m_tones.channel(first, image.channels()).paste(image); }

    Image m_colour;
    Image m_sharp;
    Image& m_tones;
    Rect m_tile;
};

Image readTones(const Image& picture, const Image& currents, const Values& values, const Stop& stop)
{
    Image tones(currents.area(), Tones::Count);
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
        .key = values.key(dilution, whites).with("paper tones", values[bleed] > 0, values[gaps] > 0),
        .size = picture->size,
        .inputs = {within(picture, gaussianReach(14)), within(currentsLayer(picture->size, values))},
        .compute = compute,
    });
}

} // namespace gouache::paper
#endif
