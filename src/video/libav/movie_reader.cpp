#include "video/libav/movie_reader.h"

#include "formats/pictures/tone_map.h"
#include "video/libav/decoder.h"
#include "video/libav/scaler.h"

extern "C" {
#include <libavutil/pixdesc.h>
}

#include <opencv2/core.hpp>

#include <array>
#include <cstring>

namespace gouache::libav {
namespace {

/// What makes a stored frame upright, in this order.
struct Turn {
    bool transpose = false;
    bool mirror = false;
    bool flip = false;
};

Turn turnOf(const AVStream& stream)
{
    std::array<int32_t, 9> matrix{};
    size_t bytes = 0;
    const uint8_t* data = av_stream_get_side_data(&stream, AV_PKT_DATA_DISPLAYMATRIX, &bytes);
    if (data == nullptr || bytes < sizeof matrix)
        return {};
    std::memcpy(matrix.data(), data, sizeof matrix);
    // A stored (x, y) is shown at (m0 x + m3 y, m1 x + m4 y).
    if (std::abs(double(matrix[1])) > std::abs(double(matrix[0])))
        return {.transpose = true, .mirror = matrix[3] < 0, .flip = matrix[1] < 0};
    return {.mirror = matrix[0] < 0, .flip = matrix[4] < 0};
}

cv::Mat turned(const cv::Mat& stored, Turn turn)
{
    cv::Mat result = turn.transpose ? cv::Mat(stored.t()) : stored;
    if (turn.mirror || turn.flip)
        cv::flip(result, result, !turn.mirror ? 0 : turn.flip ? -1 : 1);
    return result;
}

void stretch(cv::Mat& samples, int full)
{
    if (full != 65535 && !samples.empty())
        samples.convertTo(samples, -1, 65535.0 / full);
}

Size withSquarePixels(Size stored, AVRational pixel)
{
    constexpr double extreme = 8;
    const double aspect = pixel.num > 0 && pixel.den > 0 ? av_q2d(pixel) : 1;
    if (aspect > extreme || aspect < 1 / extreme)
        return stored;
    return {std::max(1, int(std::lround(stored.width * aspect))), stored.height};
}

VideoColors colorsOf(const AVFrame& frame)
{
    using enum VideoColors::Transfer;
    using enum VideoColors::Primaries;
    VideoColors colors;
    colors.transfer = frame.color_trc == AVCOL_TRC_ARIB_STD_B67 ? Hlg
                      : frame.color_trc == AVCOL_TRC_SMPTE2084  ? Pq
                                                                : Standard;
    if (frame.color_primaries == AVCOL_PRI_BT2020 ||
        (frame.color_primaries == AVCOL_PRI_UNSPECIFIED && colors.transfer != Standard))
        colors.primaries = Bt2020;
    else if (frame.color_primaries == AVCOL_PRI_SMPTE432)
        colors.primaries = DisplayP3;
    return colors;
}

PixelLayout layoutOf(const AVFrame& frame)
{
    PixelLayout layout{.size = {frame.width, frame.height},
                       .format = AVPixelFormat(frame.format),
                       .matrix = frame.colorspace,
                       .siting = frame.chroma_location};
    const AVPixFmtDescriptor& format = *av_pix_fmt_desc_get(layout.format);
    const bool jpeg = std::strncmp(format.name, "yuvj", 4) == 0;
    const bool yuv = format.nb_components >= 3 && (format.flags & AV_PIX_FMT_FLAG_RGB) == 0;
    layout.fullRange =
        frame.color_range == AVCOL_RANGE_JPEG || (frame.color_range == AVCOL_RANGE_UNSPECIFIED && (jpeg || !yuv));
    // Without a tag, players go by the size.
    if (layout.matrix == AVCOL_SPC_UNSPECIFIED)
        layout.matrix = colorsOf(frame).primaries == VideoColors::Primaries::Bt2020 ? AVCOL_SPC_BT2020_NCL
                        : !jpeg && (frame.width >= 1280 || frame.height > 576)      ? AVCOL_SPC_BT709
                                                                                    : AVCOL_SPC_SMPTE170M;
    return layout;
}

class MovieReader : public ClipReader {
public:
    MovieReader(const QString& path, const std::shared_ptr<const FrameIndex>& index, size_t memory, const Stop& stop)
        : m_decoder(path, index, memory)
    {
        const Demuxer demuxer(path);
        AVStream& stream = demuxer.video();
        const AVFrame& first = m_decoder.frame(0, stop);
        const AVPixFmtDescriptor& format = *av_pix_fmt_desc_get(AVPixelFormat(first.format));
        m_turn = turnOf(stream);
        m_colors = colorsOf(first);
        m_unturned = withSquarePixels({first.width, first.height}, stream.sample_aspect_ratio.num > 0
                                                                       ? stream.sample_aspect_ratio
                                                                       : first.sample_aspect_ratio);
        const auto isSound = [](const AVStream* track) { return track->codecpar->codec_type == AVMEDIA_TYPE_AUDIO; };
        m_info = {.path = path,
                  .size = m_turn.transpose ? Size{m_unturned.height, m_unturned.width} : m_unturned,
                  .depth = format.comp[0].depth > 8 || m_colors != VideoColors() ? 16 : 8,
                  .transparent = (format.flags & AV_PIX_FMT_FLAG_ALPHA) != 0,
                  .sound = std::ranges::any_of(demuxer.streams(), isSound),
                  .hdr = m_colors.transfer != VideoColors::Transfer::Standard,
                  .times = index->times,
                  .shifts = index->shifts};
        if (index->damaged)
            warnOfDamage();
    }

