#include "methods/ink/face_zones.h"

#include "methods/ink/images.h"

namespace gouache::ink {
namespace {

constexpr Face::Zone head{0, 0.35F, 1.5F, 1.9F};
constexpr Face::Zone oval{0, 0.35F, 0.9F, 1.3F};
constexpr Face::Zone lids{0.5F, -0.04F, 0.32F, 0.16F};
constexpr Face::Zone brows{0.55F, -0.33F, 0.45F, 0.15F};
constexpr Face::Zone ridge{0, 0.36F, 0.24F, 0.18F};
constexpr Face::Zone nostrils{0, 0.64F, 0.46F, 0.17F};
constexpr Face::Zone mouth{0, 1.2F, 0.58F, 0.3F};
constexpr Face::Zone jaw{0, 1.4F, 1, 0.7F};

} // namespace

FaceZones::FaceZones(std::vector<Face> faces, const Maps& maps)
    : m_faces(std::move(faces)), m_tangent(maps.tangent), m_hairy(blurred(maps.busy.image(), 2.5), 4)
{
}

FaceParts FaceZones::partsAt(Vec2 place) const
{
    FaceParts parts;
    for (const Face& face : m_faces) {
        const Vec2 local = face.local(place);
        const float nearHead = std::abs(local.x) < 1.8F ? head.shareOf(local) : 0;
        if (nearHead == 0)
            continue;
        // Lids and lips run across the face.
        const float level = smoothstep(0.6F, 0.85F, std::abs(m_tangent(place).dot(face.rightward())));
        const float feature = std::max({level * lids.shareOf(local), level * mouth.shareOf(local),
                                        std::max(0.55F, level) * nostrils.shareOf(local)});
        const float beard = jaw.shareOf(local) * smoothstep(0.2F, 0.45F, m_hairy(place)) * (1 - feature);
        const float inFace = oval.shareOf(local), apart = face.eyeDistance();
        parts.face = std::max(parts.face, inFace);
        parts.feature = std::max(parts.feature, feature);
        parts.skin = std::max(parts.skin, inFace * (1 - feature) * (1 - beard) * smoothstep(10, 70, apart));
        parts.beard = std::max(parts.beard, beard);
        parts.shine = std::max(parts.shine, ridge.shareOf(local));
        parts.pen = std::min(parts.pen, between(1.0F, std::clamp(apart / 90, 0.6F, 1.0F), nearHead));
    }
    return parts;
}

Plane FaceZones::withoutEyes(const Plane& depth) const
{
    if (m_faces.empty())
        return depth;
    Image kept(depth.image().area(), 1);
    kept.paste(depth.image());
    for (const Face& face : m_faces) {
        forDisc(kept.area().size(), face.place(0, 0), 1.2F * face.eyeDistance(), [&](int x, int y) {
            const Vec2 local = face.local(centreOf(x, y));
            *kept.at(0, x, y) *= (1 - brows.shareOf(local)) * smoothstep(0.9F, 1.4F, eyeOpening.radiusOf(local));
        });
    }
    return Plane(kept);
}

} // namespace gouache::ink
