#include "masks/automatic.h"

#include "core/samples.h"
#include "masks/appearance.h"
#include "masks/find/cascade.h"
#include "masks/shapes.h"
#include "masks/subject.h"
#include "masks/thumbnail.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

#include <array>
#include <span>

namespace gouache {
using namespace masks;
namespace {

/// How far lashes reach beyond the lids, in half widths of the eye.
constexpr double lashes = 0.28;

/// Two lids that meet in two corners.
struct Eye {
    cv::Point2d centre; ///< midway between the corners
    double halfWidth = 1;
    double angle = 0;
    double upper = 0; ///< how far each lid arches, as a share of halfWidth
    double lower = 0;
    double score = -1e9;

    /// Along the line of the corners and down from it, in half widths.
    cv::Point2d local(cv::Point2d point) const
    {
        const cv::Point2d way(std::cos(angle), std::sin(angle)), offset = (point - centre) / halfWidth;
        return {way.dot(offset), way.cross(offset)};
    }
};

/// A lid's height from corner (-1) to corner (1): blunter than a parabola, more pointed than an ellipse.
double arch(double along)
{
    return std::pow(std::max(0.0, 1 - along * along), 0.75);
}

/// Finds lids by their lashes or their dark rim, beyond which the picture grows lighter.
class LidFinder {
public:
    /// For eyes of about that half width, near `centre`.
    LidFinder(const Photo& photo, cv::Point2d centre, double halfWidth)
        : m_area(pixelsAround({centre.x, centre.y}, 2.5 * halfWidth, photo.size()))
    {
        if (m_area.empty())
            return;
        const int edge = std::max(1, int(m_area.size().longEdge() * pixels / halfWidth));
        // Of the three channels, red shows skin lightest beside the eye.
        cv::Mat1f light, across, down;
        cv::extractChannel(cv::Mat3f(thumbnail(photo, m_area, edge)), light, 0);
        light = resized(light, toCv(m_area.size().withLongEdge(edge)));
        // In logarithms, an edge is as strong in dark skin or in shade as in the light.
        cv::log(smoothed(light, 1) + 16, light);
        cv::Sobel(light, across, CV_32F, 1, 0, 3, 1.0 / 8);
        cv::Sobel(light, down, CV_32F, 0, 1, 3, 1.0 / 8);
        cv::merge(std::vector<cv::Mat>{across, down}, m_slopes);
        m_scale = double(edge) / m_area.size().longEdge();
    }

    /// The eye with these corners whose lids, of the heights on offer, are plainest.
    Eye withLids(Eye eye, std::span<const double> uppers, std::span<const double> lowers) const
    {
        const auto plainest = [&](std::span<const double> heights, int side) {
            std::pair best(-1e9, 0.0);
            for (const double height : heights)
                best = std::max(best, {contrast(eye, side * height), height});
            return best;
        };
        const auto above = plainest(uppers, -1), below = plainest(lowers, 1);
        eye.upper = above.second;
        eye.lower = below.second;
        eye.score = (above.first + below.first) / 2;
        return eye;
    }

private:
    /// To an eye's half width.
    static constexpr double pixels = 16;
    static constexpr int samples = 14;
    /// A slope this steep counts half as much as the steepest.
    static constexpr double faint = 0.05;

