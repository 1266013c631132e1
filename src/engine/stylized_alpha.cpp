#include "engine/stylized_alpha.h"

#include "core/photo.h"
#include "core/samples.h"

#include <opencv2/core.hpp>

namespace gouache {
namespace {

cv::Mat greyOf(const Image& color)
{
    return (asMatrix(color, 0) + asMatrix(color, 1) + asMatrix(color, 2)) / 3;
}

/// What the look makes of a small picture of one level, well inside any bare border or vignette.
Input swatch(const Look& look, uint8_t level)
{
    constexpr int side = 224, margin = 96;
    return {plan({.photo = makePhoto({cv::Mat3b(side, side, cv::Vec3b::all(level))}), .look = look}), [](Rect) {
                return Rect{0, 0, side, side}.grown(-margin);
            }};
}

} // namespace

bool stylizesAlpha(const Request& request)
{
    return request.look.stylizeAlpha && !request.photo->alpha.empty() &&
           std::ranges::any_of(request.look.stages, &Stage::active);
}

LayerPtr stylizedAlpha(const Request& request)
{
    Request inked = request;
    inked.alphaAsInk = true;
    const LayerPtr drawn = plan(inked);
    // Looks tint paper and lighten ink, which must not fog what is clear, nor thin what is solid.
    const auto compute = [](const Inputs& inputs, Rect tile, const Stop&) {
        constexpr double slack = 16, leastContrast = 64;
        double paper = 0, ink = 0;
        cv::minMaxIdx(greyOf(inputs.image(1)), &paper);
        cv::minMaxIdx(greyOf(inputs.image(2)), nullptr, &ink);
        paper -= slack;
        ink = paper - ink > leastContrast ? ink + slack : std::min(slack, paper - 1);
        Image alpha(tile, 1);
        greyOf(inputs.image(0)).convertTo(asMatrix(alpha, 0), CV_32F, 255 / (ink - paper), 255 * paper / (paper - ink));
        alpha.clampLevels();
        return imageResult(alpha);
    };
    return makeLayer({.key = Key::of("stylized alpha"),
                      .size = drawn->size,
                      .tile = drawn->tile,
                      .inputs = {within(drawn), swatch(request.look, 255), swatch(request.look, 0)},
                      .compute = compute});
}

LayerPtr planWithAlpha(const Request& request)
{
    LayerPtr color = plan(request);
    if (!stylizesAlpha(request))
        return color;
    const auto compute = [](const Inputs& inputs, Rect tile, const Stop&) {
        const Image both(tile, 4);
        both.channel(0, 3).paste(inputs.image(0));
        both.channel(3).paste(inputs.image(1));
        return imageResult(both);
    };
    return makeLayer({.key = Key::of("with alpha"),
                      .size = color->size,
                      .tile = color->tile,
                      .retention = Retention::None,
                      .inputs = {within(color), within(stylizedAlpha(request))},
                      .compute = compute});
}

} // namespace gouache
