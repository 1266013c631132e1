#include "core/frame.h"

#include "core/error.h"

#include <array>
#include <charconv>
#include <numbers>

namespace gouache {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

int nearest(double number)
{
    return int(std::lround(number));
}

} // namespace

Rect Frame::cropIn(Size picture) const
{
    if (!crop.empty())
        return photo.empty() || photo == picture ? crop : crop.scaled(photo, picture);
    const double cosine = std::cos(straighten * radiansPerDegree);
    const double sine = std::abs(std::sin(straighten * radiansPerDegree));
    const double share = std::min(picture.width / (picture.width * cosine + picture.height * sine),
                                  picture.height / (picture.width * sine + picture.height * cosine));
    const auto inset = [share](int side) { return std::min(int(std::ceil(side * (1 - share) / 2)), (side - 1) / 2); };
    return Rect::of(picture).grown(-inset(picture.width), -inset(picture.height));
}

Rect Frame::sheetIn(Size picture) const
{
    const Rect kept = cropIn(picture);
    return kept.grown(nearest(kept.size().longEdge() * margin / (100 - 2 * margin)));
}

void Frame::check(Size picture) const
{
    const Rect kept = cropIn(picture);
    const double slack = straighten == 0 ? 0 : 2;
    if (crop.empty() || liesWithin({double(kept.x), double(kept.y)}, {double(kept.right()), double(kept.bottom())},
                                   picture, straighten, slack))
        return;
    throw UsageError(
        straighten == 0
            ? translatable("Frame", "The crop %1 reaches outside the photo, which is %2 x %3 pixels.")
            : translatable("Frame", "The crop %1 reaches outside the photo of %2 x %3 pixels, once that is turned."),
        {cropText(kept), std::to_string(picture.width), std::to_string(picture.height)});
}

Rect parseCrop(std::string_view text)
{
    constexpr int farthest = 1'000'000'000;
    const auto refusal = [&] {
        return UsageError(translatable("Frame", "A crop is a size and a corner, such as 1200x800+40+0, not \"%1\"."),
                          {std::string(text)});
    };
    std::string_view rest = text;
    const auto take = [&](std::string_view separators) {
        const bool negative = rest.starts_with('-');
        if (!separators.empty() && (rest.empty() || separators.find(rest.front()) == separators.npos))
            throw refusal();
        rest.remove_prefix(separators.empty() ? 0 : 1);
        unsigned number = 0;
        const auto [end, failure] = std::from_chars(rest.data(), rest.data() + rest.size(), number);
        if (failure != std::errc() || number > farthest)
            throw refusal();
        rest.remove_prefix(end - rest.data());
        return negative ? -int(number) : int(number);
    };
    const std::array numbers{take(""), take("xX"), take("+-"), take("+-")};
    const Rect crop{numbers[2], numbers[3], numbers[0], numbers[1]};
    if (!rest.empty() || crop.empty())
        throw refusal();
    return crop;
}

std::string cropText(Rect crop)
{
    const auto offset = [](int number) { return (number < 0 ? "" : "+") + std::to_string(number); };
    return std::to_string(crop.width) + 'x' + std::to_string(crop.height) + offset(crop.x) + offset(crop.y);
}

Point turned(Point point, Size picture, double degrees)
{
    if (degrees == 0)
        return point;
    const Point centre = Rect::of(picture).centre();
    const double cosine = std::cos(degrees * radiansPerDegree), sine = std::sin(degrees * radiansPerDegree);
    const double x = point.x - centre.x, y = point.y - centre.y;
    return {centre.x + x * cosine - y * sine, centre.y + x * sine + y * cosine};
}

bool liesWithin(Point least, Point most, Size picture, double degrees, double slack)
{
    const std::array corners{least, most, Point{least.x, most.y}, Point{most.x, least.y}};
    return std::ranges::all_of(corners, [&](Point corner) {
        const Point at = turned(corner, picture, -degrees);
        return at.x >= -slack && at.y >= -slack && at.x <= picture.width + slack && at.y <= picture.height + slack;
    });
}

Placement Placement::of(const Frame& frame, Size photo, Size sheet)
{
    if (frame.plain())
        return of(sheet);
    const Rect crop = frame.cropIn(photo), full = frame.sheetIn(photo);
    const double scale = double(sheet.longEdge()) / full.size().longEdge();
    const int margin = std::min(nearest((crop.x - full.x) * scale), (std::min(sheet.width, sheet.height) - 1) / 2);
    const Rect window = Rect::of(sheet).grown(-margin);
    // A sheet that has exactly the shape of a paper can be a trifle wider than the crop, which must then fill it.
    const double filling = std::max({scale, (window.width - 1.0) / crop.width, (window.height - 1.0) / crop.height});
    const Size whole = photo.withLongEdge(nearest(std::clamp(photo.longEdge() * filling, 1.0, 1e9)));
    // The centres agree. Rounding can leave the picture a pixel short, and then its border is repeated.
    const auto start = [&](double centre, int photoSide, int wholeSide, int side) {
        const int at = nearest(centre * wholeSide / photoSide - side / 2.0);
        return frame.straighten == 0 ? std::max(0, std::min(at, wholeSide - side)) : at;
    };
    const Rect shown{start(crop.centre().x, photo.width, whole.width, window.width),
                     start(crop.centre().y, photo.height, whole.height, window.height), window.width, window.height};
    return {whole, shown, sheet, window, frame.straighten};
}

Point Placement::toSheet(Point inWhole) const
{
    const Point at = turned(inWhole, whole, degrees);
    return {at.x - shown.x + window.x, at.y - shown.y + window.y};
}

Point Placement::toWhole(Point onSheet) const
{
    return turned({onSheet.x - window.x + shown.x, onSheet.y - window.y + shown.y}, whole, -degrees);
}

Placement Placement::part(Rect area) const
{
    const Rect kept = window.intersected(area);
    return {whole,
            {kept.x - window.x + shown.x, kept.y - window.y + shown.y, kept.width, kept.height},
            area.size(),
            {kept.x - area.x, kept.y - area.y, kept.width, kept.height},
            degrees};
}

} // namespace gouache
