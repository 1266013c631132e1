#include "model/cropping.h"

#include <opencv2/core/types.hpp>

#include <utility>

namespace gouache {
namespace {

using Box = cv::Rect2d;

constexpr double leastSide = 8;

Box boxOf(Rect crop)
{
    return {double(crop.x), double(crop.y), double(crop.width), double(crop.height)};
}

Box boxAround(Point centre, double width, double height)
{
    return {centre.x - width / 2, centre.y - height / 2, width, height};
}

/// The crop's width over its height that gives the sheet this shape.
double cropShape(const Frame& frame, double shape)
{
    const double margins = 2 * frame.margin / 100 * std::max(shape, 1.0);
    return std::max(shape - margins, 0.05 * shape) / std::max(1 - margins, 0.05);
}

/// As far on the way from one box to another as stays in the photo.
Box towards(const Box& from, const Box& to, const Frame& frame, Size photo)
{
    const auto at = [&](double share) {
        return Box(from.tl() + (to.tl() - from.tl()) * share, from.br() + (to.br() - from.br()) * share);
    };
    const auto fits = [&](const Box& box) {
        return liesWithin({box.x, box.y}, {box.br().x, box.br().y}, photo, frame.straighten, 1e-6);
    };
    double share = 0;
    for (double step = 1; step > 1e-7 && share < 1; step /= 2)
        if (fits(at(share + step)))
            share += step;
    return at(share);
}

Frame withCrop(Frame frame, Size photo, const Box& box)
{
    const auto nearest = [](double number) { return int(std::lround(number)); };
    const int left = nearest(box.x), top = nearest(box.y);
    frame.crop =
        Rect::between(left, top, std::max(left + 1, nearest(box.br().x)), std::max(top + 1, nearest(box.br().y)));
    frame.photo = photo;
    if (frame.straighten == 0 && frame.crop == Rect::of(photo))
        return {.margin = frame.margin};
    return frame;
}

/// Moves the box towards the middle, and shrinks it only if that is not enough.
Box fittedBox(const Frame& frame, Size photo, const Box& wanted)
{
    const Point middle = Rect::of(photo).centre();
    const Box centred = towards(boxAround(middle, 0, 0), boxAround(middle, wanted.width, wanted.height), frame, photo);
    const cv::Point2d shift = (wanted.tl() + wanted.br()) / 2 - cv::Point2d(middle.x, middle.y);
    const Box beside = towards(centred, centred + cv::Point2d(shift.x, 0), frame, photo);
    return towards(beside, beside + cv::Point2d(0, shift.y), frame, photo);
}

Frame withFitted(const Frame& frame, Size photo, const Box& wanted)
{
    return withCrop(frame, photo, fittedBox(frame, photo, wanted));
}

} // namespace

double shapeOf(const Frame& frame, Size photo)
{
    const Rect sheet = frame.sheetIn(photo);
    return double(sheet.width) / sheet.height;
}

Frame withShape(Frame frame, Size photo, double shape)
{
    if (shape == 0)
        return frame;
    const Rect crop = frame.cropIn(photo);
    const double ratio = cropShape(frame, shape), longest = crop.size().longEdge();
    return withFitted(frame, photo,
                      boxAround(crop.centre(), longest * std::min(ratio, 1.0), longest / std::max(ratio, 1.0)));
}

Frame withAngle(Frame frame, Size photo, double degrees)
{
    const Rect crop = frame.cropIn(photo);
    const double before = std::exchange(frame.straighten, std::clamp(degrees, -Frame::steepest, Frame::steepest));
    if (frame.crop.empty())
        return frame;
    // It stays on what it showed.
    return withFitted(frame, photo,
                      boxAround(turned(crop.centre(), photo, frame.straighten - before), crop.width, crop.height));
}

Frame dragged(Frame frame, Size photo, Grip grip, Point distance, double shape)
{
    // Whole pixels can leave a turned crop a little outside.
    const Box start = fittedBox(frame, photo, boxOf(frame.cropIn(photo)));
    if (grip == Grip()) {
        const Box beside = towards(start, start + cv::Point2d(distance.x, 0), frame, photo);
        return withCrop(frame, photo, towards(beside, beside + cv::Point2d(0, distance.y), frame, photo));
    }
    const auto resized = [&](double width, double height) {
        return Box(start.x + (start.width - width) * (1 - grip.across) / 2,
                   start.y + (start.height - height) * (1 - grip.down) / 2, width, height);
    };
    const double width = std::max(start.width + grip.across * distance.x, std::min(leastSide, start.width));
    const double height = std::max(start.height + grip.down * distance.y, std::min(leastSide, start.height));
    if (shape == 0) {
        const Box wider = towards(start, resized(width, start.height), frame, photo);
        return withCrop(frame, photo, towards(wider, resized(wider.width, height), frame, photo));
    }
    const double ratio = cropShape(frame, shape);
    const double high = std::max(grip.across != 0 ? width / ratio : 0, grip.down != 0 ? height : 0);
    return withCrop(frame, photo, towards(resized(0, 0), resized(high * ratio, high), frame, photo));
}

} // namespace gouache
