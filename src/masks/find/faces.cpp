#include "masks/automatic.h"

#include "core/parallel.h"
#include "masks/find/cascade.h"
#include "masks/thumbnail.h"
#include "masks/tiles.h"

#include <opencv2/imgproc.hpp>

#include <numbers>
#include <optional>

namespace gouache {
using namespace masks;
namespace {

constexpr double degree = std::numbers::pi / 180;

constexpr const char* faceCascade = "frontalface_alt2";
constexpr const char* otherFaceCascade = "frontalface_alt";
constexpr const char* lenientFaceCascade = "frontalface_default";

/// An upright grey picture of a turned part of the photo.
struct View {
    Point centre;
    double angle = 0; ///< of the view's rows in the photo, clockwise
    double scale = 1; ///< the photo's pixels to one of the view's
    cv::Size size;

    Point toPhoto(cv::Point2d point) const
    {
        const double x = (point.x - size.width / 2.0) * scale, y = (point.y - size.height / 2.0) * scale;
        return {centre.x + x * std::cos(angle) - y * std::sin(angle),
                centre.y + x * std::sin(angle) + y * std::cos(angle)};
    }
};

/// An area of the photo in grey, to take views from.
class GreyArea {
public:
    GreyArea(const Photo& photo, Rect area, int edge) : m_area(area)
    {
        cv::cvtColor(thumbnail(photo, area, edge), m_grey, cv::COLOR_RGB2GRAY);
    }

    /// With shadows lifted, which the cascades need for dark skin and hard light.
    GreyArea lifted() const
    {
        cv::Mat1b curve(1, 256);
        for (int level = 0; level < 256; ++level)
            curve(level) = levelOf(std::log1p(level / 8.0) / std::log1p(255 / 8.0));
        GreyArea result = *this;
        result.m_grey = cv::Mat1b();
        cv::LUT(m_grey, curve, result.m_grey);
        return result;
    }

    cv::Mat1b seenIn(const View& view) const
    {
        const auto source = [&](double x, double y) {
            const Point point = view.toPhoto({x + 0.5, y + 0.5});
            return cv::Point2d((point.x - m_area.x) * m_grey.cols / m_area.width - 0.5,
                               (point.y - m_area.y) * m_grey.rows / m_area.height - 0.5);
        };
        const cv::Point2d origin = source(0, 0), right = source(1, 0) - origin, down = source(0, 1) - origin;
        cv::Mat1b result;
        cv::warpAffine(m_grey, result, cv::Matx23d(right.x, down.x, origin.x, right.y, down.y, origin.y), view.size,
                       cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
        return result;
    }

private:
    Rect m_area;
    cv::Mat1b m_grey;
};

struct Sighting {
    Point centre;
    double width = 0;
    double angle = 0;
    int votes = 0;

