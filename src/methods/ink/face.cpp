#include "methods/ink/face.h"

#include "core/gaussian.h"
#include "fields/patches.h"
#include "methods/ink/depth.h"
#include "methods/ink/images.h"

#include <opencv2/imgproc.hpp>

namespace gouache::ink {
namespace {

/// Nearer eyes than this have too few pixels to be drawn.
constexpr float leastEyeDistance = 12;
/// Any more patches are not eyes, and pairing them would take long.
constexpr size_t mostEyes = 200;

struct Patch {
    Vec2 centre;
    float size = 0; ///< the root of its area
};

std::vector<Patch> eyePatches(const Image& eyes)
{
    // A high level parts two soft patches that touch.
    std::vector<Patch> patches;
    for (const Rings& rings : patchesOf(excessOver(eyes, eyes, 0, 0.75F), 2)) {
        const cv::Moments moments = cv::moments(rings.front());
        patches.push_back({cv::Point2d(moments.m10, moments.m01) / moments.m00, float(std::sqrt(moments.m00))});
    }
    std::ranges::stable_sort(patches, std::greater(), &Patch::size);
    patches.resize(std::min(patches.size(), mostEyes));
    return patches;
}

std::vector<Face> paired(const std::vector<Patch>& patches)
{
    std::vector<std::tuple<float, size_t, size_t>> pairs;
    for (size_t large = 0; large < patches.size(); ++large) {
        for (size_t small = large + 1; small < patches.size(); ++small) {
            const Vec2 way = patches[small].centre - patches[large].centre;
            const float apart = lengthOf(way) / patches[large].size, unlike = patches[large].size / patches[small].size;
            if (apart < 10 && unlike < 2.5F && std::abs(way.y) < 1.5F * std::abs(way.x))
                pairs.emplace_back(apart * unlike, large, small);
        }
    }
    std::ranges::sort(pairs);
    std::vector<bool> used(patches.size());
    std::vector<Face> faces;
    for (const auto& [cost, first, second] : pairs) {
        if (used[first] || used[second])
            continue;
        used[first] = used[second] = true;
        const auto [left, right] = std::ranges::minmax(patches[first].centre, patches[second].centre, {}, &Vec2::x);
        if (lengthOf(right - left) >= leastEyeDistance)
            faces.emplace_back(left, right);
    }
    return faces;
}

/// The dark and detailed place near where an eye is said to be.
Vec2 irisNear(Vec2 given, float apart, const Plane& tone)
{
    // On a grid of at most 50 points from eye to eye, so that a large face costs no more than a small one.
    const float step = std::max(1.0F, apart / 50), unit = apart / step;
    const float reach = 0.38F * unit;
    const int radius = int(reach);
    const Rect searched = Rect{0, 0, 1, 1}.grown(radius);
    const auto placeOf = [&](int x, int y) { return given + Vec2(float(x), float(y)) * step; };
    const Image light = generated(searched.grown(gaussianReach(0.15 * unit)),
                                  [&](int x, int y) { return std::log(std::max(tone(placeOf(x, y)), 0.0F) + 8); });
    const Image fine = blurred(light, 0.6), soft = blurred(light, 0.05 * unit);
    const Image contrast =
        generated(light.area(), [&](int x, int y) { return std::abs(*fine.at(0, x, y) - *soft.at(0, x, y)); });
    const Image detail = gaussianBlur(contrast, 0.06 * unit, searched);
    const Image around = gaussianBlur(light, 0.15 * unit, searched), here = gaussianBlur(light, 0.04 * unit, searched);

    Vec2 iris = given;
    float best = 0;
    for (int y = -radius; y <= radius; ++y) {
        for (int x = -radius; x <= radius; ++x) {
            const float darkness = std::max(0.0F, *around.at(0, x, y) - *here.at(0, x, y));
            const float nearness = 1 - float(x * x + y * y) / (reach * reach);
            if (const float score = *detail.at(0, x, y) * (darkness + 0.15F) * nearness; score > best) {
                best = score;
                iris = placeOf(x, y);
            }
        }
    }
    return iris;
}

} // namespace

std::vector<Face> facesIn(const Image& eyes, const Plane& tone)
{
    std::vector<Face> faces = paired(eyePatches(eyes));
    for (Face& face : faces)
        face = {irisNear(face.eye(-1), face.eyeDistance(), tone), irisNear(face.eye(1), face.eyeDistance(), tone)};
    return faces;
}

} // namespace gouache::ink
