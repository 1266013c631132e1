#include "masks/lines.h"

#include "fields/direction.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

/// Wide enough to keep its level when it is reduced to the usual base size.
int lineWidth(Size photo)
{
    return std::max(3, photo.longEdge() / 220);
}

} // namespace

Brush linePen(Brush brush, Size photo, Size base)
{
    if (brush.erase)
        return {.size = brush.size, .hardness = 1, .erase = true, .zoom = brush.zoom};
    const double reach = brush.size / 2 * base.longEdge() / photo.longEdge();
    return {.size = double(lineWidth(photo)),
            .hardness = 1,
            .strength = std::clamp(reach, 8.0, 255.0) / 255,
            .stabilise = std::max(brush.stabilise, 0.15),
            .zoom = brush.zoom};
}

Mask linesOf(const Mask& drawing)
{
    if (drawing.blank())
        return drawing;
    cv::Mat levels = drawing.samples(Rect::of(drawing.size()));
    double brightest = 0;
    cv::minMaxIdx(levels, nullptr, &brightest);
    cv::threshold(levels, levels, brightest / 3, usualReach, cv::THRESH_BINARY);
    const int side = (lineWidth(drawing.size()) - 1) | 1;
    cv::dilate(levels, levels, cv::getStructuringElement(cv::MORPH_ELLIPSE, {side, side}));
    return Mask::fromSamples(levels);
}

} // namespace gouache
