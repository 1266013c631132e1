#include "methods/ink/evidence.h"

#include "methods/ink/along.h"

namespace gouache::ink {

float Evidence::focus(Vec2 place) const
{
    const float margin =
        std::min({place.x, place.y, float(maps.size.width) - place.x, float(maps.size.height) - place.y});
    const float weight = m_leaveOutBlur * (1 - 0.7F * salience(place));
    return between(1.0F, maps.sharpness(place), weight) * smoothstep(2.5F, 8.5F, margin);
}

float Evidence::contour(Vec2 place) const
{
    const FaceParts parts = faces(place);
    const float sharp = maps.sharp(place), broad = maps.broad.nearest(place), texture = maps.texture.nearest(place);

    // On a soft ramp of shading, sharp is 0.45 of broad. Such a ramp counts only if it is strong.
    const float crisp = std::min(sharp, (sharp - 0.45F * broad) / 0.55F) - 0.6F * texture;
    float contrast = std::max({0.0F, crisp, broad - 10 - 0.2F * texture});
    // The rim of a highlight counts for less, and a dark line for more.
    const float glint = maps.glint.nearest(place) + 100 * parts.shine;
    contrast = std::max(0.35F * contrast, contrast - 0.4F * glint);
    contrast += 10 * std::max(0.0F, maps.depth.nearest(place) - 0.05F);
    // Faint lines on skin make a face look old.
    contrast = std::max(0.0F, contrast - 8 * parts.skin * smoothstep(30, 10, contrast));
    contrast *= 1 + parts.feature * (0.6F - 1.2F * maps.busy.nearest(place));
    contrast = std::max(contrast, 1.2F * parts.beard * std::min(sharp, 10.0F));

    contrast *= std::max(focus(place), parts.feature);
    return contrast / (contrast + 16);
}

float Evidence::valley(Vec2 place, Vec2 heading) const
{
    const FaceParts parts = faces(place);
    const float depth = maps.depth(place);
    const float deep = smoothstep(0.1F, 0.55F, depth * (1 + 0.3F * parts.feature - 0.45F * parts.skin));
    if (deep == 0)
        return 0;

    const Vec2 normal = across(heading);
    float rim = 0;
    for (const float offset : {-5.0F, -2.5F, 0.0F, 2.5F, 5.0F})
        rim = std::max(rim, maps.sharp.nearest(place + normal * offset));
    // A dark that is still deep far to one side is a shape, and gets an outline instead.
    const auto beside = [&](float side) {
        return std::min(maps.depth.nearest(place + normal * (4 * side)),
                        maps.depth.nearest(place + normal * (8 * side)));
    };
    const float narrow = smoothstep(0.9F, 0.6F, std::max(beside(1), beside(-1)) / std::max(0.1F, depth));
    const float trust = focus(place) * smoothstep(2, 14, rim) * (1 - 0.4F * maps.busy.nearest(place)) * narrow;
    return deep * between(trust, 1.0F, parts.feature);
}

float Evidence::along(PolylineView path, float FaceParts::*part) const
{
    return meanAlong(path, [&](Vec2 place) { return faces(place).*part; });
}

} // namespace gouache::ink
