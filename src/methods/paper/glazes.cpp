#include "methods/paper/glazes.h"

#include "core/gaussian.h"
#include "methods/paper/planes.h"
#include "methods/paper/stains.h"
#include "methods/paper/tones.h"
#include "methods/paper/washes.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/glazes.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/pigment-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// The tone after so many glazes.
constexpr std::array<float, glazeCount + 1> toneAfter = {0, 0.11F, 0.24F, 0.38F, 0.52F, 0.65F, 0.77F, 0.87F};

/// Lays the glazes of one tile, from the lightest to the darkest.
class Glazier {
public:
    Glazier(const Surroundings& given, const Values& values, int shiftReach, Image& washes)
        : m_given(given), m_washes(washes), m_tile(washes.area()), m_wide(around(rimReach)),
          m_lostEdges(given.clouds.over(m_tile, Clouds::LostEdges)), m_shiftReach(shiftReach),
          m_wobble(float(values[wobble])), m_whites(float(values[whites])), m_border(float(values[border])),
          m_edges(float(values[edges])), m_flow(float(values[flow])), m_blending(float(values[blending]))
    {
    }

    void lay(int glaze)
    {
        const Image depth = depthOf(glaze, shifted(glaze, simplifiedTone(glaze)));
        const Image slope = steepness(depth, around(rimReach - 1));
        Image own = m_washes.channel(Washes::firstOf(glaze), Washes::OfGlazeCount);
        own.channel(Washes::Depth).paste(depth);
        own.channel(Washes::Slope).paste(slope);
        const Image load = m_given.clouds.over(m_tile, glaze, Clouds::Load);
        fillSoftness(glaze, load, own);
        fillWeight(glaze, load, rimsOf(depth, slope), own);
    }

private:
    Rect around(int reach) const { return m_tile.grown(reach).within(m_given.picture); }
    HWY_INLINE Vector tone(Pixels at, Tones::Channel channel) const { return at(m_given.tones, channel); }
    HWY_INLINE Vector looseness(Pixels at) const { return 1 - 0.6F * at(m_given.salience); }

    /// Light glazes take a larger brush. The blur may change the tone only a little, or figures would get halos.
    Image simplifiedTone(int glaze) const
    {
        const Rect area = around(rimReach + m_shiftReach);
        const Image blurred = gaussianBlur(m_given.tones.channel(Tones::Sharp), 1.8 - 0.15 * glaze, area);
        return planeOf(area, [&](Pixels at) HWY_ATTR {
            const Vector crisp = tone(at, Tones::Near);
            const Vector free = 1 - 0.4F * at(m_given.salience);
            const Vector simple = crisp + free * clampTo(d, at(blurred) - crisp, -0.04F, 0.04F);
            return m_blending > 0 ? between(simple, tone(at, Tones::Calm), all(m_blending)) : simple;
        });
    }

    /// No glaze lies exactly on the one before.
    Image shifted(int glaze, const Image& plane) const
    {
        Image offsets = m_given.clouds.over(m_wide, glaze, Clouds::ShiftX, 2);
        forEachVector(m_wide, [&](Pixels at) HWY_ATTR {
            for (const int axis : {0, 1})
                at.set(offsets, axis, 0.8F * m_wobble * looseness(at) * at(offsets, axis));
        });
        return warped(plane, offsets, m_shiftReach);
    }

    Image depthOf(int glaze, const Image& tones) const
    {
        const float step = toneAfter[glaze + 1] - toneAfter[glaze];
        const Image stray = m_given.clouds.over(m_wide, glaze, Clouds::Threshold);
        const Image setBack = m_border > 0 ? m_given.clouds.over(m_wide, glaze, Clouds::SetBack) : stray;
        return planeOf(m_wide, [&](Pixels at) HWY_ATTR {
            const Vector own = at(tones);
            const Vector loose = looseness(at);
            // On dry paper, local contrast is stressed. On wet paper, darks run further than lights.
            const Vector stressed =
                hn::Max(atMost(0.5F * (own - tone(at, Tones::Ambient)), 0.08F), 0.04F * (at(m_given.salience) - 1));
            const Vector run = tone(at, Tones::Run) - own;
            const Vector change = between(stressed, hn::Max(run, 0.35F * run), at(m_given.wet));
            const Vector threshold = glaze == 0 ? 0.07F * m_whites * loose : all(toneAfter[glaze] + step / 2);
            // Each glaze stops further from the border than the last.
            const Vector room =
                at(m_given.stains, Stains::Inside) - 0.09F * float(glaze) * m_border * (0.7F + at(setBack));
            return hn::Min(own + change + 0.22F * step * loose * at(stray) - threshold, 0.02F * room);
        });
    }

