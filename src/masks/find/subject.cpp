#include "masks/subject.h"

#include "core/samples.h"
#include "masks/appearance.h"
#include "masks/find/surroundings.h"
#include "masks/shapes.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
using namespace masks;
namespace {

constexpr int iterations = 5;

Surroundings surroundingsOf(const Photo& photo, Rect box)
{
    return {photo, box.grown(box.size().longEdge() / 6 + 2).within(photo.size())};
}

/// 0 at the middle of the box, 1 at the middle of each side and 1.26 in the corners.
double offCentre(Rect box, Point point)
{
    const double x = std::abs(point.x - box.centre().x) / box.width,
                 y = std::abs(point.y - box.centre().y) / box.height;
    return 2 * std::cbrt(x * x * x + y * y * y);
}

} // namespace

Mask selectSubject(const Photo& photo, Rect box, const Stop& stop)
{
    box = box.within(photo.size());
    if (box.empty())
        return Mask(photo.size());
    const Surroundings around = surroundingsOf(photo, box);
    CutProblem problem = around.problem();
    // The middle of a box is probably subject, and its corners are probably ground.
    for (int y = 0; y < problem.prior.rows; ++y) {
        for (int x = 0; x < problem.prior.cols; ++x) {
            const Point point = around.toPhoto(x, y);
            const bool inside = box.contains(int(point.x), int(point.y));
            const double off = offCentre(box, point);
            problem.prior(y, x) = inside ? float(1 - 1.3 * off * off) : -certain;
            problem.labels(y, x) = !inside || off > 1.05 ? 0 : off < 0.75 ? 255 : unknown;
        }
    }
    return around.refined(largeParts(grabCut(problem, iterations, stop)), stop);
}

Mask selectSubject(const Photo& photo, const std::vector<Point>& scribble, double width, const Stop& stop)
{
    std::vector<Point> points;
    Rect box;
    const double radius = width > 1 ? std::min<double>(width, photo.size().longEdge()) / 2 : 0.5;
    for (const Point point : scribble) {
        if (!isFinite(point))
            continue;
        points.push_back(point);
        box = box.united(pixelsAround(point, radius, photo.size()));
    }
    if (box.empty())
        return Mask(photo.size());

    // How far from the scribble the subject may reach.
    const int reach = std::max(int(box.size().longEdge() * 0.6), photo.size().longEdge() / 6) + 2;
    const Surroundings around(photo, box.grown(reach + reach / 8).within(photo.size()));
    CutProblem problem = around.problem();
    cv::Mat1b marked(problem.prior.size(), 0);
    const int thickness = std::max(1, int(2 * radius * around.scale()));
    for (size_t i = 0; i < points.size(); ++i)
        cv::line(marked, around.toCoarse(points[i == 0 ? 0 : i - 1]), around.toCoarse(points[i]), 255, thickness);

    cv::Mat1f away;
    cv::distanceTransform(~marked, away, cv::DIST_L2, cv::DIST_MASK_PRECISE);
    away /= reach * around.scale();
    double farthest = 0;
    cv::minMaxIdx(away, nullptr, &farthest);
    // The odds fall with the distance, and the ground is first learnt from the farthest places.
    problem.prior = 1 - 3 * away;
    problem.prior.setTo(-certain, away > 1);
    problem.prior.setTo(certain, marked);
    problem.labels.setTo(0, away > 0.6 * std::min(farthest, 1.0));
    problem.labels.setTo(255, marked);
    return around.refined(markedParts(grabCut(problem, iterations, stop), marked), stop);
}

Mask selectSubjectWithin(const Photo& photo, const std::vector<Point>& outline, const Stop& stop)
{
    std::vector<Point> points;
    std::ranges::copy_if(outline, std::back_inserter(points), isFinite);
    if (points.empty())
        return Mask(photo.size());
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(points, {}, &Point::y);
    const Rect box = pixelsBetween({left.x, top.y}, {right.x, bottom.y}, photo.size());
    if (box.empty())
        return Mask(photo.size());

    const Surroundings around = surroundingsOf(photo, box);
    CutProblem problem = around.problem();
    std::ranges::transform(points, points.begin(), [&](Point point) { return around.fromPhoto(point); });
    const Size size = sizeOf(problem.prior);
    const cv::Mat1b inside = lasso(size, points).samples(Rect::of(size)) > 127;
    cv::Mat1f depth = depthIn(inside);
    double deepest = 0;
    cv::minMaxIdx(depth, nullptr, &deepest);
    depth /= std::clamp<double>(deepest, 1, size.longEdge());
    // An outline keeps closer to its subject than a box does, so only its rim is probably ground.
    problem.prior = cv::min(5 * depth - 0.5, 1.0);
    problem.prior.setTo(-certain, ~inside);
    problem.labels.setTo(0, ~inside);
    problem.labels.setTo(255, depth > 0.25);
    return around.refined(largeParts(grabCut(problem, iterations, stop)), stop);
}

} // namespace gouache
