// Through FFmpeg, since Qt refuses files with runs and those without a footer.
#include "core/samples.h"
#include "formats/pictures/owner.h"
#include "formats/pictures/readers/readers.h"

#include <QtEndian>
#include <opencv2/core.hpp>

extern "C" {
#include <libavcodec/avcodec.h>
#include <libswscale/swscale.h>
}

#include <memory>

namespace gouache::pictures {
namespace {

/// Null where it fails.
Owner<AVFrame> decoded(const Source& source)
{
    const AVCodec* targa = avcodec_find_decoder(AV_CODEC_ID_TARGA);
    const Owner<AVCodecContext> codec(avcodec_alloc_context3(targa),
                                      [](AVCodecContext* old) { avcodec_free_context(&old); });
    const Owner<AVPacket> packet(av_packet_alloc(), [](AVPacket* old) { av_packet_free(&old); });
    Owner<AVFrame> frame(av_frame_alloc(), [](AVFrame* old) { av_frame_free(&old); });
    if (!codec || !packet || !frame || source.bytes.size() > INT_MAX ||
        av_new_packet(packet.get(), int(source.bytes.size())) != 0)
        throw std::bad_alloc();
    std::ranges::copy(source.bytes, packet->data);
    codec->log_level_offset = AV_LOG_TRACE;
    if (avcodec_open2(codec.get(), targa, nullptr) != 0 || avcodec_send_packet(codec.get(), packet.get()) != 0 ||
        avcodec_receive_frame(codec.get(), frame.get()) != 0)
        frame.reset();
    return frame;
}

} // namespace

Raster readTga(const Source& source)
{
    constexpr size_t headerBytes = 18;
    constexpr int grey = 3, withRuns = 8;
    if (source.bytes.size() < headerBytes)
        source.cutOff();
    const int kind = source.data()[2] & ~withRuns, bits = source.data()[16];
    if (kind < 1 || kind > grey || (bits != 8 && bits != 15 && bits != 16 && bits != 24 && bits != 32))
        source.unsupported("TGA");
    const Size size = source.checkedSize(qFromLittleEndian<quint16>(source.data() + 12),
                                         qFromLittleEndian<quint16>(source.data() + 14));
    const Owner<AVFrame> frame = decoded(source);
    // Past the header, the format has no rule that damage could break.
    if (!frame)
        source.cutOff();

    // FFmpeg takes grey with alpha for 5-5-5 colour, which has as many bytes.
    const AVPixelFormat stored = kind == grey && bits == 16 ? AV_PIX_FMT_YA8 : AVPixelFormat(frame->format);
    const Owner<SwsContext> converter(sws_getContext(size.width, size.height, stored, size.width, size.height,
                                                     AV_PIX_FMT_RGBA, SWS_POINT | SWS_FULL_CHR_H_INT | SWS_ACCURATE_RND,
                                                     nullptr, nullptr, nullptr),
                                      sws_freeContext);
    if (!converter)
        source.unsupported("TGA");
    // The converter may write whole vectors past a row's end.
    constexpr int spare = 32;
    const cv::Mat rgba = allocateSamples({size.width + spare, size.height}, CV_8UC4);
    uint8_t* const planes[4] = {rgba.data};
    const int strides[4] = {int(rgba.step)};
    sws_scale(converter.get(), frame->data, frame->linesize, 0, size.height, planes, strides);
    Raster raster(size, ColorModel::Rgb, CV_8U, true);
    raster.put(rgba.colRange(0, size.width), {0, 0});
    // Many programs write a fourth byte of zero, and mean nothing by it.
    if (cv::countNonZero(raster.alpha) == 0)
        raster.alpha.release();
    return raster;
}

} // namespace gouache::pictures