    /// From -1 to 1: how steadily the picture lightens across a lid of that height, which is negative for the upper.
    double contrast(const Eye& eye, double height) const
    {
        static const auto lid = [] {
            std::array<cv::Point2d, samples + 1> points;
            for (int i = 0; i <= samples; ++i) {
                const double along = std::sin((2.0 * i / samples - 1) * 1.2) / std::sin(1.2);
                points[i] = {along, arch(along)};
            }
            return points;
        }();
        const cv::Point2d right = cv::Point2d(std::cos(eye.angle), std::sin(eye.angle)) * (eye.halfWidth * m_scale);
        const cv::Point2d up = cv::Point2d(-right.y, right.x) * height;
        const cv::Point2d origin = (eye.centre - cv::Point2d(m_area.x, m_area.y)) * m_scale;
        double sum = 0;
        for (int i = 0; i < samples; ++i) {
            const cv::Point2d middle = (lid[i] + lid[i + 1]) / 2, step = lid[i + 1] - lid[i];
            const cv::Point2d at = origin + right * middle.x + up * middle.y, way = right * step.x + up * step.y;
            if (at.x < 0 || at.y < 0 || at.x >= m_slopes.cols || at.y >= m_slopes.rows)
                continue;
            const cv::Vec2f slope = m_slopes(int(at.y), int(at.x));
            const double outward = way.cross({slope[0], slope[1]}) / std::sqrt(way.dot(way));
            sum += outward / (std::sqrt(slope.dot(slope)) + faint);
        }
        return (height < 0 ? -sum : sum) / samples;
    }

