#pragma once

#include "masks/automatic.h"

namespace gouache::masks {

/// Where a person of usual proportions would be, given the face. Lengths are in widths of the face's square.
class Figure {
public:
    explicit Figure(const Face& face);

    /// All that the person may reach, and some ground.
    Rect reach(Size photo) const;
    /// How far a point lies inside the oval of the face; negative outside it.
    double depthInFace(Point point) const;
    /// The log odds that a point is part of the person.
    double odds(Point point) const;

private:
    /// From the middle of the face, and turned with the head.
    cv::Point2d inHead(Point point) const;

    cv::Point2d m_centre;
    double m_unit;
    cv::Point2d m_right;
    cv::Point2d m_neck;
};

} // namespace gouache::masks
