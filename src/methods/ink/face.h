#pragma once

#include "methods/ink/plane.h"

namespace gouache::ink {

/// Places in a face, measured in eye distances from the point between the eyes: u to the right, v down.
class Face {
public:
    /// An ellipse at (u, v), and its mirror image at (-u, v).
    struct Zone {
        float u = 0;
        float v = 0;
        float halfWidth = 0;
        float halfHeight = 0;

        /// 1 on the ellipse.
        float radiusOf(Vec2 local) const
        {
            return lengthOf({(std::abs(local.x) - u) / halfWidth, (local.y - v) / halfHeight});
        }
        /// 1 inside and 0 outside, with a soft edge.
        float shareOf(Vec2 local) const { return smoothstep(1.2F, 0.8F, radiusOf(local)); }
    };

    Face(Vec2 leftEye, Vec2 rightEye)
        : m_middle((leftEye + rightEye) / 2), m_right(unitVector(rightEye - leftEye)),
          m_apart(lengthOf(rightEye - leftEye))
    {
    }

    float eyeDistance() const { return m_apart; }
    Vec2 rightward() const { return m_right; }

    Vec2 place(float u, float v) const { return m_middle + (m_right * u + across(m_right) * v) * m_apart; }
    Vec2 local(Vec2 place) const
    {
        return Vec2(m_right.dot(place - m_middle), across(m_right).dot(place - m_middle)) / m_apart;
    }
    /// `side` is -1 for the left of the picture and 1 for the right.
    Vec2 eye(float side) const { return place(side / 2, 0); }

private:
    Vec2 m_middle;
    Vec2 m_right;
    float m_apart;
};

inline constexpr Face::Zone eyeOpening{0.5F, 0, 0.26F, 0.11F};

/// The faces whose eyes a mask shows: each pair of like patches that lie side by side, about as eyes do.
/// Each eye is then moved onto its iris in `tone`.
std::vector<Face> facesIn(const Image& eyes, const Plane& tone);

} // namespace gouache::ink