    Rect m_area;
    cv::Mat2f m_slopes;
    double m_scale = 1;
};

/// The human eye near a guess at its corners. Where the lids are faint, it stays near the guess.
Eye humanEye(const Photo& photo, const Eye& guess)
{
    constexpr std::array uppers{0.37, 0.44, 0.51, 0.58};
    constexpr std::array lowers{0.3, 0.37, 0.44};
    const LidFinder finder(photo, guess.centre, guess.halfWidth);
    constexpr double pull = 4, turn = 0.1;
    Eye best = guess;
    for (int y = -5; y <= 5; ++y) {
        for (int x = -5; x <= 5; ++x) {
            for (const double angle : {-turn, 0.0, turn}) {
                const cv::Point2d offset = cv::Point2d(x, y) / 16;
                const Eye corners{guess.centre + offset * guess.halfWidth, guess.halfWidth, guess.angle + angle};
                Eye eye = finder.withLids(corners, uppers, lowers);
                eye.score -= pull * (offset.dot(offset) + angle * angle);
                if (eye.score > best.score)
                    best = eye;
            }
        }
    }
    return best;
}

/// The plainest eye of any shape and about that half width around the point.
Eye anyEye(const Photo& photo, cv::Point2d point, double halfWidth)
{
    constexpr std::array heights{0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0};
    const LidFinder finder(photo, point, halfWidth);
    Eye best;
    for (int y = -6; y <= 6; ++y) {
        for (int x = -6; x <= 6; ++x) {
            for (int turn = -3; turn <= 3 && x * x + y * y <= 36; ++turn) {
                const Eye corners{point + cv::Point2d(x, y) * (halfWidth / 10), halfWidth, turn * 0.25};
                Eye eye = finder.withLids(corners, heights, heights);
                // A click is likelier near the middle of an eye than near its lids.
                const cv::Point2d at = eye.local(point);
                const double across = (2 * at.y + eye.upper - eye.lower) / (eye.upper + eye.lower);
                eye.score -= 0.3 * (at.x * at.x + across * across);
                if (eye.score > best.score)
                    best = eye;
            }
        }
    }
    return best;
}

/// A guess at the corners of the human eye that OpenCV's cascade sees at the point.
std::optional<Eye> cascadeEyeAt(const Photo& photo, Point point, const Stop& stop)
{
    constexpr int pixels = 80;
    const Cascade cascade("eye");
    std::optional<Eye> eye;
    int votes = 5;
    for (int halves = 1; photo.size().longEdge() >> halves >= 16 && halves < 7; ++halves) {
        stop.throwIfRequested();
        const Rect area = pixelsAround(point, photo.size().longEdge() >> halves, photo.size());
        const double scale = double(pixels) / (photo.size().longEdge() >> halves);
        const cv::Size size = toCv(area.size().withLongEdge(std::max(1, int(area.size().longEdge() * scale))));
        cv::Mat1b grey;
        cv::cvtColor(resized(thumbnail(photo, area, 2 * pixels), size), grey, cv::COLOR_RGB2GRAY);
        const cv::Point2d at((point.x - area.x) * scale, (point.y - area.y) * scale);
        for (const Cascade::Find& find : cascade.find(grey, pixels * 3 / 10, pixels, 1.1)) {
            if (find.votes > votes && cv::norm(find.centre - at) < 0.25 * find.width) {
                votes = find.votes;
                eye = Eye{cv::Point2d(area.x, area.y) + find.centre / scale, 0.38 * find.width / scale};
            }
        }
    }
    return eye;
}

/// Full over the eye and a margin for its lashes, in half widths, and fading just beyond them.
Mask maskOf(const Eye& eye, double margin, Size size, const Stop& stop)
{
    const double fade = std::max(0.25, 1.5 / eye.halfWidth);
    const double length = 1 + 1.2 * margin;
    const auto shareAt = [&](cv::Point2d point) {
        const cv::Point2d at = eye.local(point);
        const double height = (at.y < 0 ? eye.upper : eye.lower) + margin;
        // Zero on the arch, and divided by its gradient to give a distance.
        const double x = at.x / length, y = std::abs(at.y) / height, root = std::cbrt(y);
        const double slope = std::hypot(2 * x / length, 4 * root / (3 * height));
        return eased(0.5 + (1 - x * x - y * root) / (slope + 1e-9) / fade);
    };
    const Rect bounds = pixelsAround({eye.centre.x, eye.centre.y}, (length + fade) * eye.halfWidth, size);
    const auto make = [&](int, Rect tile) -> Mask::TilePtr {
        const Rect part = tile.intersected(bounds);
        if (part.empty())
            return nullptr;
        cv::Mat1b levels(tile.height, tile.width, uint8_t(0));
        for (int y = part.y; y < part.bottom(); ++y)
            for (int x = part.x; x < part.right(); ++x)
                levels(y - tile.y, x - tile.x) = levelOf(shareAt({x + 0.5, y + 0.5}));
        return tileOf(levels);
    };
    return maskFromTiles(size, make, stop);
}

} // namespace

Mask eyesArea(const Photo& photo, const Faces& faces, const Stop& stop)
{
    Mask mask(photo.size());
    for (const Face& face : faces) {
        const cv::Point2d left(face.leftEye.x, face.leftEye.y), right(face.rightEye.x, face.rightEye.y);
        const double halfWidth = 0.225 * cv::norm(right - left), angle = std::atan2(right.y - left.y, right.x - left.x);
        for (const cv::Point2d centre : {left, right}) {
            const cv::Point2d down = cv::Point2d(-std::sin(angle), std::cos(angle)) * halfWidth * 0.1;
            const Eye eye = humanEye(photo, {centre + down, halfWidth, angle});
            mask = combine(mask, maskOf(eye, lashes, photo.size(), stop), Combine::Add);
        }
    }
    return mask;
}

Mask selectEye(const Photo& photo, Point point, const Stop& stop)
{
    if (!isFinite(point) || pixelsAround(point, 0.5, photo.size()).empty())
        return Mask(photo.size());
    // The outline of a human iris is plainer than that of the lids, so only the cascade can tell such an eye's size.
    if (const std::optional<Eye> guess = cascadeEyeAt(photo, point, stop))
        return maskOf(humanEye(photo, *guess), lashes, photo.size(), stop);

    constexpr double step = 1.12;
    const double least = std::max(4.0, photo.size().longEdge() / 200.0), most = photo.size().longEdge() / 6.0;
    Eye best;
    for (int i = 0; i < std::log(most / least) / std::log(step); ++i) {
        stop.throwIfRequested();
        Eye eye = anyEye(photo, {point.x, point.y}, least * std::pow(step, i));
        // The larger of two plain outlines is the eye, and the smaller its pupil.
        eye.score *= std::pow(eye.halfWidth, 0.05);
        if (eye.score > best.score)
            best = eye;
    }
    return best.score > 0 ? maskOf(best, lashes / 2, photo.size(), stop) : Mask(photo.size());
}

} // namespace gouache
