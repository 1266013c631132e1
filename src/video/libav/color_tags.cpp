#include "video/libav/color_tags.h"

extern "C" {
#include <libavutil/pixdesc.h>
}

namespace gouache::libav {
namespace {

using Transfer = VideoColors::Transfer;
using Primaries = VideoColors::Primaries;

/// ProRes writes 0 for unknown. As a matrix it means RGB, which the pixel format tells anyway.
bool isStated(int tag)
{
    constexpr int unspecified = 2;
    return tag != 0 && tag != unspecified;
}

/// The curves of television and sRGB are all shown as they are, as players do.
Transfer transferOf(AVColorTransferCharacteristic tag)
{
    switch (tag) {
    case AVCOL_TRC_ARIB_STD_B67:
        return Transfer::Hlg;
    case AVCOL_TRC_SMPTE2084:
        return Transfer::Pq;
    case AVCOL_TRC_LINEAR:
        return Transfer::Linear;
    case AVCOL_TRC_SMPTE428:
        return Transfer::Cinema;
    case AVCOL_TRC_LOG:
        return Transfer::Log100;
    case AVCOL_TRC_LOG_SQRT:
        return Transfer::Log316;
    default:
        return Transfer::Standard;
    }
}

/// Those of standard definition are so close to BT.709 that players take them for it.
Primaries primariesOf(AVColorPrimaries tag)
{
    switch (tag) {
    case AVCOL_PRI_BT2020:
        return Primaries::Bt2020;
    case AVCOL_PRI_SMPTE432:
        return Primaries::DisplayP3;
    case AVCOL_PRI_SMPTE431:
        return Primaries::DciP3;
    case AVCOL_PRI_BT470M:
        return Primaries::Ntsc1953;
    case AVCOL_PRI_FILM:
        return Primaries::Film;
    case AVCOL_PRI_SMPTE428:
        return Primaries::Xyz;
    default:
        return Primaries::Bt709;
    }
}

bool isYuv(const AVPixFmtDescriptor& format)
{
    return format.nb_components >= 3 && (format.flags & AV_PIX_FMT_FLAG_RGB) == 0;
}

} // namespace

ColorTags tagsOf(const AVFrame& frame, AVCodecID codec, const ColorTags& container)
{
    // These two name a matrix even where the encoder was told of none, or of one that they have no number for.
    const bool ownMatrix = isStated(frame.colorspace) && codec != AV_CODEC_ID_VP8 && codec != AV_CODEC_ID_DNXHD;
    // A frame with no tags at all comes out as limited range, by default.
    const bool ownRange = frame.color_range == AVCOL_RANGE_JPEG ||
                          (frame.color_range == AVCOL_RANGE_MPEG && (ownMatrix || container.range != AVCOL_RANGE_JPEG));
    return {.primaries = isStated(frame.color_primaries) ? frame.color_primaries : container.primaries,
            .transfer = isStated(frame.color_trc) ? frame.color_trc : container.transfer,
            .matrix = ownMatrix || !isStated(container.matrix) ? frame.colorspace : container.matrix,
            .range = ownRange || !isYuv(*av_pix_fmt_desc_get(AVPixelFormat(frame.format))) ? frame.color_range
                                                                                           : container.range};
}

VideoColors colorsOf(const AVFrame& frame, const ColorTags& tags)
{
    const AVPixFmtDescriptor& format = *av_pix_fmt_desc_get(AVPixelFormat(frame.format));
    if (std::string_view(format.name).starts_with("xyz")) // swscale makes sRGB of it
        return {};
    VideoColors colors{transferOf(tags.transfer), primariesOf(tags.primaries)};
    if (tags.matrix == AVCOL_SPC_ICTCP && isYuv(format))
        colors.primaries = Primaries::Lms;
    else if (!isStated(tags.primaries) && colors.hdr())
        colors.primaries = Primaries::Bt2020;
    return colors;
}

PixelLayout layoutOf(const AVFrame& frame, const ColorTags& tags)
{
    PixelLayout layout{.size = {frame.width, frame.height},
                       .format = AVPixelFormat(frame.format),
                       .matrix = tags.matrix,
                       .siting = frame.chroma_location};
    const AVPixFmtDescriptor& format = *av_pix_fmt_desc_get(layout.format);
    const bool jpeg = std::string_view(format.name).starts_with("yuvj");
    layout.fullRange =
        tags.range == AVCOL_RANGE_JPEG || (tags.range == AVCOL_RANGE_UNSPECIFIED && (jpeg || !isYuv(format)));
    // swscale takes some RGB through YUV, and must use the same matrix both ways.
    if ((format.flags & AV_PIX_FMT_FLAG_RGB) != 0)
        layout.matrix = PixelLayout().matrix;
    // Without a tag, players go by the size.
    else if (layout.matrix == AVCOL_SPC_UNSPECIFIED || !isYuv(format))
        layout.matrix = colorsOf(frame, tags).primaries == Primaries::Bt2020   ? AVCOL_SPC_BT2020_NCL
                        : !jpeg && (frame.width >= 1280 || frame.height > 576) ? AVCOL_SPC_BT709
                                                                               : AVCOL_SPC_SMPTE170M;
    return layout;
}

} // namespace gouache::libav
