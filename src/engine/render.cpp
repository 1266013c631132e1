#include "engine/render.h"

#include "core/samples.h"
#include "engine/framing.h"
#include "engine/job.h"
#include "engine/sources.h"
#include "engine/stylized_alpha.h"

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

void runToEnd(const LayerPtr& layer, const RenderOptions& options, const Job::Sink& sink)
{
    using namespace std::chrono_literals;
    Cache none(0);
    Job job(layer, options.cache != nullptr ? *options.cache : none,
            {.remember = options.remember, .warn = options.warn});
    while (!job.done()) {
        const Stop pause;
        if (options.progress)
            pause.requestAt(Stop::Clock::now() + 200ms);
        job.advance(sink, pause, options.stop);
        options.stop.throwIfRequested();
        if (options.progress)
            options.progress(job.progress());
    }
}

/// Calls `prepare` with the number of channels before the first tile goes to `take`.
void renderTiles(const LayerPtr& layer, const RenderOptions& options, const std::function<void(int)>& prepare,
                 const std::function<void(const Image&)>& take)
{
    const LayerPtr tiled = layer->isSource() ? mixedLayer(layer, layer, uniformLayer(0, layer->size)) : layer;
    // Not std::call_once, which outside glibc can hang the other threads when `prepare` runs out of memory.
    std::mutex mutex;
    bool prepared = false;
    runToEnd(tiled, options, [&](const TileId& tile, const ResultPtr& result) {
        if (const std::lock_guard lock(mutex); !prepared) {
            prepare(result->pixels()->channels());
            prepared = true;
        }
        take(result->pixels()->cropped(tile.area));
    });
}

} // namespace

RenderOptions partOf(const RenderOptions& whole, int index, int count)
{
    RenderOptions part = whole;
    if (whole.progress)
        part.progress = [tell = whole.progress, index, count](double share) { tell((index + share) / count); };
    return part;
}

cv::Mat renderSamples(const LayerPtr& layer, int depth, const RenderOptions& options)
{
    cv::Mat samples;
    renderTiles(
        layer, options, [&](int channels) { samples = allocateSamples(layer->size, CV_MAKETYPE(depth, channels)); },
        [&](const Image& tile) {
            cv::Mat place = samples(toCv(tile.area()));
            writeSamples(tile, place);
        });
    return samples;
}

Image renderImage(const LayerPtr& layer, const RenderOptions& options)
{
    Image image;
    renderTiles(
        layer, options, [&](int channels) { image = Image(Rect::of(layer->size), channels); },
        [&](const Image& tile) { image.paste(tile); });
    return image;
}

ResultPtr renderResult(const LayerPtr& layer, const RenderOptions& options)
{
    ResultPtr only;
    runToEnd(layer, options, [&](const TileId&, const ResultPtr& result) { only = result; });
    return only;
}

cv::Mat resizedAlpha(const Picture& photo, Size size, int depth)
{
    if (photo.alpha.empty())
        return {};
    cv::Mat resized = photo.alpha;
    if (size != photo.size())
        cv::resize(photo.alpha, resized, toCv(size), 0, 0,
                   size.pixels() < photo.size().pixels() ? cv::INTER_AREA : cv::INTER_LINEAR);
    const double gain = depth == resized.depth() ? 1 : depth == CV_8U ? 1 / 257.0 : 257;
    cv::Mat alpha;
    resized.convertTo(alpha, depth, gain);
    return alpha;
}

cv::Mat shareSamples(const LayerPtr& source, int depth, const Stop& stop)
{
    cv::Mat samples(toCv(source->size), depth);
    parallelBands(0, samples.rows, Mask::tileSide, [&](int top, int bottom) {
        stop.throwIfRequested();
        Image shares(Rect::between(0, top, samples.cols, bottom), 1);
        source->source.read(shares);
        asMatrix(shares, 0).convertTo(samples(toCv(shares.area())), depth, depth == CV_8U ? 255 : 65535);
    });
    return samples;
}

cv::Mat alphaOf(const Request& request, int depth, const Stop& stop)
{
    const Size size = request.outputSize();
    cv::Mat own = stylizesAlpha(request) ? renderSamples(stylizedAlpha(request), depth, {.stop = stop})
                                         : resizedAlpha(*request.photo, size, depth);
    const LayerPtr cleared = clearedLayer(request);
    if (!cleared)
        return own;
    cv::Mat alpha = ~shareSamples(cleared, depth, stop);
    if (!own.empty())
        cv::multiply(alpha, own, alpha, depth == CV_8U ? 1 / 255.0 : 1 / 65535.0);
    return alpha;
}

Picture renderPicture(const Request& given, int depth, const RenderOptions& options)
{
    const Request request = withFoundAreas(given, options.stop);
    const Photo& photo = *request.photo;
    const int sampleDepth = (depth == 0 ? photo.depth() : depth) == 8 ? CV_8U : CV_16U;
    const Placement placement = request.placed();
    return {
        .color = renderSamples(framedLayer(plan(request), placement), sampleDepth, options),
        .alpha = framedSamples(alphaOf(request, sampleDepth, options.stop), placement),
        .profile = photo.profile,
        .dpi = photo.dpi,
        .metadata = framedMetadata(photo.metadata, placement),
    };
}

} // namespace gouache
