#include "methods/ink/eyes.h"

#include "core/gaussian.h"
#include "fields/patches.h"
#include "methods/ink/along.h"
#include "methods/ink/images.h"

namespace gouache::ink {
namespace {

/// A possible brow, and how much darker it is than the skin at each of its points.
struct Arc {
    Polyline points;
    std::vector<float> contrasts;
};

/// `height`, `tilt` and `bow` are in eye distances. `tone` gives L* at a place.
template <typename Tone>
Arc arcOf(const Face& face, float side, float height, float tilt, float bow, const Tone& tone)
{
    constexpr int half = 12;
    Arc arc;
    for (int i = -half; i <= half; ++i) {
        const float along = float(i) / half;
        const float u = side * (0.54F + 0.36F * along), v = (tilt + bow * along) * along - height;
        const auto [darker, lighter] = std::minmax({tone(face.place(u, v - 0.12F)), tone(face.place(u, v + 0.09F))});
        const float skin = between(darker, lighter, 0.25F);
        arc.points.push_back(face.place(u, v));
        arc.contrasts.push_back(std::clamp((skin - tone(arc.points.back())) / (skin + 8), -0.1F, 0.3F));
    }
    return arc;
}

} // namespace

Rings eyeOf(const Face& face, float side, const Plane& tone)
{
    const float apart = face.eyeDistance();
    Face::Zone opening = eyeOpening;
    opening.halfHeight = std::max(opening.halfHeight, 5 / apart);
    const Rect box = boxAround(face.eye(side), 0.45F * apart, tone.image().area().size());
    if (box.empty())
        return {};
    const Image fine = gaussianBlur(tone.image(), std::max(0.6, 0.009 * apart), box);
    const Image around = gaussianBlur(tone.image(), 0.07 * apart, box);
    const auto relief = [&](int x, int y) { return *fine.at(0, x, y) - 0.85F * *around.at(0, x, y); };
    const Image radii = generated(box, [&](int x, int y) {
        const Vec2 local = face.local(centreOf(x, y));
        return local.x * side > 0 ? opening.radiusOf(local) : 2;
    });

    std::vector<float> inside;
    for (int y = box.y; y < box.bottom(); ++y)
        for (int x = box.x; x < box.right(); ++x)
            if (*radii.at(0, x, y) < 1)
                inside.push_back(relief(x, y));
    const float darkest = quantile(inside, 0.03F), range = quantile(inside, 0.8F) - darkest;
    const float level = std::min(quantile(inside, 0.36F), darkest + 0.52F * range);
    const Image dark = generated(box, [&](int x, int y) {
        return std::min(0.5F, (level - relief(x, y)) / (range + 1)) - smoothstep(0.7F, 1.7F, *radii.at(0, x, y));
    });

    Rings rings;
    for (const Rings& patch : patchesOf(dark, std::max(2.0F, 0.0016F * apart * apart)))
        addFaired(patch, std::max(1.0F, 0.02F * apart), rings);
    return rings;
}

std::optional<Brow> browOf(const Face& face, float side, const Plane& tone)
{
    const float apart = face.eyeDistance();
    const Rect box = boxAround(face.place(0.54F * side, -0.25F), 0.55F * apart, tone.image().area().size());
    if (box.empty())
        return std::nullopt;
    const Plane soft(gaussianBlur(tone.image(), std::max(0.8, 0.025 * apart), box).movedTo(0, 0));
    const auto softTone = [&](Vec2 place) { return soft(place - Vec2(float(box.x), float(box.y))); };

    Arc best;
    float contrast = 0.02F;
    for (int height = 8; height <= 21; ++height) {
        for (int tilt = -3; tilt <= 3; ++tilt) {
            for (int bow = 1; bow <= 4; ++bow) {
                Arc arc = arcOf(face, side, 0.02F * float(height), 0.02F * float(tilt), 0.025F * float(bow), softTone);
                if (const float mean = meanOf(arc.contrasts); mean > contrast) {
                    contrast = mean;
                    best = std::move(arc);
                }
            }
        }
    }

    const std::vector<float> contrasts = smoothed(best.contrasts, 1.5F);
    const auto plain = [&](float value) { return value >= 0.3F * contrast; };
    const auto first = std::ranges::find_if(contrasts, plain) - contrasts.begin();
    const auto end = contrasts.rend() - std::find_if(contrasts.rbegin(), contrasts.rend(), plain);
    if (end - first < 7)
        return std::nullopt;
    Polyline path = resampled(smoothedCurve(std::span(best.points).subspan(first, end - first), 1));
    return path.size() < 4 ? std::nullopt : std::optional(Brow{std::move(path), contrast, apart});
}

PenStroke strokeOf(const Brow& brow, const Pen& pen)
{
    const float own = brow.eyeDistance * (0.045F + 0.03F * smoothstep(0.03F, 0.2F, brow.contrast));
    const float full = std::min(own, 6 * pen.width);
    const auto length = float(brow.path.size());
    PenStroke stroke{brow.path, std::vector(brow.path.size(), between(std::min(pen.width, full), full, pen.swell))};
    taperEnds(stroke, 0.15F * length, 0.65F * length, pen.taper);
    return stroke;
}

} // namespace gouache::ink
