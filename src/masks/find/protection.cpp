#include "masks/automatic.h"

#include "masks/shapes.h"
#include "masks/tiles.h"

namespace gouache {
using namespace masks;
namespace {

/// Half the ellipse's axes, as shares of the distance between the eyes, and the share of it that is fully protected.
constexpr double halfWidth = 0.52;
constexpr double halfHeight = 0.36;
constexpr double core = 0.55;

Mask ellipsesOver(const Face& face, Size size)
{
    const double apart = distance(face.leftEye, face.rightEye);
    const Point way{(face.rightEye.x - face.leftEye.x) / apart, (face.rightEye.y - face.leftEye.y) / apart};
    const auto shareAt = [&](Point eye, double x, double y) {
        const double along = ((x - eye.x) * way.x + (y - eye.y) * way.y) / (halfWidth * apart);
        const double across = ((x - eye.x) * way.y - (y - eye.y) * way.x) / (halfHeight * apart);
        return eased((1 - std::sqrt(along * along + across * across)) / (1 - core));
    };
    return maskFromTiles(size, [&](int, Rect area) -> Mask::TilePtr {
        if (std::min(distance(area.centre(), face.leftEye), distance(area.centre(), face.rightEye)) >
            halfWidth * apart + tileSide)
            return nullptr;
        cv::Mat1b levels(area.height, area.width);
        for (int y = 0; y < area.height; ++y) {
            for (int x = 0; x < area.width; ++x) {
                const double px = area.x + x + 0.5, py = area.y + y + 0.5;
                levels(y, x) = levelOf(std::max(shareAt(face.leftEye, px, py), shareAt(face.rightEye, px, py)));
            }
        }
        return tileOf(levels);
    });
}

} // namespace

std::optional<Mask> autoProtection(const Photo& photo, const Stop& stop)
{
    Mask mask;
    for (const Face& face : findFaces(photo, stop))
        mask = combine(mask, ellipsesOver(face, photo.size()), Combine::Add);
    return mask.blank() ? std::nullopt : std::optional(mask);
}

} // namespace gouache
