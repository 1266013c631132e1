#include "video/libav/movie_reader.h"

#include "video/libav/decoder.h"
#include "video/libav/deinterlace.h"
#include "video/libav/frame_converter.h"
#include "video/libav/timecode.h"

extern "C" {
#include <libavutil/pixdesc.h>
}

#include <opencv2/core.hpp>

namespace gouache::libav {
namespace {

Size turned(Size stored, Turn turn)
{
    return turn.transpose ? Size{stored.height, stored.width} : stored;
}

cv::Mat turned(const cv::Mat& stored, Turn turn)
{
    cv::Mat result = turn.transpose ? cv::Mat(stored.t()) : stored;
    if (turn.mirror || turn.flip)
        cv::flip(result, result, !turn.mirror ? 0 : turn.flip ? -1 : 1);
    return result;
}

Size withSquarePixels(Size stored, AVRational pixel)
{
    constexpr double extreme = 8;
    const double aspect = pixel.num > 0 && pixel.den > 0 ? av_q2d(pixel) : 1;
    if (aspect > extreme || aspect < 1 / extreme)
        return stored;
    return {std::max(1, int(std::lround(stored.width * aspect))), stored.height};
}

/// The largest size of a frame's shape within the canvas. Shapes that differ only by rounding count as one.
Size fittedInto(Size canvas, Size frame)
{
    const double wider = double(frame.width) * canvas.height / frame.height / canvas.width;
    if (std::abs(wider - 1) < 0.01)
        return canvas;
    const auto shrunk = [](int length, double factor) { return std::max(1, int(std::lround(length * factor))); };
    return wider > 1 ? Size{canvas.width, shrunk(canvas.height, 1 / wider)}
                     : Size{shrunk(canvas.width, wider), canvas.height};
}

/// With zeros around it: black, or transparent.
cv::Mat centredIn(Size canvas, const cv::Mat& samples)
{
    const int across = canvas.width - samples.cols, down = canvas.height - samples.rows;
    if (across == 0 && down == 0)
        return samples;
    cv::Mat whole;
    cv::copyMakeBorder(samples, whole, down / 2, down - down / 2, across / 2, across - across / 2, cv::BORDER_CONSTANT);
    return whole;
}

class MovieReader : public ClipReader {
public:
    MovieReader(const QString& path, const std::shared_ptr<const FrameIndex>& index, size_t memory, const Stop& stop)
        : m_decoder(path, index, memory)
    {
        const Demuxer demuxer(path);
        const AVStream& stream = demuxer.video();
        const AVFrame& first = m_decoder.frame(0, stop);
        m_track = {.codec = stream.codecpar->codec_id,
                   .container = demuxer.containerTags(stream),
                   .containerPixel = stream.sample_aspect_ratio,
                   .firstPixel = first.sample_aspect_ratio};
        const AVPixFmtDescriptor& format = *av_pix_fmt_desc_get(AVPixelFormat(first.format));
        const VideoColors colors = colorsOf(first, tagsOf(first, m_track.codec, m_track.container.colors));
        const auto isSound = [](const AVStream* track) { return track->codecpar->codec_type == AVMEDIA_TYPE_AUDIO; };
        m_info = {.path = path,
                  .size = shownSize(first, m_decoder.turnOf(0)),
                  .depth = format.comp[0].depth > 8 || colors != VideoColors() ? 16 : 8,
                  .transparent = (format.flags & AV_PIX_FMT_FLAG_ALPHA) != 0,
                  .sound = std::ranges::any_of(demuxer.streams(), isSound),
                  .hdr = colors.hdr(),
                  .times = index->times,
                  .shifts = index->shifts,
                  .timecode = timecodeOf(demuxer, first)};
        if (index->damaged)
            warnOfDamage();
    }

    MovieReader(const MovieReader& other) : ClipReader(other), m_decoder(other.m_decoder), m_track(other.m_track) {}

    std::unique_ptr<ClipReader> clone() const override { return std::make_unique<MovieReader>(*this); }

private:
    struct Track {
        AVCodecID codec = AV_CODEC_ID_NONE;
        ContainerTags container;
        AVRational containerPixel{};
        AVRational firstPixel{};
    };

    PhotoPtr read(int number, const Stop& stop) override
    {
        const Frame frame = progressiveFrame(number, stop);
        if (m_decoder.metDamage())
            warnOfDamage();
        const Turn turn = m_decoder.turnOf(number);
        const Size fitted = fittedInto(m_info.size, shownSize(*frame, turn));
        if (fitted != m_info.size)
            warn(Error(translatable("Video", "%1 changes its shape, so some frames are fitted into that of the first, "
                                             "with bars beside them."),
                       {m_info.path.toStdString()}));

        if (!m_converter)
            m_converter.emplace(m_info.depth, m_info.transparent);
        Picture picture = m_converter->convert(*frame, tagsOf(*frame, m_track.codec, m_track.container.colors),
                                               turned(fitted, turn), m_fast);
        if (picture.color.empty())
            throw Error(translatable("Video", "Cannot read %1: its pixel format, %2, is not supported."),
                        {m_info.path.toStdString(), av_get_pix_fmt_name(AVPixelFormat(frame->format))});
        for (cv::Mat* part : {&picture.color, &picture.alpha})
            if (!part->empty())
                *part = centredIn(m_info.size, turned(*part, turn));
        return makePhoto(std::move(picture));
    }

    /// The container's shape of a pixel outranks the codec's, until that changes.
    Size shownSize(const AVFrame& frame, Turn turn) const
    {
        const bool overruled =
            m_track.containerPixel.num > 0 &&
            (frame.sample_aspect_ratio.num == 0 || av_cmp_q(frame.sample_aspect_ratio, m_track.firstPixel) == 0);
        const AVRational pixel = overruled ? m_track.containerPixel : frame.sample_aspect_ratio;
        return turned(withSquarePixels({frame.width, frame.height}, pixel), turn);
    }

    Frame progressiveFrame(int number, const Stop& stop)
    {
        const auto decoded = [&](int wanted) {
            const bool inside = wanted >= 0 && wanted < m_info.frameCount();
            return Frame(inside ? allocated(av_frame_clone(&m_decoder.frame(wanted, stop))) : nullptr);
        };
        Frame frame = decoded(number);
        const FieldOrder order = fieldOrderOf(*frame, m_track.container.fields);
        if (order == FieldOrder::Progressive)
            return frame;
        // HEVC flags a frame that holds a single field.
        const bool oneField =
            m_track.codec == AV_CODEC_ID_HEVC && fieldOrderOf(*frame, AV_FIELD_UNKNOWN) != FieldOrder::Progressive;
        if (oneField || !canDeinterlace(*frame)) {
            warn(Error(
                translatable("Video", "%1 is interlaced in a way that Gouache cannot undo; deinterlace it first."),
                {m_info.path.toStdString()}));
            return frame;
        }
        const Frame before = decoded(number - 1);
        const Frame after = decoded(number + 1);
        return deinterlaced(before.get(), *frame, after.get(), order);
    }

    void warnOfDamage()
    {
        warn(Error(translatable("Video", "%1 is damaged or cut short, so some frames are missing or flawed."),
                   {m_info.path.toStdString()}));
    }

    FrameDecoder m_decoder;
    Track m_track;
    std::optional<FrameConverter> m_converter;
};

} // namespace

std::unique_ptr<ClipReader> openMovie(const QString& path, size_t memory, const Stop& stop)
{
    return std::make_unique<MovieReader>(path, std::make_shared<const FrameIndex>(indexFrames(path, stop)), memory,
                                         stop);
}

} // namespace gouache::libav
