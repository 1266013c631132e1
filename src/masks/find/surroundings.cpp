#include "masks/find/surroundings.h"

#include "core/samples.h"
#include "masks/appearance.h"
#include "masks/matte.h"
#include "masks/thumbnail.h"

#include <opencv2/imgproc.hpp>

namespace gouache::masks {
namespace {

cv::Mat4f looksOf(const cv::Mat3b& colors, cv::Size size, double textureSigma)
{
    constexpr double textureWeight = 10;
    const cv::Mat grain = smoothed(texture(colors, size), textureSigma) * textureWeight;
    cv::Mat4f looks;
    cv::merge(std::vector<cv::Mat>{opponentColors(resized(colors, size)), grain}, looks);
    return looks;
}

/// The connected parts of `labels` for which keep(part) holds.
cv::Mat1b keptParts(const cv::Mat1b& labels, const std::function<bool(const cv::Mat&)>& keep)
{
    cv::Mat1i parts;
    const int count = cv::connectedComponents(labels, parts);
    cv::Mat1b kept(labels.size(), 0);
    for (int number = 1; number < count; ++number)
        if (const cv::Mat part = parts == number; keep(part))
            kept |= part;
    return kept;
}

/// An eye or a button looks unlike the rest of a subject, but belongs to it.
cv::Mat1b withoutSmallHoles(const cv::Mat1b& subject)
{
    const int largest = cv::countNonZero(subject) / 100;
    return ~keptParts(~subject, [&](const cv::Mat& hole) { return cv::countNonZero(hole) > largest; });
}

} // namespace

Surroundings::Surroundings(const Photo& photo, Rect area, Edges edges)
    : m_photo(photo), m_area(area), m_colors(thumbnail(photo, area, edges.fine)),
      m_coarse(toCv(area.size().withLongEdge(std::min(edges.coarse, area.size().longEdge()))))
{
}

double Surroundings::scale() const
{
    return double(std::max(m_coarse.width, m_coarse.height)) / m_area.size().longEdge();
}

Point Surroundings::toPhoto(int x, int y) const
{
    return {m_area.x + (x + 0.5) * m_area.width / m_coarse.width,
            m_area.y + (y + 0.5) * m_area.height / m_coarse.height};
}

Point Surroundings::fromPhoto(Point point) const
{
    return {(point.x - m_area.x) / m_area.width * m_coarse.width,
            (point.y - m_area.y) / m_area.height * m_coarse.height};
}

cv::Point Surroundings::toCoarse(Point point) const
{
    const Point at = fromPhoto(point);
    return {int(std::clamp(at.x, 0.0, m_coarse.width - 1.0)), int(std::clamp(at.y, 0.0, m_coarse.height - 1.0))};
}

cv::Mat1f Surroundings::sampled(const std::function<double(Point)>& measure) const
{
    cv::Mat1f values(m_coarse);
    for (int y = 0; y < values.rows; ++y)
        for (int x = 0; x < values.cols; ++x)
            values(y, x) = float(measure(toPhoto(x, y)));
    return values;
}

CutProblem Surroundings::problem() const
{
    return {looksOf(m_colors, m_coarse, 1), cv::Mat1f(m_coarse, 0), cv::Mat1b(m_coarse, unknown)};
}

Mask Surroundings::refined(const cv::Mat1b& coarse, const Stop& stop) const
{
    const double ratio = double(m_colors.cols) / m_coarse.width;
    // From -1 well outside the outline to 1 well inside it.
    const cv::Mat1f inward = resized(smoothed(cv::Mat1f(withoutSmallHoles(coarse)) / 127.5 - 1, 1.2), m_colors.size());
    CutProblem band{looksOf(m_colors, m_colors.size(), ratio / 2), inward * 3, inward > 0};
    band.prior.setTo(certain, inward > 0.97);
    band.prior.setTo(-certain, inward < -0.97);
    const Matte::Fit fit{.radius = 3, .noise = 8, .contrast = 1.3F, .strands = sizeOf(m_colors).longEdge() / 32};
    return Matte(m_photo, m_area, m_colors, grabCut(band, 1, stop), fit).mask(stop);
}

Mask Surroundings::feathered(const cv::Mat1b& coarse, double sigma, const Stop& stop) const
{
    const cv::Mat1b grown = depthIn(withoutSmallHoles(coarse)) > -sigma * scale();
    const cv::Mat1b soft = resized(smoothed(grown, sigma * scale()), m_colors.size());
    return Matte(m_photo, m_area, m_colors, soft, {.radius = 2, .noise = 40, .contrast = 1.15F}).mask(stop);
}

cv::Mat1b largeParts(const cv::Mat1b& subject)
{
    const int least = cv::countNonZero(subject) / 20;
    return keptParts(subject, [&](const cv::Mat& part) { return cv::countNonZero(part) > least; });
}

cv::Mat1b markedParts(const cv::Mat1b& subject, const cv::Mat1b& marked)
{
    return keptParts(subject, [&](const cv::Mat& part) { return cv::countNonZero(part & marked) > 0; });
}

} // namespace gouache::masks
