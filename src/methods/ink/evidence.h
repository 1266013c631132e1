#pragma once

#include "methods/ink/sketch.h"

namespace gouache::ink {

/// How strongly the picture asks for a line at a place, from 0 to 1.
class Evidence {
public:
    /// `salience` may be empty. `leaveOutBlur` is the setting `focus`.
    Evidence(const Sketch& sketch, const Image& salience, float leaveOutBlur)
        : maps(sketch.maps), faces(sketch.faces), m_salience(salience.empty() ? Plane() : Plane(salience)),
          m_leaveOutBlur(leaveOutBlur)
    {
    }

    float salience(Vec2 place) const { return m_salience.empty() ? 0 : m_salience.nearest(place); }
    /// 0 in what is left out as blurred, and along the frame.
    float focus(Vec2 place) const;

    float contour(Vec2 place) const;
    float valley(Vec2 place, Vec2 heading) const;

    /// The mean of one part of the faces along a path.
    float along(PolylineView path, float FaceParts::*part) const;
    /// Whether a path draws an eye, the nose or the mouth.
    bool isFeature(PolylineView path) const { return along(path, &FaceParts::feature) > 0.3F; }

    const Maps& maps;
    const FaceZones& faces;

private:
    Plane m_salience;
    float m_leaveOutBlur;
};

} // namespace gouache::ink