    /// Hard edges across smooth shading would be contour lines: rings where it is steep, and blotches on a face.
    /// A heavily loaded brush still leaves one on a steep slope, and so does the modelling of what is salient.
    HWY_INLINE Vector blended(Pixels at, const Image& load) const
    {
        if (m_blending == 0)
            return hn::Zero(d);
        const Vector steep =
            smoothstep(d, 0.003F, 0.008F, tone(at, Tones::Tilt)) * smoothstep(d, 0.8F, 0.45F, at(load));
        const Vector subject = hn::Max(at(m_given.salience), tone(at, Tones::Flesh));
        const Vector gentle = smoothstep(d, 0.006F, 0.003F, tone(at, Tones::Tilt));
        return m_blending * tone(at, Tones::Shading) *
               hn::Max(steep * (1 - 0.7F * at(m_given.salience)), gentle * subject);
    }

    /// An edge is soft on wet paper, on level tones, where it would break into specks, and here and there by choice.
    void fillSoftness(int glaze, const Image& load, Image& own) const
    {
        const float turn = glaze % 2 == 1 ? 1 : -1;
        const float forSalience = glaze == 0 ? 0.7F : 0.1F;
        const float softest = glaze == 0 ? 0.04F : 0.08F;
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            const Vector lost = smoothstep(d, 0.05F, 0.5F, turn * at(m_lostEdges) + forSalience * at(m_given.salience));
            const Vector level = smoothstep(d, 0.0018F, 0.0006F, tone(at, Tones::Tilt));
            const Vector soft =
                hn::Max(hn::Max(at(m_given.wet), blended(at, load)), hn::Max(0.7F * lost, 0.6F * level));
            const Vector inland = smoothstep(d, 0, 1.5F * m_border + 1, at(m_given.stains, Stains::Inside));
            at.set(own, Washes::Softness, softest * soft * inland);
        });
    }

    /// As a glaze dries, pigment moves to its hard edges.
    Image rimsOf(const Image& depth, const Image& slope) const
    {
        const Image outside = planeOf(slope.area(), [&](Pixels at) HWY_ATTR {
            return smoothstep(d, 0.5F, -0.5F, at(depth) / (at(slope) + 1e-4F));
        });
        const Image thin = gaussianBlur(outside, 1.1, m_tile);
        const Image broad = broadBlur(outside, 5, m_tile);
        return planeOf(m_tile, [&](Pixels at)
                                   HWY_ATTR { return 2.6F * atMost(at(thin), 0.5F) + 0.9F * atMost(at(broad), 0.5F); });
    }

    void fillWeight(int glaze, const Image& load, const Image& rims, Image& own) const
    {
        const Vector density = densityOf(all(1 - toneAfter[glaze + 1])) - densityOf(all(1 - toneAfter[glaze]));
        forEachVector(m_tile, [&](Pixels at) HWY_ATTR {
            const Vector hard = smoothstep(d, 0.04F, 0, at(own, Washes::Softness)) * (1 - 0.18F * at(m_given.salience));
            const Vector rim = hard * at(rims);
            at.set(own, Washes::Weight,
                   density * (1 + 0.6F * m_flow * at(load)) + m_edges * rim * (0.11F + 0.4F * density));
        });
    }

    const Surroundings& m_given;
    Image& m_washes;
    Rect m_tile;
    Rect m_wide;
    Image m_lostEdges;
    int m_shiftReach;
    float m_wobble, m_whites, m_border, m_edges, m_flow, m_blending;
};

void layEachGlaze(const Surroundings& given, const Values& values, int shiftReach, Image& washes, const Stop& stop)
{
    Glazier glazier(given, values, shiftReach, washes);
    for (int glaze = 0; glaze < glazeCount; ++glaze) {
        stop.throwIfRequested();
        glazier.lay(glaze);
    }
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(layEachGlaze);

namespace {

int shiftReach(const Values& values)
{
    return int(std::ceil(0.8 * values[wobble]));
}

} // namespace

int glazeReach(const Values& values)
{
    return rimReach + shiftReach(values) + gaussianReach(1.8);
}

void layGlazes(const Surroundings& given, const Values& values, Image& washes, const Stop& stop)
{
    HWY_DYNAMIC_DISPATCH(layEachGlaze)(given, values, shiftReach(values), washes, stop);
}

} // namespace gouache::paper
#endif
