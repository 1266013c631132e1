#include "engine/retouch.h"

#include "core/photo.h"
#include "core/samples.h"
#include "engine/sources.h"
#include "fields/completion.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

/// The long edge at which holes are matched. It is not the look's base size, so that all looks share the work.
constexpr int matchingEdge = 1024;

LayerPtr completionLayer(const PhotoPtr& photo, const Mask& clutter)
{
    const Size size = photo->size().withLongEdge(std::min(matchingEdge, photo->size().longEdge()));
    const auto compute = [](const Inputs& inputs, Rect, const Stop& stop) {
        cv::Mat1b holes;
        cv::dilate(asMatrix(inputs.image(1), 0) > 0, holes,
                   cv::Mat1b::ones(2 * Completion::rim + 1, 2 * Completion::rim + 1));
        return std::make_shared<Completion>(toSamples(inputs.image(0)), holes, stop);
    };
    return makeLayer({.key = Key::of("completion"),
                      .size = size,
                      .tile = size,
                      .inputs = {whole(photoLayer(photo, size)), whole(maskLayer(clutter, 1, size))},
                      .compute = compute});
}

/// Copies the photo's own pixels, so that the fill has its grain. Each is a mix of what its four nearest cells say.
void copyInto(Image& target, const Photo& photo, const Completion& completion)
{
    const Size size = photo.size(), cells = sizeOf(completion.offsets);
    const double across = double(size.width) / cells.width, down = double(size.height) / cells.height;
    const auto copied = [&](int x, int y, cv::Point cell) {
        cell = {std::clamp(cell.x, 0, cells.width - 1), std::clamp(cell.y, 0, cells.height - 1)};
        const cv::Vec2s offset = completion.offsets(cell);
        if (offset == Completion::none)
            return completion.shade(cell);
        const cv::Point from(std::clamp(x + cvRound(offset[0] * across), 0, size.width - 1),
                             std::clamp(y + cvRound(offset[1] * down), 0, size.height - 1));
        return completion.shade(cell) + (photo.depth() == 8 ? cv::Vec3f(photo.color.at<cv::Vec3b>(from))
                                                            : cv::Vec3f(photo.color.at<cv::Vec3w>(from)) / 257);
    };
    const Rect area = target.area();
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); ++x) {
            const cv::Point2d place((x + 0.5) / across - 0.5, (y + 0.5) / down - 0.5);
            const cv::Point first(cvFloor(place.x), cvFloor(place.y));
            cv::Vec3f color;
            for (const cv::Point cell :
                 {first, first + cv::Point(1, 0), first + cv::Point(0, 1), first + cv::Point(1, 1)})
                color +=
                    float((1 - std::abs(place.x - cell.x)) * (1 - std::abs(place.y - cell.y))) * copied(x, y, cell);
            for (int c = 0; c < 3; ++c)
                *target.at(c, x, y) = color[c];
        }
    }
    target.clampLevels();
}

/// The photo at its own size, filled in a little beyond the mask.
LayerPtr filledLayer(const PhotoPtr& photo, const Mask& clutter)
{
    const LayerPtr completion = completionLayer(photo, clutter);
    const int reach = ceilDiv(photo->size().longEdge(), matchingEdge);
    const auto whereFilled = [=](Rect tile) {
        return clutter.key(tile.grown(reach).within(photo->size())) ? Rect::of(completion->size) : Rect();
    };
    const auto compute = [photo](const Inputs& inputs, Rect tile, const Stop&) {
        if (inputs.area(1).empty())
            return imageResult(inputs.image(0));
        Image result(tile, 3);
        copyInto(result, *photo, inputs.result<Completion>(1));
        return imageResult(result);
    };
    return makeLayer({.key = Key::of("filled"),
                      .size = photo->size(),
                      .tile = {Mask::tileSide, Mask::tileSide},
                      .retention = Retention::None,
                      .inputs = {within(photoLayer(photo, photo->size())), {completion, whereFilled}},
                      .compute = compute});
}

/// Even the faint edge of a soft brush hides what is under it, or a ghost of the clutter would stay.
LayerPtr coverLayer(const MaskChannel& clutter, Size size)
{
    const LayerPtr painted = maskLayer(clutter.mask, clutter.effectiveStrength(), size);
    const auto read = [painted, most = clutter.effectiveStrength()](Image& target) {
        painted->source.read(target);
        cv::Mat shares = asMatrix(target, 0);
        cv::min(shares * 4, most, shares);
    };
    return makeLayer({.size = size, .source = {.channels = 1, .key = painted->source.key, .read = read}});
}

} // namespace

LayerPtr retouchedLayer(const PhotoPtr& photo, const Masks& masks, Size size)
{
    LayerPtr picture = photoLayer(photo, size);
    if (const MaskChannel& clutter = masks[channel::paintOut]; clutter.hasEffect())
        picture = mixedLayer(picture, resizedLayer(filledLayer(photo, clutter.mask), size), coverLayer(clutter, size));
    return withPaintLayer(picture, masks, channel::underpaint);
}

LayerPtr paintLayer(const Masks& masks, std::string_view name, Size size)
{
    std::vector<LayerPtr> planes;
    for (const std::string& plane : planesOf(name))
        planes.push_back(maskLayer(masks[plane].mask, 255, size));
    const auto key = [planes](Rect area) {
        return Key::of("paint", planes[0]->source.key(area), planes[1]->source.key(area), planes[2]->source.key(area));
    };
    const auto read = [planes](Image& target) {
        for (int c = 0; c < 3; ++c) {
            Image plane = target.channel(c);
            planes[c]->source.read(plane);
        }
    };
    return makeLayer({.size = size, .source = {.channels = 3, .key = key, .read = read}});
}

LayerPtr withPaintLayer(const LayerPtr& picture, const Masks& masks, std::string_view name)
{
    const MaskChannel& paint = masks[name];
    if (!paint.hasEffect())
        return picture;
    return mixedLayer(picture, paintLayer(masks, name, picture->size),
                      maskLayer(paint.mask, paint.effectiveStrength(), picture->size));
}

} // namespace gouache
