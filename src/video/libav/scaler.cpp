#include "video/libav/scaler.h"

extern "C" {
#include <libavutil/opt.h>
#include <libavutil/pixdesc.h>
}

#include <array>

namespace gouache::libav {
namespace {

/// `side` is "src" or "dst".
void describe(SwsContext* scaler, const std::string& side, const PixelLayout& layout)
{
    const auto set = [&](const char* option, int value) { av_opt_set_int(scaler, (side + option).c_str(), value, 0); };
    set("w", layout.size.width);
    set("h", layout.size.height);
    set("_format", layout.format);
    set("_range", layout.fullRange ? 1 : 0);

    const AVPixFmtDescriptor* format = av_pix_fmt_desc_get(layout.format);
    int x = 0;
    int y = 0;
#if LIBAVUTIL_VERSION_MAJOR >= 58
    const int sited = av_chroma_location_enum_to_pos(&x, &y, layout.siting);
#else
    const int sited = avcodec_enum_to_chroma_pos(&x, &y, layout.siting);
#endif
    if (format == nullptr || sited < 0)
        return;
    if (format->log2_chroma_w == 1)
        set("_h_chr_pos", x);
    if (format->log2_chroma_h == 1)
        set("_v_chr_pos", y);
}

Frame blankFrame(const PixelLayout& layout)
{
    Frame frame = newFrame();
    frame->format = layout.format;
    frame->width = layout.size.width;
    frame->height = layout.size.height;
    if (av_frame_get_buffer(frame.get(), 0) < 0)
        throw std::bad_alloc();
    std::fill_n(frame->buf[0]->data, frame->buf[0]->size, 0);
    return frame;
}

Frame whiteFrame(const PixelLayout& layout)
{
    const AVPixFmtDescriptor& format = *av_pix_fmt_desc_get(layout.format);
    Frame frame = blankFrame(layout);
    for (int c = 0; c < format.nb_components; ++c) {
        const int depth = format.comp[c].depth;
        const bool alpha = (format.flags & AV_PIX_FMT_FLAG_ALPHA) != 0 && c == format.nb_components - 1;
        const bool plain = alpha || (format.flags & AV_PIX_FMT_FLAG_RGB) != 0;
        const bool chroma = !plain && c > 0;
        const int level = chroma                      ? 1 << (depth - 1)
                          : plain || layout.fullRange ? (1 << depth) - 1
                                                      : (235 << depth) >> 8;
        const std::vector<uint16_t> row(frame->width >> (chroma ? format.log2_chroma_w : 0), uint16_t(level));
        for (int y = 0; y < frame->height >> (chroma ? format.log2_chroma_h : 0); ++y)
            av_write_image_line(row.data(), frame->data, frame->linesize, &format, 0, y, c, int(row.size()));
    }
    return frame;
}

} // namespace

Scaler makeScaler(const PixelLayout& from, const PixelLayout& to)
{
    Scaler scaler(allocated(sws_alloc_context()));
    describe(scaler.get(), "src", from);
    describe(scaler.get(), "dst", to);
    av_opt_set_int(scaler.get(), "sws_flags", SWS_BICUBIC | SWS_ACCURATE_RND | SWS_FULL_CHR_H_INT, 0);
    if (sws_init_context(scaler.get(), nullptr, nullptr) < 0)
        return nullptr;
    constexpr int unchanged = 1 << 16;
    sws_setColorspaceDetails(scaler.get(), sws_getCoefficients(from.matrix), from.fullRange ? 1 : 0,
                             sws_getCoefficients(to.matrix), to.fullRange ? 1 : 0, 0, unchanged, unchanged);
    return scaler;
}

FullLevels fullLevelsOf(PixelLayout from, PixelLayout to)
{
    const AVPixFmtDescriptor& source = *av_pix_fmt_desc_get(from.format);
    constexpr int unusual =
        AV_PIX_FMT_FLAG_PAL | AV_PIX_FMT_FLAG_BITSTREAM | AV_PIX_FMT_FLAG_BAYER | AV_PIX_FMT_FLAG_FLOAT;
    if ((source.flags & unusual) != 0 || std::string_view(source.name).starts_with("xyz"))
        return {};
    // A small frame takes the same way through swscale, if it too is stretched or not.
    to.size = {to.size == from.size ? 32 : 64, 32};
    from.size = {32, 32};
    const Scaler scaler = makeScaler(from, to);
    if (!scaler)
        return {};
    const Frame white = whiteFrame(from);
    const Frame result = blankFrame(to);
    sws_scale(scaler.get(), white->data, white->linesize, 0, white->height, result->data, result->linesize);

    const AVPixFmtDescriptor& target = *av_pix_fmt_desc_get(to.format);
    std::array<uint16_t, 4> levels{0, 0, 0, 65535};
    for (int c = 0; c < target.nb_components; ++c)
        av_read_image_line(&levels[c], const_cast<const uint8_t**>(result->data), result->linesize, &target, 16, 16, c,
                           1, 0);
    return {.color = std::min({levels[0], levels[1], levels[2]}), .alpha = levels[3]};
}

} // namespace gouache::libav
