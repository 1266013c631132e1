#include "jobs/strokes.h"

#include "core/samples.h"
#include "engine/sources.h"
#include "formats/pictures/color.h"

#include <opencv2/core.hpp>

#include <array>
#include <utility>

namespace gouache {
namespace {

cv::Mat1f sharesOf(const LayerPtr& source)
{
    Image shares(Rect::of(source->size), 1);
    source->source.read(shares);
    return asMatrix(shares, 0).clone();
}

/// The stage's strokes where `shown`, at base size, is over a half.
StrokeArt strokesWhere(const cv::Mat1f& shown, const Request& request, size_t place, const RenderOptions& options)
{
    const Stage& stage = request.look.stages.at(place);
    const LayerPtr layer = stage.method->planOutput(Output::Strokes, sceneOf(request, place), stage.values);
    StrokeArt art = dynamic_cast<const StrokeArt&>(*renderResult(layer, options));
    const Image hidden(Rect::of(sizeOf(shown)), 1);
    cv::subtract(1, shown, asMatrix(hidden, 0));
    art.erase(hidden);
    return art;
}

bool isWhite(const Picture& picture)
{
    double darkest = 0;
    cv::minMaxLoc(picture.color.reshape(1), &darkest);
    return darkest == (1 << picture.depth()) - 1;
}

} // namespace

bool drawsStrokes(const Stage& stage)
{
    return stage.active() && stage.method->offers(Output::Strokes, stage.values);
}

bool endsInStrokes(const Look& look)
{
    const std::optional<size_t> last = look.lastActive();
    return last && drawsStrokes(look.stages[*last]) && look.stages[*last].blend == Blend::Normal;
}

StrokeArt shownStrokes(const Request& request, size_t stage, const RenderOptions& options)
{
    Request atBase = request;
    atBase.output = request.look.baseSize(request.photo->size());
    const double opacity = std::exchange(atBase.look.stages.at(stage).opacity, 1);
    const Composite parts = compositeOf(atBase, stage);
    cv::Mat1f shown = sharesOf(parts.share);
    if (const cv::Mat alpha = alphaOf(atBase, CV_8U, options.stop); !alpha.empty())
        shown = shown.mul(cv::Mat1f(alpha), 1 / 255.0);
    if (const MaskChannel& above = request.masks[channel::overpaint]; above.hasEffect())
        shown = shown.mul(1 - sharesOf(maskLayer(above.mask, above.effectiveStrength(), atBase.output)));
    const cv::Mat1f protection = sharesOf(parts.protection);

    StrokeArt art = strokesWhere(shown.mul(1 - protection), atBase, stage, options);
    if (request.look.protectAs == ProtectAs::Paint && cv::countNonZero(protection) > 0)
        art.add(strokesWhere(shown.mul(protection), finestRequest(atBase), stage, {.stop = options.stop}));
    art.opacity *= opacity;
    return art;
}

Rgb srgbInk(const StrokeArt& art, const Photo& photo)
{
    std::array levels{art.color.red, art.color.green, art.color.blue};
    ColorTransform(photo.profile, {}).convertRgb(levels.data(), levels.data(), 1);
    return {levels[0], levels[1], levels[2]};
}

StrokesOverPicture strokesOverPicture(const Request& request, int depth, const RenderOptions& options)
{
    const size_t place = request.look.lastActive().value();
    StrokeArt strokes = shownStrokes(request, place, partOf(options, 0, 2));
    Request bare = request;
    Stage& stage = bare.look.stages[place];
    stage.values = stage.method->withoutStrokes(stage.values);
    const Picture beneath = renderPicture(bare, depth, partOf(options, 1, 2));
    return {std::move(strokes), beneath, isWhite(beneath)};
}

} // namespace gouache
