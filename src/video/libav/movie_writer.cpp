#include "video/libav/movie_writer.h"

#include "core/samples.h"
#include "formats/pictures/color.h"
#include "video/libav/scaler.h"
#include "video/libav/sound.h"
#include "video/libav/timecode.h"
#include "video/libav/yuv420.h"

extern "C" {
#include <libavutil/opt.h>
}

#include <opencv2/imgproc.hpp>

#include <array>
#include <numeric>
#include <optional>

namespace gouache::libav {
namespace {

/// What the lossy encoders make depends on their number of threads, so it is the same on every machine.
constexpr int encoderThreads = 4;

std::vector<int> numbersOf(FrameRange range)
{
    std::vector<int> numbers(range.count());
    std::iota(numbers.begin(), numbers.end(), range.first);
    return numbers;
}

Codec losslessEncoder(const Muxer& muxer, const ClipOutput& output, bool transparent)
{
    Codec encoder = muxer.newEncoder("ffv1");
    encoder->pix_fmt = output.depth == 8 ? (transparent ? AV_PIX_FMT_RGB32 : AV_PIX_FMT_0RGB32)
                                         : (transparent ? AV_PIX_FMT_GBRAP16 : AV_PIX_FMT_GBRP16);
    encoder->colorspace = AVCOL_SPC_RGB;
    encoder->color_range = AVCOL_RANGE_JPEG;
    encoder->gop_size = 1;
    // Version 3 has checksums and works on slices in parallel, which a tiny frame has no room for.
    encoder->level = std::min(output.size.width, output.size.height) >= 16 ? 3 : 1;
    return encoder;
}

Codec lossyEncoder(const Muxer& muxer, const ClipOutput& output, bool transparent)
{
    const bool h264 = muxer.format() == MovieFormat::Mp4;
    Codec encoder = muxer.newEncoder(h264 ? "libx264" : "libvpx-vp9");
    encoder->pix_fmt = transparent ? AV_PIX_FMT_YUVA420P : AV_PIX_FMT_YUV420P;
    encoder->colorspace = AVCOL_SPC_BT709;
    encoder->color_range = AVCOL_RANGE_MPEG;
    encoder->chroma_sample_location = AVCHROMA_LOC_LEFT;
    encoder->bit_rate = 0;
    const int loss = 100 - std::clamp(output.wholeClipQuality(), 1, 100);
    if (h264) {
        av_opt_set(encoder->priv_data, "preset", output.fast ? "ultrafast" : "veryfast", 0);
        // Otherwise what x264 makes can depend on the processor, and on what its memory held before.
        std::string options = "cpu-independent=1";
        // B-frames cost little, and keep the file to twice the size in place of three times.
        if (output.fast)
            options += ":bframes=3";
        av_opt_set(encoder->priv_data, "x264-params", options.c_str(), 0);
        av_opt_set_double(encoder->priv_data, "crf", 12 + 0.38 * loss, 0);
    } else {
        av_opt_set(encoder->priv_data, "deadline", "realtime", 0);
        av_opt_set_int(encoder->priv_data, "cpu-used", output.fast ? 8 : 6, 0);
        av_opt_set_int(encoder->priv_data, "row-mt", 1, 0);
        av_opt_set_int(encoder->priv_data, "crf", 12 + loss / 2, 0);
    }
    return encoder;
}

/// sRGB samples at the given depth: with four channels if `transparent`, and otherwise laid over white.
cv::Mat samplesOf(const Picture& picture, int depth, bool transparent)
{
    cv::Mat samples = toSrgb(picture).color;
    const double full = picture.depth() == 8 ? 255 : 65535;
    if (transparent) {
        const cv::Mat opaque(samples.size(), samples.depth(), cv::Scalar(full));
        cv::merge(std::vector{samples, picture.alpha.empty() ? opaque : picture.alpha}, samples);
    } else if (!picture.alpha.empty()) {
        cv::Mat cover;
        cv::cvtColor(picture.alpha, cover, cv::COLOR_GRAY2RGB);
        cv::multiply(~samples, cover, cover, 1 / full);
        cv::bitwise_not(cover, cover);
        samples = cover;
    }
    return atDepth(samples, depth == 8 ? CV_8U : CV_16U);
}

class MovieWriter : public ClipWriter {
public:
    MovieWriter(const ClipInfo& source, const ClipOutput& output, MovieFormat format)
        : ClipWriter(output, numbersOf(*output.frames)), m_times(source.times), m_muxer(output.path, format),
          m_transparent(output.keepAlpha || (source.transparent && format == MovieFormat::Mkv))
    {
        // Half-size colour needs whole pairs of pixels. VP9 can leave the added row or column out again.
        m_padded = format == MovieFormat::Mkv ? size() : Size{roundUp(size().width, 2), roundUp(size().height, 2)};
        constexpr int longestEdge = 16384;
        if (m_padded.longEdge() > longestEdge)
            throw Error(translatable("Video", "Cannot write %1: a video is at most %2 pixels wide and high."),
                        {output.path.toStdString(), std::to_string(longestEdge)});
        addPicture(source, output);

        const FrameRange range = *output.frames;
        m_origin = m_times.ticks[range.first];
        if (source.sound) {
            const Sound::Span span{.start = secondsAt(range.first),
                                   .end = secondsAt(range.last + 1),
                                   .fromBeginning = range.first == 0,
                                   .toEnd = range.last == source.frameCount() - 1};
            m_sound.emplace(source, span, m_muxer, m_warnings);
            m_origin = std::llround(m_sound->origin() / av_q2d(m_encoder->time_base));
        }
        const double lead = double(m_origin - m_times.ticks.front()) * av_q2d(m_encoder->time_base);
        if (const std::string label = timecodeAfter(source.timecode, std::max(lead, 0.0)); !label.empty())
            av_dict_set(&m_stream->metadata, "timecode", label.c_str(), 0);
        m_muxer.start();
    }

