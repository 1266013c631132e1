#include "jobs/export_sample.h"

#include "core/samples.h"
#include "engine/framing.h"
#include "jobs/plot.h"
#include "jobs/svg.h"

namespace gouache {

Picture exportedPart(Request request, Rect area, const RenderOptions& options)
{
    request.placement = request.placed().part(area);
    return renderPicture(request, 8, options);
}

double likelyFileSize(const QString& path, const Project& project, const ExportSettings& settings,
                      const RenderOptions& options)
{
    const Request request = withFoundAreas(exportRequest(project, settings), options.stop);
    const Placement placement = request.placed();
    if (path.endsWith(".svg", Qt::CaseInsensitive))
        return double(
            (settings.plotter ? plotOf : svgOf)(request, options, settings.paperEdge(placement.sheet)).size());
    const std::optional<PictureFormat> format = pictureFormatFor(path);
    if (!format || settings.separations)
        return 0;

    constexpr int places = 3, side = 192;
    const Rect window = placement.window;
    const Size part{std::min(side, ceilDiv(window.width, places)), std::min(side, ceilDiv(window.height, places))};
    const int depth = exportDepth(*project.photo, settings, *format) == 8 ? CV_8U : CV_16U;
    const LayerPtr picture = plan(request);
    const Picture sample{.color = cv::Mat(places * part.height, places * part.width, CV_MAKETYPE(depth, 3))};
    for (int row = 0; row < places; ++row) {
        for (int column = 0; column < places; ++column) {
            const Rect area{window.x + (window.width - part.width) * (2 * column + 1) / (2 * places),
                            window.y + (window.height - part.height) * (2 * row + 1) / (2 * places), part.width,
                            part.height};
            renderSamples(framedLayer(picture, placement.part(area)), depth, options)
                .copyTo(sample.color(cv::Rect(column * part.width, row * part.height, part.width, part.height)));
        }
    }
    return double(encodePicture(sample, settings.encoding(*format), options.stop).size()) *
           double(window.size().pixels()) / double(sample.size().pixels());
}

} // namespace gouache
