#include "masks/automatic.h"

#include "core/samples.h"
#include "masks/appearance.h"
#include "masks/find/figure.h"
#include "masks/find/salience.h"
#include "masks/find/surroundings.h"
#include "masks/shapes.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

// The weights of the cues are empirical. All are in log odds for the subject.
namespace gouache {
using namespace masks;
namespace {

constexpr Surroundings::Edges subjectEdges{.coarse = 160, .fine = 768};

/// The geodesic distance of each pixel: the least sum of a starting cost and the changes of colour on the way from
/// there. Grain and slow shading cost nothing.
cv::Mat1f geodesicDistances(const cv::Mat4f& looks, cv::Mat1f costs)
{
    constexpr float grain = 0.8F;
    const cv::Vec4f weights(1, 0.5F, 0.5F, 0);
    const cv::Rect whole({}, looks.size());
    for (const int way : {1, -1, 1, -1, 1, -1}) {
        for (int i = 0; i < whole.area(); ++i) {
            const int index = way > 0 ? i : whole.area() - 1 - i;
            const cv::Point at(index % whole.width, index / whole.width);
            for (const cv::Point other : {at - cv::Point(way, 0), at - cv::Point(0, way)}) {
                if (whole.contains(other)) {
                    const auto change = float(cv::norm((looks(at) - looks(other)).mul(weights)));
                    costs(at) = std::min(costs(at), costs(other) + std::max(0.0F, change - grain));
                }
            }
        }
    }
    return costs;
}

/// For what is as sharp as the faces, and against what is blurred. It says nothing where the ground is sharp too.
cv::Mat focusCue(const Surroundings& around, const cv::Mat1b& faces, const cv::Mat1b& ground)
{
    const cv::Mat1f sharp = sharpness(around.colors(), faces.size());
    const double ofFaces = cv::mean(sharp, faces)[0], ofGround = cv::mean(sharp, ground)[0];
    return (cv::min(sharp / std::max(ofFaces, 0.2), 1.0) - 0.5) * 8 * eased((ofFaces - ofGround - 0.2) / 0.4);
}

/// Cuts out the people whose usual shape has these odds.
cv::Mat1b cutPeople(const Surroundings& around, const cv::Mat1f& shape, const cv::Mat1b& faces, const Stop& stop)
{
    CutProblem problem = around.problem();
    // The top and the sides. Nearly every sitter reaches the bottom.
    cv::Mat1f frame(shape.size(), 1);
    if (frame.cols > 2)
        frame(cv::Rect(1, 1, frame.cols - 2, frame.rows - 1)) = 0;
    double least = 0;
    cv::minMaxIdx(shape, &least);
    const double unlikely = std::max(-1.5, least);
    const cv::Mat1b ground = shape <= std::max(-1.5, least / 2);

    // What no edge parts from the frame is ground (Wei et al., "Geodesic Saliency Using Background Priors"), and
    // what none parts from the middle of the figure is subject. In a busy ground it takes stronger edges.
    const cv::Mat1f fromFrame = geodesicDistances(problem.looks, 10 * cv::max(shape - unlikely, 0) + 30 * (1 - frame));
    const cv::Mat1f fromFigure = geodesicDistances(problem.looks, 30 * cv::max(1 - shape, 0));
    const double plainEdge = 5, groundEdge = 4 + 0.6 * cv::mean(fromFrame, ground)[0];
    const cv::Mat joined = 1.5 + 4 * plainEdge / (fromFigure + plainEdge) - 6 * groundEdge / (fromFrame + groundEdge);
    const cv::Mat1f odds = cv::max(cv::min(shape, 5), -3) + joined + focusCue(around, faces, ground);

    // Long hair lies outside the usual shape, and must not be learnt as ground.
    problem.labels.setTo(0, (odds < -1) & ((fromFrame < groundEdge / 4) | (shape < -3.5)));
    problem.labels.setTo(255, odds > 2.2);
    // An outline that runs along the frame costs nothing, which would draw the subject out to it.
    problem.prior = odds - 40 * frame.mul(cv::min(cv::max(0.5 - shape, 0), 1));
    problem.prior.setTo(certain, faces);
    return markedParts(grabCut(problem, 1, stop), faces);
}

Mask people(const Photo& photo, const Faces& faces, const Stop& stop)
{
    const double largest = std::ranges::max(faces, {}, &Face::width).width;
    std::vector<Figure> figures;
    Rect area;
    for (const Face& face : faces) {
        // Much smaller faces belong to the background.
        if (face.width > largest / 3)
            area = area.united(figures.emplace_back(face).reach(photo.size()));
    }
    if (area.empty())
        return Mask(photo.size());
    const Surroundings around(photo, area, subjectEdges);
    const auto most = [&](double (Figure::*measure)(Point) const) {
        return around.sampled([&](Point point) {
            double value = -certain;
            for (const Figure& figure : figures)
                value = std::max(value, (figure.*measure)(point));
            return value;
        });
    };
    return around.refined(cutPeople(around, most(&Figure::odds), most(&Figure::depthInFace) > 0.1, stop), stop);
}

Mask whatStandsOut(const Photo& photo, const Stop& stop)
{
    const Surroundings around(photo, Rect::of(photo.size()), subjectEdges);
    CutProblem problem = around.problem();
    const cv::Mat1b salience = roughSalience(around.colors(), problem.prior.size(), stop);
    problem.prior = (cv::Mat1f(salience) / 127.5 - 1) * 1.5;
    problem.labels.setTo(0, salience < 32);
    problem.labels.setTo(255, salience > 160);
    return around.refined(largeParts(grabCut(problem, 3, stop)), stop);
}

/// The usual oval, drawn to the hairline and the jaw where they are near.
Mask faceArea(const Photo& photo, const Face& face, const Stop& stop)
{
    const Rect area = pixelsAround(face.centre, 0.9 * face.width, photo.size());
    if (area.empty())
        return Mask(photo.size());
    const Figure figure(face);
    const Surroundings around(photo, area, {.coarse = 96, .fine = 320});
    const cv::Mat1f depth = around.sampled([&](Point point) { return figure.depthInFace(point); });
    CutProblem problem = around.problem();
    problem.labels.setTo(0, depth < -0.05);
    problem.labels.setTo(255, depth > 0.08);
    problem.prior = 60 * depth;
    problem.prior.setTo(certain, depth > 0.13);
    problem.prior.setTo(-certain, depth < -0.1);
    return around.feathered(largeParts(grabCut(problem, 1, stop)), 0.03 * face.width, stop);
}

} // namespace

Mask subjectArea(const Photo& photo, const Faces& faces, const Stop& stop)
{
    return faces.empty() ? whatStandsOut(photo, stop) : people(photo, faces, stop);
}

Mask facesArea(const Photo& photo, const Faces& faces, const Stop& stop)
{
    Mask mask(photo.size());
    for (const Face& face : faces)
        mask = combine(mask, faceArea(photo, face, stop), Combine::Add);
    return mask;
}

} // namespace gouache
