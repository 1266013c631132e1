#include "jobs/svg.h"

#include "core/error.h"
#include "core/samples.h"
#include "engine/retouch.h"
#include "engine/sources.h"
#include "formats/svg/svg_writer.h"
#include "jobs/separations.h"
#include "jobs/strokes.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

void addShapes(SvgWriter& svg, const ShapeArt& art, const Scene& scene)
{
    if (art.mosaic)
        svg.addMosaic(art.mosaic->shapes, art.stack || art.outlines ? 0 : art.whiteness);
    else
        svg.addPicture("blurred-ground", {.color = toSamples(art.ground)}, Rect::of(scene.base), scene.base);
    if (art.stack)
        svg.addStack(art.stack->shapes, art.whiteness);
    else if (art.outlines)
        svg.addOutlines(*art.outlines, art.whiteness);
}

/// One layer for each ink. Shapes that overlap have an order that layers cannot keep, so they are traced as they show.
void addInks(SvgWriter& svg, const ShapeArt& art, const Request& request, const RenderOptions& options)
{
    const std::vector<Rgb> inks = inksOf(request, options);
    cv::Mat1w numbers;
    if (art.stack) {
        const size_t place = request.look.lastActive().value();
        const Stage& stage = request.look.stages[place];
        Request fine = request;
        const Size base = request.look.baseSize(request.photo->size());
        fine.output = base.withLongEdge(std::max(base.longEdge(), std::min(3 * base.longEdge(), 3072)));
        const LayerPtr picture = stage.method->plan(sceneOf(fine, place), stage.values);
        numbers =
            inkNumbers({.color = renderSamples(picture, CV_8U, options), .profile = request.photo->profile}, inks);
    }
    for (int number = 1; number <= std::ssize(inks); ++number) {
        if (art.stack)
            svg.addInk(number, inks[number - 1], cv::Mat1b(numbers == number));
        else
            svg.addInk(number, inks[number - 1], art.mosaic->shapes);
    }
}

/// Whether a stage's shapes go into a layer for each ink. A poster from the picture's own colours that is sized in
/// pixels keeps the drawing that release 1.0 gave.
bool isLayeredByInk(const Stage& stage, const ShapeArt& art, double paperEdge)
{
    return stage.method->offers(Output::Palette, stage.values) && art.whiteness == 0 &&
           (paperEdge > 0 || art.fromPaints);
}

/// The picture as far as `alpha` shows it, and nothing of it elsewhere.
void addPart(SvgWriter& svg, const char* name, const LayerPtr& picture, const cv::Mat& alpha,
             const std::string& profile, const RenderOptions& options)
{
    const cv::Rect box = cv::boundingRect(alpha);
    if (box.empty())
        return;
    cv::Mat color = renderSamples(picture, CV_8U, options)(box);
    color.setTo(0, alpha(box) == 0);
    svg.addPicture(name, {.color = color, .alpha = alpha(box), .profile = profile},
                   {box.x, box.y, box.width, box.height}, picture->size);
}

QByteArray strokesSvgOf(Request request, const RenderOptions& options, double paperEdge)
{
    const Size base = request.look.baseSize(request.photo->size());
    SvgWriter svg(base, request.placed(), paperEdge, options.stop);
    request.placement.reset();
    StrokesOverPicture page = strokesOverPicture(request, 8, options);
    if (!page.alone)
        svg.addPicture("picture", page.beneath, Rect::of(base), base);
    page.strokes.color = srgbInk(page.strokes, *request.photo);
    svg.addStrokes(page.strokes);
    return svg.finish(request.photo->metadata);
}

} // namespace

bool canExportSvg(const Look& look)
{
    const Stage* last = look.lastActive() ? &look.stages[*look.lastActive()] : nullptr;
    return endsInStrokes(look) ||
           (last != nullptr && last->blend == Blend::Normal && last->method->offers(Output::Shapes, last->values));
}

QByteArray svgOf(const Request& given, const RenderOptions& options, double paperEdge)
{
    if (!canExportSvg(given.look))
        throw UsageError(translatable("Svg", "Only regions and ink can be exported as SVG; make one the last stage."));
    Request request = withFoundAreas(given, options.stop);
    if (endsInStrokes(request.look))
        return strokesSvgOf(request, options, paperEdge);
    const size_t place = request.look.lastActive().value();
    const Stage& stage = request.look.stages[place];
    const Scene scene = sceneOf(request, place);
    const Composite parts = compositeOf(request, place);
    const std::string& profile = request.photo->profile;
    RenderOptions quiet = options;
    quiet.progress = nullptr;

    SvgWriter svg(scene.base, request.placed(), paperEdge, options.stop);
    request.output = scene.output;
    if (const cv::Mat alpha = alphaOf(request, CV_8U, options.stop); !alpha.empty())
        svg.maskWith(alpha);
    const ResultPtr art = renderResult(stage.method->planOutput(Output::Shapes, scene, stage.values), options);
    if (const auto& shapes = dynamic_cast<const ShapeArt&>(*art); isLayeredByInk(stage, shapes, paperEdge))
        addInks(svg, shapes, request, quiet);
    else
        addShapes(svg, shapes, scene);
    if (!stage.area.whole())
        addPart(svg, "stage-input", parts.under, ~shareSamples(parts.share, CV_8U, options.stop), profile, quiet);
    else if (stage.opacity < 1)
        svg.addPicture("stage-input", {.color = renderSamples(parts.under, CV_8U, quiet), .profile = profile},
                       Rect::of(scene.base), scene.base, 1 - stage.opacity);
    if (parts.protection->source.key(Rect::of(scene.output)))
        addPart(svg, "protected-photo", parts.kept, shareSamples(parts.protection, CV_8U, options.stop), profile,
                quiet);
    if (const MaskChannel& above = request.masks[channel::overpaint]; above.hasEffect())
        addPart(svg, "colour-on-top", paintLayer(request.masks, channel::overpaint, scene.output),
                shareSamples(maskLayer(above.mask, above.effectiveStrength(), scene.output), CV_8U, options.stop),
                profile, quiet);
    return svg.finish(request.photo->metadata);
}

} // namespace gouache