    MovieReader(const MovieReader& other)
        : ClipReader(other), m_decoder(other.m_decoder), m_turn(other.m_turn), m_colors(other.m_colors),
          m_unturned(other.m_unturned)
    {
    }

    std::unique_ptr<ClipReader> clone() const override { return std::make_unique<MovieReader>(*this); }

private:
    PhotoPtr read(int number, const Stop& stop) override
    {
        const std::vector<cv::Mat> planes = planesOf(m_decoder.frame(number, stop));
        if (m_decoder.metDamage())
            warnOfDamage();
        cv::Mat color;
        cv::merge(planes.data(), 3, color);
        Picture picture{.color = turned(color, m_turn),
                        .alpha = m_info.transparent ? turned(planes[3], m_turn) : cv::Mat()};
        stretch(picture.color, m_full.color);
        stretch(picture.alpha, m_full.alpha);
        if (m_colors != VideoColors())
            toStandardColors(picture.color, m_colors);
        return makePhoto(std::move(picture));
    }

    /// Red, green and blue, which last until the next call, and alpha.
    std::vector<cv::Mat> planesOf(const AVFrame& frame)
    {
        const bool deep = m_info.depth == 16;
        if (const PixelLayout layout = layoutOf(frame); !m_scaler || layout != m_layout) {
            // swscale is much quicker with planes, but keeps transparent RGB exact only when it is packed.
            const AVPixelFormat opaque = deep ? AV_PIX_FMT_GBRP16 : AV_PIX_FMT_GBRP;
            const AVPixelFormat transparent = deep ? AV_PIX_FMT_RGBA64 : AV_PIX_FMT_RGBA;
            const PixelLayout rgb{.size = m_unturned, .format = m_info.transparent ? transparent : opaque};
            m_scaler = makeScaler(layout, rgb);
            m_full = deep ? fullLevelsOf(layout, rgb) : FullLevels();
            m_layout = layout;
        }
        if (!m_scaler)
            throw Error(translatable("Video", "Cannot read %1: its pixel format, %2, is not supported."),
                        {m_info.path.toStdString(), av_get_pix_fmt_name(m_layout.format)});
        // swscale's vector code wants aligned rows, and writes past their ends.
        const int rows = m_unturned.height + 1;
        m_pixels.create(m_info.transparent ? rows : 3 * rows, roundUp(m_unturned.width, 64),
                        CV_MAKETYPE(deep ? CV_16U : CV_8U, m_info.transparent ? 4 : 1));
        std::vector<cv::Mat> planes;
        std::array<uint8_t*, 4> starts{};
        std::array<int, 4> strides{};
        for (int i = 0; i * rows < m_pixels.rows; ++i) {
            planes.push_back(m_pixels(cv::Rect(0, i * rows, m_unturned.width, m_unturned.height)));
            starts[i] = planes.back().data;
            strides[i] = int(m_pixels.step);
        }
        sws_scale(m_scaler.get(), frame.data, frame.linesize, 0, frame.height, starts.data(), strides.data());
        if (!m_info.transparent)
            return {planes[2], planes[0], planes[1]};
        std::vector<cv::Mat> channels;
        cv::split(planes[0], channels);
        return channels;
    }

    void warnOfDamage()
    {
        warn(Error(translatable("Video", "%1 is damaged or cut short, so some frames are missing or flawed."),
                   {m_info.path.toStdString()}));
    }

    FrameDecoder m_decoder;
    Turn m_turn;
    VideoColors m_colors;
    Size m_unturned;
    PixelLayout m_layout;
    Scaler m_scaler;
    FullLevels m_full;
    cv::Mat m_pixels;
};

} // namespace

std::unique_ptr<ClipReader> openMovie(const QString& path, size_t memory, const Stop& stop)
{
    return std::make_unique<MovieReader>(path, std::make_shared<const FrameIndex>(indexFrames(path, stop)), memory,
                                         stop);
}

} // namespace gouache::libav
