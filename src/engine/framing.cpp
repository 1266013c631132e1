#include "engine/framing.h"

#include "core/samples.h"
#include "engine/render.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

/// What a tile of the sheet reads of the whole picture.
Rect sourceOf(const Placement& placement, Rect tile)
{
    const Placement part = placement.part(tile);
    if (part.window.empty())
        return {};
    Rect area = part.shown;
    if (placement.degrees != 0) {
        constexpr int reach = 3;
        area = {};
        for (const int x : {part.window.x, part.window.right()}) {
            for (const int y : {part.window.y, part.window.bottom()}) {
                const Point corner = part.toWhole({double(x), double(y)});
                area = area.united(Rect{cvFloor(corner.x), cvFloor(corner.y), 1, 1}.grown(reach));
            }
        }
    }
    // Beyond the picture, its border is repeated, so some of that must be read.
    return area.united(
        {std::clamp(area.x, 0, placement.whole.width - 1), std::clamp(area.y, 0, placement.whole.height - 1), 1, 1});
}

void warp(const Image& source, const Placement& placement, Image& target)
{
    const auto sourceAt = [&](int x, int y) {
        const Point at = placement.toWhole({target.area().x + x + 0.5, target.area().y + y + 0.5});
        return cv::Point2d(at.x - source.area().x - 0.5, at.y - source.area().y - 0.5);
    };
    const cv::Point2d origin = sourceAt(0, 0), right = sourceAt(1, 0) - origin, down = sourceAt(0, 1) - origin;
    for (int c = 0; c < target.channels(); ++c)
        cv::warpAffine(asMatrix(source, c), asMatrix(target, c),
                       cv::Matx23d(right.x, down.x, origin.x, right.y, down.y, origin.y), toCv(target.area().size()),
                       cv::INTER_CUBIC | cv::WARP_INVERSE_MAP, cv::BORDER_REPLICATE);
    target.clampLevels();
}

LayerPtr onSheet(const LayerPtr& picture, const Placement& placement, int channels)
{
    const auto compute = [placement, channels](const Inputs& inputs, Rect tile, const Stop&) {
        Image result(tile, channels);
        const Rect kept = tile.intersected(placement.window);
        if (kept != tile)
            result.fill(channels == 3 ? 255 : 0);
        if (kept.empty())
            return imageResult(result);
        Image window = result.cropped(kept);
        // What is shown can lie wholly beyond the picture's edge, where Inputs::image() cannot take it as a part.
        if (placement.degrees == 0)
            window.paste(inputs.image(0).cropped(placement.part(tile).shown).movedTo(kept.x, kept.y));
        else
            warp(inputs.image(0), placement, window);
        return imageResult(result);
    };
    return makeLayer({.key = Key::of("framed", placement.shown, placement.window, placement.degrees),
                      .size = placement.sheet,
                      .retention = Retention::None,
                      .inputs = {{picture, [placement](Rect tile) { return sourceOf(placement, tile); }}},
                      .compute = compute});
}

} // namespace

LayerPtr framedLayer(const LayerPtr& picture, const Placement& placement)
{
    return placement.plain() ? picture : onSheet(picture, placement, 3);
}

cv::Mat framedSamples(const cv::Mat& samples, const Placement& placement)
{
    if (samples.empty() || placement.plain())
        return samples;
    const LayerPtr source = makeLayer({.size = sizeOf(samples),
                                       .source = {.channels = samples.channels(),
                                                  .key = [](Rect) { return Key::of("samples"); },
                                                  .read = [&](Image& target) { readSamples(samples, target); }}});
    return renderSamples(onSheet(source, placement, samples.channels()), samples.depth());
}

Metadata framedMetadata(Metadata metadata, const Placement& placement)
{
    if (!placement.plain())
        metadata.panorama.reset();
    return metadata;
}

Picture framedPicture(Picture picture, const Placement& placement)
{
    picture.metadata = framedMetadata(std::move(picture.metadata), placement);
    picture.color = framedSamples(picture.color, placement);
    picture.alpha = framedSamples(picture.alpha, placement);
    return picture;
}

} // namespace gouache
