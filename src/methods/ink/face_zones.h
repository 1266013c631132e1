#pragma once

#include "methods/ink/face.h"
#include "methods/ink/maps.h"

namespace gouache::ink {

/// What a place is part of. Each share runs from 0 to 1.
struct FaceParts {
    float face = 0;
    float feature = 0; ///< a line of an eye, the nose or the mouth
    float skin = 0;
    float beard = 0;
    float shine = 0; ///< the ridge of the nose, whose highlight is no outline
    float pen = 1;   ///< the width of lines, which is less in a small face
};

/// Says where the parts of faces lie, from their usual proportions.
class FaceZones {
public:
    FaceZones(std::vector<Face> faces, const Maps& maps);

    const std::vector<Face>& faces() const { return m_faces; }
    FaceParts operator()(Vec2 place) const { return m_faces.empty() ? FaceParts() : partsAt(place); }

    /// `depth` without the eyes and the brows, which are drawn in their own way.
    Plane withoutEyes(const Plane& depth) const;

private:
    FaceParts partsAt(Vec2 place) const;

    std::vector<Face> m_faces;
    TangentField m_tangent;
    Plane m_hairy;
};

} // namespace gouache::ink
