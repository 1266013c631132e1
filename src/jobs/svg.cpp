#include "jobs/svg.h"

#include "core/error.h"
#include "core/samples.h"
#include "formats/svg/svg_writer.h"
#include "jobs/strokes.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

const Stage* lastActiveStage(const Look& look)
{
    const auto found = std::find_if(look.stages.rbegin(), look.stages.rend(), std::mem_fn(&Stage::active));
    return found == look.stages.rend() ? nullptr : &*found;
}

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

QByteArray strokesSvgOf(const Request& request, const RenderOptions& options, double paperEdge)
{
    const Size base = request.look.baseSize(request.photo->size());
    StrokesOverPicture page = strokesOverPicture(request, 8, options);
    SvgWriter svg(base, request.output.empty() ? request.photo->size() : request.output, paperEdge, options.stop);
    if (!page.alone)
        svg.addPicture("picture", page.beneath, Rect::of(base), base);
    page.strokes.color = srgbInk(page.strokes, *request.photo);
    svg.addStrokes(page.strokes);
    return svg.finish(request.photo->metadata);
}

} // namespace

bool canExportSvg(const Look& look)
{
    const Stage* last = lastActiveStage(look);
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
    const Stage& stage = *lastActiveStage(request.look);
    const size_t place = &stage - request.look.stages.data();
    const Scene scene = sceneOf(request, place);
    const Composite parts = compositeOf(request, place);
    const std::string& profile = request.photo->profile;
    RenderOptions quiet = options;
    quiet.progress = nullptr;

    SvgWriter svg(scene.base, request.output.empty() ? request.photo->size() : request.output, paperEdge, options.stop);
    request.output = scene.output;
    if (const cv::Mat alpha = alphaOf(request, CV_8U, options.stop); !alpha.empty())
        svg.maskWith(alpha);
    const ResultPtr art = renderResult(stage.method->planOutput(Output::Shapes, scene, stage.values), options);
    addShapes(svg, dynamic_cast<const ShapeArt&>(*art), scene);
    if (!stage.area.whole())
        addPart(svg, "stage-input", parts.under, ~shareSamples(parts.share, CV_8U, options.stop), profile, quiet);
    else if (stage.opacity < 1)
        svg.addPicture("stage-input", {.color = renderSamples(parts.under, CV_8U, quiet), .profile = profile},
                       Rect::of(scene.base), scene.base, 1 - stage.opacity);
    if (parts.protection->source.key(Rect::of(scene.output)))
        addPart(svg, "protected-photo", parts.kept, shareSamples(parts.protection, CV_8U, options.stop), profile,
                quiet);
    return svg.finish(request.photo->metadata);
}

} // namespace gouache