    /// Moves towards another sighting of this face, in proportion to its votes.
    void merge(const Sighting& other)
    {
        votes += other.votes;
        const double share = double(other.votes) / votes;
        centre = {std::lerp(centre.x, other.centre.x, share), std::lerp(centre.y, other.centre.y, share)};
        width = std::lerp(width, other.width, share);
        angle = std::lerp(angle, other.angle, share);
    }
    bool isLike(const Sighting& other) const
    {
        const auto [small, large] = std::minmax(width, other.width);
        return distance(centre, other.centre) < 0.3 * small && large < 1.6 * small;
    }
    /// A view in which the face is `pixels` wide, and that is `widths` faces wide and high.
    View view(int pixels, double widths) const
    {
        return {centre, angle, width / pixels, {int(pixels * widths), int(pixels * widths)}};
    }
    GreyArea surroundings(const Photo& photo, int pixels) const
    {
        const Rect area = pixelsAround(centre, 1.25 * width, photo.size());
        return {photo, area, std::max(1, int(area.size().longEdge() * pixels / width))};
    }
};

std::vector<Sighting> sightingsOf(const std::vector<Cascade::Find>& finds, const View& view)
{
    std::vector<Sighting> seen;
    seen.reserve(finds.size());
    for (const Cascade::Find& find : finds)
        seen.push_back({view.toPhoto(find.centre), find.width * view.scale, view.angle, find.votes});
    return seen;
}

/// The whole photo, turned, with a margin for a head that the frame cuts.
View wholeView(Size photo, int edge, double angle)
{
    const double scale = std::max(1.0, double(photo.longEdge()) / edge);
    const double margin = std::min(photo.width, photo.height) / 4.0;
    const auto side = [&](int along, int across) {
        return int(std::ceil((along * std::cos(angle) + std::max(margin, across * std::abs(std::sin(angle)))) / scale));
    };
    return {Rect::of(photo).centre(), angle, scale, {side(photo.width, photo.height), side(photo.height, photo.width)}};
}

void addSighting(std::vector<Sighting>& faces, const Sighting& face)
{
    const auto same = std::ranges::find_if(faces, [&](const Sighting& known) { return known.isLike(face); });
    same != faces.end() ? same->merge(face) : faces.push_back(face);
}

/// What look(i) sees for each of some views, which are tried at once. The result is in their order.
std::vector<Sighting> sightingsIn(int views, const std::function<std::vector<Sighting>(int)>& look)
{
    std::vector<std::vector<Sighting>> each(views);
    parallelFor(views, [&](int view) { each[view] = look(view); });
    std::vector<Sighting> all;
    for (const std::vector<Sighting>& some : each)
        all.insert(all.end(), some.begin(), some.end());
    return all;
}

/// Whatever might be a face, likeliest first. A cascade bears about 10 degrees of tilt, so the photo is turned.
std::vector<Sighting> candidates(const Photo& photo, const Stop& stop)
{
    // OpenCV shrinks without averaging, which loses a large, wrinkled face. So each size has a thumbnail of its own.
    struct Pass {
        int edge, least, most;
        const char* cascade;
    };
    constexpr std::array passes{Pass{512, 22, 84, faceCascade}, Pass{256, 40, 84, faceCascade},
                                Pass{128, 30, 160, faceCascade}, Pass{128, 30, 160, lenientFaceCascade}};
    constexpr std::array tilts{0, -16, 16, -32, 32};
    const Rect whole = Rect::of(photo.size());
    std::array<std::optional<GreyArea>, passes.size()> greys;
    parallelFor(passes.size(), [&](int index) {
        // The first pass and the last read the two cascades, once for all.
        if (index == 0 || index + 1 == std::ssize(passes))
            const Cascade loaded(passes[index].cascade);
        greys[index] = GreyArea(photo, whole, passes[index].edge).lifted();
    });
    // The first pass and the strongest tilts take longest, so they start first.
    std::array<std::vector<Sighting>, passes.size() * tilts.size()> seenIn;
    parallelFor(seenIn.size(), [&](size_t index) {
        stop.throwIfRequested();
        const size_t number = index / tilts.size(), tilt = tilts.size() - 1 - index % tilts.size();
        const Pass& pass = passes[number];
        const View view = wholeView(photo.size(), pass.edge, tilts[tilt] * degree);
        seenIn[number * tilts.size() + tilt] =
            sightingsOf(Cascade(pass.cascade).find(greys[number]->seenIn(view), pass.least, pass.most, 1.12), view);
    });
    std::vector<Sighting> faces;
    for (const std::vector<Sighting>& some : seenIn)
        for (const Sighting& seen : some)
            addSighting(faces, seen);
    std::erase_if(faces, [&](const Sighting& face) { return !whole.contains(int(face.centre.x), int(face.centre.y)); });
    std::ranges::stable_sort(faces, std::greater(), &Sighting::votes);
    return faces;
}

/// The face as a cascade sees it from close by, at several tilts and in two lights. A real one keeps being seen.
Sighting examined(const Sighting& face, const GreyArea& grey, const Cascade& cascade)
{
    constexpr int pixels = 40, turns = 5;
    Sighting sum = face;
    sum.votes = 0;
    const std::array lights{grey, grey.lifted()};
    const auto lookIn = [&](int index) {
        View view = face.view(pixels, 1.7);
        view.angle += (index % turns - 2) * 7 * degree;
        return sightingsOf(cascade.find(lights[index / turns].seenIn(view), pixels * 3 / 4, pixels * 4 / 3, 1.06),
                           view);
    };
    for (const Sighting& seen : sightingsIn(2 * turns, lookIn))
        if (seen.isLike(face))
            sum.merge(seen);
    return sum;
}

struct EyeSighting {
    Point centre;
    int votes = 0;
};

/// `side` is -1 for the left and 1 for the right. An eye that no cascade sees is put where most faces have it.
EyeSighting eyeOf(const Sighting& face, const GreyArea& grey, int side)
{
    constexpr int pixels = 128;
    const cv::Point2d usual(pixels * (0.5 + 0.19 * side), pixels * 0.39);
    View view = face.view(pixels, 0.6);
    view.centre = face.view(pixels, 1).toPhoto(usual);
    const cv::Point2d middle(view.size.width / 2.0, view.size.height / 2.0);
    cv::Point2d sum = middle;
    int votes = 0;
    const std::array lights{grey, grey.lifted()};
    constexpr std::array cascades{"eye", "eye_tree_eyeglasses"};
    std::array<std::vector<Cascade::Find>, lights.size() * cascades.size()> finds;
    parallelFor(finds.size(), [&](int index) {
        finds[index] =
            Cascade(cascades[index % 2]).find(lights[index / 2].seenIn(view), pixels / 7, pixels * 2 / 5, 1.1);
    });
    for (const std::vector<Cascade::Find>& some : finds) {
        for (const Cascade::Find& find : some) {
            if (cv::norm(find.centre - middle) < 0.14 * pixels) {
                sum += find.centre * find.votes;
                votes += find.votes;
            }
        }
    }
    return {view.toPhoto(sum / (votes + 1)), votes};
}

/// The share of the middle of the face that has the hue of skin, however light or dark.
double skinShare(const Photo& photo, const Sighting& face)
{
    const Rect area = pixelsAround(face.centre, 0.3 * face.width, photo.size());
    if (area.empty())
        return 0;
    const cv::Mat3b colors = thumbnail(photo, area, 16);
    const auto isSkin = [](cv::Vec3f c) { return c[0] > 1.08F * c[1] && c[0] > 1.08F * c[2] && c[1] > 0.8F * c[2]; };
    return double(std::count_if(colors.begin(), colors.end(), isSkin)) / double(colors.total());
}

/// Weighs all the evidence for a face. The weights are empirical.
std::optional<Face> confirmed(const Photo& photo, const Sighting& candidate)
{
    const GreyArea grey = candidate.surroundings(photo, 48);
    Sighting face = examined(candidate, grey, Cascade(faceCascade));
    if (face.votes < 10)
        return std::nullopt;
    face.merge(examined(candidate, grey, Cascade(otherFaceCascade)));
    const double faceVotes = face.votes + examined(candidate, grey, Cascade(lenientFaceCascade)).votes / 2.0;

    const GreyArea close = face.surroundings(photo, 128);
    const EyeSighting left = eyeOf(face, close, -1), right = eyeOf(face, close, 1);
    // A photo has few places for a large face, so few are seen there by chance.
    const double largeness = eased((face.width / photo.size().longEdge() - 0.1) / 0.3);
    const double evidence = (faceVotes + 4 * std::min(left.votes, right.votes)) * (0.6 + 1.9 * skinShare(photo, face)) *
                            (1 + 2 * largeness);
    constexpr double enough = 320;
    return evidence >= enough ? std::optional(Face{face.centre, face.width, left.centre, right.centre}) : std::nullopt;
}

} // namespace

Faces findFaces(const Photo& photo, const Stop& stop)
{
    Faces found;
    std::vector<Sighting> faces;
    for (const Sighting& candidate : candidates(photo, stop)) {
        stop.throwIfRequested();
        const auto overlaps = [&](const Sighting& face) {
            return distance(face.centre, candidate.centre) < std::max(face.width, candidate.width) / 2;
        };
        if (std::ranges::any_of(faces, overlaps))
            continue;
        if (const std::optional<Face> face = confirmed(photo, candidate)) {
            found.push_back(*face);
            faces.push_back(candidate);
        }
    }
    return found;
}

} // namespace gouache
