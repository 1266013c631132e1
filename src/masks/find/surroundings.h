#pragma once

#include "core/mask.h"
#include "core/photo.h"
#include "masks/find/grabcut.h"

#include <functional>

namespace gouache::masks {

/// The part of the photo that a subject is cut from, and enough around it to learn the ground.
/// The subject is found among coarse pixels, and its outline is traced again among finer ones.
class Surroundings {
public:
    /// The most pixels along the long edge.
    struct Edges {
        int coarse;
        int fine;
    };

    /// The photo has to outlive this.
    Surroundings(const Photo& photo, Rect area, Edges edges = {.coarse = 224, .fine = 768});

    /// The fine pixels.
    const cv::Mat3b& colors() const { return m_colors; }

    /// Coarse pixels to one of the photo's.
    double scale() const;
    Point toPhoto(int x, int y) const;
    Point fromPhoto(Point point) const;
    /// The nearest coarse pixel.
    cv::Point toCoarse(Point point) const;

    /// A measure of the photo's points, for each coarse pixel.
    cv::Mat1f sampled(const std::function<double(Point)>& measure) const;
    /// With nothing known yet.
    CutProblem problem() const;

    /// Cuts again in a band along the coarse outline, and fits the result to the photo.
    Mask refined(const cv::Mat1b& coarse, const Stop& stop) const;
    /// Widens and blurs the coarse outline by `sigma` of the photo's pixels, so that it fades mostly outside.
    Mask feathered(const cv::Mat1b& coarse, double sigma, const Stop& stop) const;

private:
    const Photo& m_photo;
    Rect m_area;
    cv::Mat3b m_colors;
    cv::Size m_coarse;
};

/// The connected parts of a subject that hold more than a twentieth of it.
cv::Mat1b largeParts(const cv::Mat1b& subject);

/// Those that touch a marked pixel.
cv::Mat1b markedParts(const cv::Mat1b& subject, const cv::Mat1b& marked);

} // namespace gouache::masks
