#include "masks/find/figure.h"

#include "masks/tiles.h"

#include <opencv2/core.hpp>

namespace gouache::masks {
namespace {

/// The usual distance between the eyes.
constexpr double eyesApart = 0.35;

/// Roughly how far a point lies inside an ellipse around the origin; negative outside it.
double depthInEllipse(double x, double y, double halfWidth, double halfHeight)
{
    return (1 - std::hypot(x / halfWidth, y / halfHeight)) * std::min(halfWidth, halfHeight);
}

} // namespace

// The cascades often take a face to be wider than it is, and its eyes give a second opinion.
Figure::Figure(const Face& face)
    : m_centre(face.centre.x, face.centre.y),
      m_unit(std::lerp(face.width, distance(face.leftEye, face.rightEye) / eyesApart, 0.3)),
      m_right(cv::normalize(cv::Vec2d(face.rightEye.x - face.leftEye.x, face.rightEye.y - face.leftEye.y))),
      m_neck(m_centre + cv::Point2d(-m_right.y, m_right.x) * (0.4 * m_unit))
{
}

Rect Figure::reach(Size photo) const
{
    return pixelsBetween({m_centre.x - 6 * m_unit, m_centre.y - 3 * m_unit},
                         {m_centre.x + 6 * m_unit, m_centre.y + 11 * m_unit}, photo);
}

double Figure::depthInFace(Point point) const
{
    const cv::Point2d at = inHead(point);
    // The jaw is narrower than the brow.
    return depthInEllipse(at.x * (1 + 0.25 * at.y), at.y - 0.04, 0.39, 0.55);
}

double Figure::odds(Point point) const
{
    const cv::Point2d head = inHead(point);
    const double inSkull = depthInEllipse(head.x, head.y + 0.1, 0.5, 0.68);
    // The body stays upright when the head tilts.
    const double x = std::abs(point.x - m_neck.x) / m_unit, y = (point.y - m_neck.y) / m_unit;
    const double inNeck = std::min({0.4 - x, y + 0.3, 1 - y});
    const double inBody = std::min({y - 0.45 * x, 1.3 - x, 8 - y});
    // Hair and clothes vary more than skulls do, and limbs most of all.
    const double doubt = 0.12 + 0.15 * std::clamp(y + 0.5, 0.0, 4.0);
    return std::max({inSkull, inNeck, inBody}) / doubt;
}

cv::Point2d Figure::inHead(Point point) const
{
    const cv::Point2d offset = (cv::Point2d(point.x, point.y) - m_centre) / m_unit;
    return {m_right.dot(offset), m_right.cross(offset)};
}

} // namespace gouache::masks
