#include "jobs/openraster.h"

#include "core/samples.h"
#include "engine/framing.h"
#include "engine/sources.h"
#include "formats/files/archive.h"
#include "formats/pictures/color.h"
#include "formats/pictures/write.h"
#include "formats/text/translation.h"
#include "jobs/names.h"

#include <QXmlStreamWriter>

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

constexpr int thumbnailEdge = 256;

struct StackLayer {
    QString name;
    std::string entry;
    bool visible;
    std::string png;
};

std::string thumbnailOf(const Picture& picture)
{
    const Size size = picture.size().withLongEdge(std::min(thumbnailEdge, picture.size().longEdge()));
    Picture small{.alpha = resizedAlpha(picture, size, CV_8U), .profile = picture.profile};
    cv::resize(picture.color, small.color, toCv(size), 0, 0, cv::INTER_AREA);
    small.color = atDepth(small.color, CV_8U);
    return encodePicture(toSrgb(small), {});
}

/// With its strength, from 0 to 255.
cv::Mat maskSamples(const MaskChannel& channel, Size size)
{
    cv::Mat samples = cv::Mat::zeros(toCv(size), CV_8U);
    if (!channel.mask.blank())
        cv::resize(channel.mask.samples(Rect::of(channel.mask.size())), samples, toCv(size), 0, 0,
                   size.pixels() < channel.mask.size().pixels() ? cv::INTER_AREA : cv::INTER_LINEAR);
    return samples * channel.strength;
}

std::string maskPng(const MaskChannel& channel, const Placement& placement, const Stop& stop)
{
    Picture picture;
    cv::cvtColor(framedSamples(maskSamples(channel, placement.whole), placement), picture.color, cv::COLOR_GRAY2RGB);
    return encodePicture(picture, {}, stop);
}

/// How much ink the last stage with lines lays on each pixel. Empty where there is none.
cv::Mat inkOf(const Request& request, const RenderOptions& options)
{
    for (size_t index = request.look.stages.size(); index-- > 0;) {
        const Stage& stage = request.look.stages[index];
        if (!stage.active() || !stage.method->offers(Output::Lines, stage.values))
            continue;
        const LayerPtr lines = stage.method->planOutput(Output::Lines, sceneOf(request, index), stage.values);
        cv::Mat ink;
        cv::extractChannel(renderSamples(resizedLayer(lines, request.output), CV_8U, options), ink, 0);
        ink = ~ink * stage.opacity;
        if (const MaskChannel& area = request.masks[stage.area.name]; !stage.area.whole()) {
            const cv::Mat inside = maskSamples(area, request.output) * int(area.visible);
            cv::multiply(ink, stage.area.outside ? cv::Mat(~inside) : inside, ink, 1 / 255.0);
        }
        if (const MaskChannel& kept = request.masks[channel::protection];
            kept.visible && request.look.protectAs == ProtectAs::Photo)
            cv::multiply(ink, ~maskSamples(kept, request.output), ink, 1 / 255.0);
        if (const cv::Mat alpha = alphaOf(request, CV_8U, options.stop); !alpha.empty())
            cv::multiply(ink, alpha, ink, 1 / 255.0);
        return cv::countNonZero(ink) > 0 ? framedSamples(ink, request.placed()) : cv::Mat();
    }
    return {};
}

std::string stackXml(const std::vector<StackLayer>& layers, Size size, double dpi)
{
    QByteArray text;
    QXmlStreamWriter xml(&text);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("image");
    xml.writeAttribute("version", "0.0.5");
    xml.writeAttribute("w", QString::number(size.width));
    xml.writeAttribute("h", QString::number(size.height));
    if (dpi >= 1)
        for (const char* axis : {"xres", "yres"})
            xml.writeAttribute(axis, QString::number(std::lround(dpi)));
    xml.writeStartElement("stack");
    for (const StackLayer& layer : layers) {
        xml.writeEmptyElement("layer");
        xml.writeAttribute("name", layer.name);
        xml.writeAttribute("src", QString::fromStdString(layer.entry));
        xml.writeAttribute("visibility", layer.visible ? "visible" : "hidden");
    }
    xml.writeEndDocument();
    return text.toStdString();
}

} // namespace

std::string encodeOpenRaster(const Request& given, int depth, const RenderOptions& options)
{
    const Request request = withFoundAreas(given, options.stop);
    const Stop& stop = options.stop;
    constexpr int parts = 3;

    // From the bottom up, and each is encoded before the next is made, to hold one at a time.
    std::vector<StackLayer> layers;
    const Request plain{.photo = request.photo, .output = request.output, .placement = request.placement};
    // Under a result that is partly transparent, the photo would show through.
    layers.push_back({translated(translatable("OpenRaster", "Photo")), "data/photo.png",
                      request.photo->alpha.empty() && !clearedLayer(request),
                      encodePicture(renderPicture(plain, depth, partOf(options, 0, parts)), {}, stop)});

    Picture result = renderPicture(request, depth, partOf(options, 1, parts));
    const std::string merged = encodePicture(result, {}, stop);
    const std::string thumbnail = thumbnailOf(std::exchange(result, {}));
    layers.push_back({translated(translatable("OpenRaster", "Result")), "data/result.png", true, merged});

    if (const cv::Mat ink = inkOf(request, partOf(options, 2, parts)); !ink.empty())
        layers.push_back({translated(translatable("OpenRaster", "Lines")), "data/lines.png", false,
                          encodePicture({.color = cv::Mat::zeros(ink.size(), CV_8UC3), .alpha = ink}, {}, stop)});
    for (const auto& [name, painted] : request.masks) {
        const Channel* channel = channelNamed(name);
        const bool always = channel != nullptr && *channel->layerName.source != 0;
        if (always || (!painted.mask.blank() && !isKind(name, Channel::Kind::Plane)))
            layers.push_back({always ? translated(channel->layerName) : maskName(name),
                              "data/" + (channel != nullptr ? name : "area-" + std::to_string(layers.size())) + ".png",
                              false, maskPng(painted, request.placed(), stop)});
    }
    std::ranges::reverse(layers);

    const std::string stack = stackXml(layers, request.placed().sheet, request.photo->dpi);
    std::vector<ArchiveEntry> entries{{"mimetype", "image/openraster"},
                                      {"stack.xml", stack, true},
                                      {"Thumbnails/thumbnail.png", thumbnail},
                                      {"mergedimage.png", merged}};
    for (const StackLayer& layer : layers)
        entries.push_back({layer.entry, layer.png});
    return packArchive(entries, stop);
}

} // namespace gouache
