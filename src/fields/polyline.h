#pragma once

#include <opencv2/core/types.hpp>

#include <cmath>
#include <span>
#include <vector>

// Curves as points that lie about one pixel apart, so that a count of points is a length.
namespace gouache {

/// A position or a direction. As for Point, the centre of the first pixel is (0.5, 0.5), and y runs down.
using Vec2 = cv::Point2f;
using Polyline = std::vector<Vec2>;
using PolylineView = std::span<const Vec2>;

inline float lengthOf(Vec2 vector)
{
    return std::sqrt(vector.dot(vector));
}

/// Of length 1, unless it is zero.
inline Vec2 unitVector(Vec2 vector)
{
    return vector * (1 / (lengthOf(vector) + 1e-9F));
}

/// Turned to the right by a right angle.
inline Vec2 across(Vec2 vector)
{
    return {-vector.y, vector.x};
}

/// The direction at each point, taken over three points on either side.
std::vector<Vec2> headingsOf(PolylineView line);

/// The same curve with its points exactly one pixel apart. Less than a pixel of its end is lost.
Polyline resampled(PolylineView line);

/// The same curve within 0.03 pixels, with as few points as that takes. They are no longer evenly spaced.
Polyline simplified(const Polyline& line);

/// A Gaussian blur of values along a curve, which are mirrored at its ends.
std::vector<float> smoothed(std::span<const float> values, float sigma);
std::vector<Vec2> smoothed(std::span<const Vec2> values, float sigma);

/// A Gaussian blur of the curve itself. Its ends stay where they are.
Polyline smoothedCurve(PolylineView line, float sigma);

/// Calms a curve without shrinking it: long arcs are smoothed by up to 2.5 sigma, and corners by only 0.3 sigma.
Polyline faired(PolylineView line, float sigma);

} // namespace gouache
