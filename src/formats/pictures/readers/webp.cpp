#include "core/samples.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/owner.h"
#include "formats/pictures/readers/readers.h"

#include <QtEndian>
#include <webp/demux.h>

#include <memory>

namespace gouache::pictures {
namespace {

std::string_view chunk(const WebPDemuxer* file, const char* name)
{
    WebPChunkIterator found{};
    if (WebPDemuxGetChunk(file, name, 1, &found) == 0)
        return {};
    const std::string_view bytes(reinterpret_cast<const char*>(found.chunk.bytes), found.chunk.size);
    WebPDemuxReleaseChunkIterator(&found);
    return bytes;
}

/// A frame may cover only part of the canvas, so it takes the decoder for animations.
void readFirstFrame(const Source& source, Raster& raster)
{
    const WebPData data{source.data(), source.bytes.size()};
    const Owner<WebPAnimDecoder> decoder(WebPAnimDecoderNew(&data, nullptr), WebPAnimDecoderDelete);
    uint8_t* canvas = nullptr;
    int time = 0;
    if (!decoder || WebPAnimDecoderGetNext(decoder.get(), &canvas, &time) == 0)
        source.damaged();
    raster.put(cv::Mat(raster.color.size(), CV_8UC4, canvas), {0, 0});
}

void readStill(const Source& source, Raster& raster)
{
    const bool opaque = raster.alpha.empty();
    const cv::Mat pixels = opaque ? raster.color : allocateSamples(sizeOf(raster.color), CV_8UC4);
    const auto decode = opaque ? WebPDecodeRGBInto : WebPDecodeRGBAInto;
    if (decode(source.data(), source.bytes.size(), pixels.data, pixels.total() * pixels.elemSize(), int(pixels.step)) ==
        nullptr)
        source.damaged();
    if (!opaque)
        raster.put(pixels, {0, 0});
}

} // namespace

Raster readWebP(const Source& source)
{
    if (qFromLittleEndian<quint32>(source.data() + 4) > source.bytes.size() - 8)
        source.cutOff();
    const WebPData data{source.data(), source.bytes.size()};
    const Owner<WebPDemuxer> file(WebPDemux(&data), WebPDemuxDelete);
    WebPBitstreamFeatures features{};
    if (!file || WebPGetFeatures(data.bytes, data.size, &features) != VP8_STATUS_OK)
        source.damaged();

    const bool animated = features.has_animation != 0;
    Raster raster(source.checkedSize(features.width, features.height), ColorModel::Rgb, CV_8U,
                  animated || features.has_alpha != 0);
    (animated ? readFirstFrame : readStill)(source, raster);
    raster.hasMorePictures = WebPDemuxGetI(file.get(), WEBP_FF_FRAME_COUNT) > 1;
    raster.profile = chunk(file.get(), "ICCP");
    applyXmp(chunk(file.get(), "XMP "), raster.metadata);
    applyExif(chunk(file.get(), "EXIF"), raster);
    return raster;
}

} // namespace gouache::pictures
