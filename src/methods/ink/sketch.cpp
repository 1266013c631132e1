#include "methods/ink/sketch.h"

#include "core/gaussian.h"
#include "core/parallel.h"
#include "methods/ink/images.h"
#include "methods/ink/linking.h"
#include "methods/ink/tracing.h"

#include <array>

namespace gouache::ink {
namespace {

/// The contrast that a depth of 1 stands for.
constexpr float depthScale = 30;

void drawEyes(Sketch& sketch, const Stop& stop)
{
    for (const Face& face : sketch.faces.faces()) {
        for (const float side : {-1.0F, 1.0F}) {
            stop.throwIfRequested();
            std::ranges::move(eyeOf(face, side, sketch.maps.tone), std::back_inserter(sketch.eyes));
            if (std::optional<Brow> brow = browOf(face, side, sketch.maps.tone))
                sketch.brows.push_back(std::move(*brow));
        }
    }
}

} // namespace

Sketch::Sketch(const Maps& measured, std::vector<Face> found, const Stop& stop)
    : maps(measured), faces(std::move(found), maps)
{
    maps.depth = faces.withoutEyes(maps.depth);

    const auto pathsOn = [&](const Plane& crest, float scale) {
        return linkPaths(traceCrests(crest, scale, maps.tangent, stop), crest, scale);
    };
    const auto softDepth = [&](Rect tile) { return gaussianBlur(maps.depth.image(), 1.5, tile); };
    const std::array<std::function<void()>, 3> tasks{
        [&] { contours = pathsOn(maps.contour, 1); },
        [&] { valleys = pathsOn(Plane(tiled(maps.size, stop, softDepth)), depthScale); },
        [&] { drawEyes(*this, stop); },
    };
    parallelFor(tasks.size(), [&](int task) { tasks[task](); });
}

size_t Sketch::bytes() const
{
    return maps.bytes() + bytesOf(valleys) + bytesOf(contours) + bytesOf(eyes);
}

} // namespace gouache::ink
