#include "methods/flow/enlarge.h"

#include "core/borders.h"
#include "core/enlarge.h"
#include "methods/flow/parameters.h"
#include "methods/flow/shock.h"
#include "methods/flow/speed.h"

namespace gouache::flow {
namespace {

constexpr double zonesSigma = 1;

/// The spline widens an edge in step with the scale, so colours must travel that much further to close it.
/// The limit lies beyond a 100-megapixel print from the smallest base size.
int shockReach(double scale)
{
    return int(std::min(std::ceil(3 * scale / 5), 128.0));
}

struct Enlargement {
    Size base;
    Size output;
    Shock shock; ///< none where its reach is 0

    Rect workArea(Rect tile) const { return tile.grown(shock.reach).within(output); }
    Rect sourceArea(Rect tile) const
    {
        return Enlarger(base, output).sourceArea(workArea(tile)).grown(zonesReach(zonesSigma)).within(base);
    }

    Image enlarged(const Image& source, Rect area) const
    {
        Image result = Enlarger(base, output).enlarged(source, area, Interpolation::Smooth);
        repeatEnds(result, area.y, area.bottom());
        return result;
    }

    Image draw(const Image& frame, Rect tile, const Stop& stop) const
    {
        const Rect area = workArea(tile);
        Image soft = enlarged(frame, area);
        if (shock.reach == 0)
            return soft;
        const Image zones = zonesOf(frame, zonesSigma, Enlarger(base, output).sourceArea(area));
        Image crisp({area.x, tile.y, area.width, tile.height}, 3);
        applyShock(soft, enlarged(zones, area), shock, crisp, stop);
        return crisp.cropped(tile);
    }
};

} // namespace

LayerPtr enlargedLayer(const LayerPtr& frame, int step, const Scene& scene, const Values& values)
{
    const Shock shock{.softness = shocks(values) ? float(values[edgeSoftness]) : 0,
                      .reach = shocks(values) ? shockReach(scene.scale()) : 0};
    const Enlargement enlargement{scene.base, scene.output, shock};

    // Where less than four steps' time has passed, the picture keeps some of its full resolution.
    const float gain = float(step) / 4;
    const std::vector<SpeedMask> speedMasks{{scene.salience(scene.output), values[salientSpeed]},
                                            {scene.protection(scene.output), values[protectedSpeed]}};
    const auto whereSlow = [speedMasks, gain](Rect tile) {
        double least = gain;
        for (const SpeedMask& speedMask : speedMasks)
            least *= speedMask.mask->source.key(tile) ? speedMask.speed : 1;
        return least < 1 ? tile : Rect();
    };

    const auto compute = [enlargement, gain](const Inputs& inputs, Rect tile, const Stop& stop) {
        const Image drawn = enlargement.draw(inputs.image(0), tile, stop);
        return imageResult(inputs.area(1).empty() ? drawn
                                                  : blended(inputs.image(1), drawn, speedFrom(inputs.image(2), gain)));
    };
    return makeLayer({
        .key = Key::of("flow enlarged", shock.softness, shock.reach, gain),
        .size = scene.output,
        .inputs = {{frame, [enlargement](Rect tile) { return enlargement.sourceArea(tile); }},
                   {scene.picture(scene.output), whereSlow},
                   {slowness(speedMasks, scene.output), whereSlow}},
        .compute = compute,
    });
}

} // namespace gouache::flow