    bool concurrent() const override { return false; }

    void write(int frame, const Picture& picture, const Stop& stop) override
    {
        CV_Assert(m_written < frames().size() && frame == frames()[m_written] && picture.size() == size());
        stop.throwIfRequested();
        const Frame converted = convert(picture);
        converted->pts = m_times.ticks[frame] - m_origin;
        encode(converted.get(), stop);
        ++m_written;
    }

    void finish(const Stop& stop) override
    {
        CV_Assert(m_written == frames().size());
        encode(nullptr, stop);
        if (m_sound)
            m_sound->finish(stop);
        stop.throwIfRequested();
        m_muxer.finish();
    }

private:
    double secondsAt(int frame) const { return double(m_times.ticks[frame]) * m_times.numerator / m_times.denominator; }

    void addPicture(const ClipInfo& source, const ClipOutput& output)
    {
        const MovieFormat format = m_muxer.format();
        m_encoder = format == MovieFormat::Mkv ? losslessEncoder(m_muxer, output, m_transparent)
                                               : lossyEncoder(m_muxer, output, m_transparent);
        const Size coded = format == MovieFormat::Mp4 ? m_padded : size();
        m_encoder->width = coded.width;
        m_encoder->height = coded.height;
        m_encoder->sample_aspect_ratio = {1, 1};
        m_encoder->color_primaries = AVCOL_PRI_BT709;
        m_encoder->color_trc = AVCOL_TRC_BT709;
        m_encoder->time_base = {m_times.numerator, m_times.denominator};
        m_encoder->framerate = av_d2q(source.frameRate(), 60000);
        m_encoder->thread_count = encoderThreads;
        m_stream = &m_muxer.addStream(*m_encoder);
        m_stream->avg_frame_rate = m_encoder->framerate;

        const AVPixelFormat given = depth() == 8 ? (m_transparent ? AV_PIX_FMT_RGBA : AV_PIX_FMT_RGB24)
                                                 : (m_transparent ? AV_PIX_FMT_RGBA64 : AV_PIX_FMT_RGB48);
        m_layout = {.size = m_padded,
                    .format = m_encoder->pix_fmt,
                    .fullRange = m_encoder->color_range == AVCOL_RANGE_JPEG,
                    .siting = m_encoder->chroma_sample_location};
        if (output.fast && m_padded == size() && isPlainYuv420(m_layout))
            return;
        m_scaler = makeScaler({.size = m_padded, .format = given}, m_layout);
        m_muxer.check(m_scaler ? 0 : AVERROR(EINVAL));
    }

    void scale(const cv::Mat& samples, AVFrame& frame)
    {
        // swscale reads a little past the last pixel, so there is a spare row.
        cv::copyMakeBorder(samples, m_samples, 0, m_padded.height - size().height + 1, 0,
                           roundUp(m_padded.width, 32) - size().width, cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
        const std::array<const uint8_t*, 4> planes{m_samples.data};
        const std::array<int, 4> strides{int(m_samples.step)};
        sws_scale(m_scaler.get(), planes.data(), strides.data(), 0, m_padded.height, frame.data, frame.linesize);
    }

    Frame convert(const Picture& picture)
    {
        Frame frame = newFrame();
        frame->format = m_encoder->pix_fmt;
        frame->width = m_padded.width;
        frame->height = m_padded.height;
        m_muxer.check(av_frame_get_buffer(frame.get(), 0));
        const cv::Mat samples = samplesOf(picture, depth(), m_transparent);
        if (m_scaler)
            scale(samples, *frame);
        else
            writeYuv420(samples, m_layout, *frame);
        frame->width = m_encoder->width;
        frame->height = m_encoder->height;
        frame->sample_aspect_ratio = m_encoder->sample_aspect_ratio;
        frame->color_range = m_encoder->color_range;
        return frame;
    }

    void encode(const AVFrame* frame, const Stop& stop)
    {
        m_muxer.encode(*m_encoder, frame, [&](AVPacket& packet) {
            const int64_t tick = packet.pts + m_origin;
            if (const auto next = std::ranges::upper_bound(m_times.ticks, tick); next != m_times.ticks.end())
                packet.duration = *next - tick;
            if (m_sound)
                m_sound->writeUntil(double(tick) * av_q2d(m_encoder->time_base), stop);
            m_muxer.write(packet, m_encoder->time_base, *m_stream);
        });
    }

    FrameTimes m_times;
    Muxer m_muxer;
    bool m_transparent;
    Size m_padded;
    Codec m_encoder;
    AVStream* m_stream = nullptr;
    PixelLayout m_layout;
    Scaler m_scaler; ///< null where writeYuv420() does its work
    cv::Mat m_samples;
    std::optional<Sound> m_sound;
    int64_t m_origin = 0; ///< the source's tick that is 0 in the output
    size_t m_written = 0;
};

} // namespace

std::unique_ptr<ClipWriter> createMovie(const ClipInfo& source, const ClipOutput& output, MovieFormat format)
{
    return std::make_unique<MovieWriter>(source, output, format);
}

} // namespace gouache::libav
