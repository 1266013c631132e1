#include "methods/ink/spots.h"

#include "core/gaussian.h"
#include "fields/patches.h"
#include "methods/ink/along.h"
#include "methods/ink/depth.h"
#include "methods/ink/images.h"

#include <opencv2/imgproc.hpp>

namespace gouache::ink {
namespace {

/// Positive in the core of each deep dark.
Image coresOf(const Image& depth, const Stop& stop)
{
    constexpr int radius = 4;
    constexpr double sigma = 2;
    const Size size = depth.area().size();
    return tiled(size, stop, [&](Rect tile) {
        const Image around = depth.cropped(tile.grown(radius + gaussianReach(sigma)).within(size));
        const Image deepest = gaussianBlur(morphed(around, Morphology::Dilate, radius), sigma, tile);
        return excessOver(depth.cropped(tile), deepest, 0.68F, 0.3F);
    });
}

/// How many other darks compete with one at each place. In texture, a spot would be one of hundreds.
Plane rivalsOf(const Maps& maps)
{
    const auto rivals = [&](int x, int y) {
        const Vec2 place = centreOf(x, y, 4);
        return 0.1F * maps.busy.nearest(place) + 0.4F * maps.tangled.nearest(place) +
               smoothstep(0.2F, 0.4F, maps.depth.nearest(place));
    };
    return Plane(blurred(generated(maps.busy.image().area(), rivals), 7.5), 4);
}

float deepestIn(const Polyline& ring, const Image& depth, const Image& cores)
{
    const cv::Rect bounds = cv::boundingRect(ring);
    const Rect box = depth.area().intersected({bounds.x, bounds.y, bounds.width, bounds.height});
    float deepest = 0;
    for (int y = box.y; y < box.bottom(); ++y)
        for (int x = box.x; x < box.right(); ++x)
            if (*cores.at(0, x, y) > 0)
                deepest = std::max(deepest, *depth.at(0, x, y));
    return deepest;
}

} // namespace

std::vector<Spot> findSpots(const Evidence& evidence, const Stop& stop)
{
    const Maps& maps = evidence.maps;
    const Image cores = coresOf(maps.depth.image(), stop);
    const Plane rivals = rivalsOf(maps);
    std::vector<Spot> spots;
    for (const Rings& patch : patchesOf(cores, 3)) {
        float area = 0, rim = 0;
        for (const Polyline& ring : patch) {
            area += areaOf(ring);
            rim += float(cv::arcLength(ring, true));
        }
        const Polyline& outer = patch.front();
        const bool compact = area >= 25 && area <= 500 && area > 1.3F * rim;
        if (!compact || meanAlong(outer, maps.sharp) <= 16 ||
            meanAlong(outer, [&](Vec2 place) { return evidence.focus(place); }) <= 0.8F)
            continue;
        const float crowding = meanAlong(outer, [&](Vec2 place) {
            const FaceParts parts = evidence.faces(place);
            return rivals(place) * (1 - parts.feature) + parts.skin;
        });
        const float neededDepth = 0.6F + 4 * std::max(0.0F, crowding - 0.05F);
        Spot spot{.neededDetail = (neededDepth - deepestIn(outer, maps.depth.image(), cores)) / 0.3F};
        if (spot.neededDetail < 1) {
            addFaired(patch, 3, spot.rings);
            spots.push_back(std::move(spot));
        }
    }
    return spots;
}

} // namespace gouache::ink
