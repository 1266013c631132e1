#include "video/libav/demuxer.h"

#include "core/memory.h"
#include "formats/files/file.h"

#include <QFileInfo>

extern "C" {
#include <libavutil/avstring.h>
}

namespace gouache::libav {
namespace {

constexpr const char* containers = "asf,avi,dv,flv,matroska,mov,mpeg,mpegts,mpegvideo,mxf,ogg,yuv4mpegpipe";

int readBytes(void* file, uint8_t* bytes, int count)
{
    const qint64 done = static_cast<QFile*>(file)->read(reinterpret_cast<char*>(bytes), count);
    return done > 0 ? int(done) : done == 0 ? AVERROR_EOF : AVERROR(EIO);
}

int64_t seekTo(void* opaque, int64_t offset, int whence)
{
    auto* file = static_cast<QFile*>(opaque);
    if (whence == AVSEEK_SIZE)
        return file->size();
    offset += whence == SEEK_END ? file->size() : whence == SEEK_CUR ? file->pos() : 0;
    return offset >= 0 && file->seek(offset) ? offset : AVERROR(EINVAL);
}

/// An intact file of another kind, such as a camera's bare H.264 stream, is not to be called damaged.
void throwIfAnotherKind(const QString& path)
{
    const std::string start = readFile(path, size_t(1) << 20) + std::string(AVPROBE_PADDING_SIZE, '\0');
    AVProbeData probe{.filename = "",
                      .buf = reinterpret_cast<uint8_t*>(const_cast<char*>(start.data())),
                      .buf_size = int(start.size()) - AVPROBE_PADDING_SIZE};
    int leastScore = AVPROBE_SCORE_RETRY;
    const AVInputFormat* kind = av_probe_input_format2(&probe, 1, &leastScore);
    if (kind != nullptr && av_match_list(kind->name, containers, ',') <= 0)
        throw Error(
            translatable("Video", "Cannot read %1: its kind (%2) is not supported as a clip; convert it to MP4."),
            {path.toStdString(), kind->long_name != nullptr ? kind->long_name : kind->name});
}

} // namespace

Demuxer::Demuxer(const QString& path) : m_file(path)
{
    silenceLog();
    if (const QFileInfo file(path); file.exists() && !file.isFile())
        throw Error(translatable("Video", "Cannot read %1: it is not an ordinary file."), {path.toStdString()});
    readFile(path, 1); // for its messages
    if (!m_file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        throwIfUnreadable();

    constexpr int bufferSize = 1 << 16;
    auto* buffer = static_cast<uint8_t*>(allocated(av_malloc(bufferSize)));
    m_io.reset(allocated(avio_alloc_context(buffer, bufferSize, 0, &m_file, readBytes, nullptr, seekTo)));

    AVFormatContext* format = allocated(avformat_alloc_context());
    format->pb = m_io.get();
    format->format_whitelist = av_strdup(containers);
    format->protocol_whitelist = av_strdup("none");
    format->io_open = [](AVFormatContext*, AVIOContext**, const char*, int, AVDictionary**) { return AVERROR(EPERM); };
    const int opened = avformat_open_input(&format, "", nullptr, nullptr);
    m_format.reset(format);
    // Looking into the streams puts the decoder's findings in their place.
    for (const AVStream* stream : opened < 0 ? std::span<AVStream*>() : streams()) {
        const AVCodecParameters& codec = *stream->codecpar;
        m_containerTags.push_back(
            {{codec.color_primaries, codec.color_trc, codec.color_space, codec.color_range}, codec.field_order});
    }
    const ErrorWatch watch(format, m_damaged); // the first packets are read here
    if (opened < 0 || avformat_find_stream_info(format, nullptr) < 0) {
        throwIfUnreadable();
        throwIfOutOfMemory();
        throwIfAnotherKind(path);
        throw Error(translatable("Video", "Cannot read %1: it is damaged, cut short or not a video."),
                    {path.toStdString()});
    }
}

AVStream& Demuxer::video() const
{
    const auto rank = [](const AVStream* stream) {
        const AVCodecParameters& codec = *stream->codecpar;
        const bool moving =
            codec.codec_type == AVMEDIA_TYPE_VIDEO && (stream->disposition & AV_DISPOSITION_ATTACHED_PIC) == 0;
        return std::tuple(moving, stream->disposition & AV_DISPOSITION_DEFAULT, int64_t(codec.width) * codec.height);
    };
    const auto all = streams();
    const auto best = std::ranges::max_element(all, {}, rank);
    if (best == all.end() || !std::get<0>(rank(*best)))
        throw Error(translatable("Video", "Cannot read %1: it has no moving picture."),
                    {m_file.fileName().toStdString()});
    return **best;
}

ContainerTags Demuxer::containerTags(const AVStream& stream) const
{
    return stream.index < std::ssize(m_containerTags) ? m_containerTags[stream.index] : ContainerTags();
}

void Demuxer::select(const std::vector<int>& streams)
{
    m_selected = streams;
    for (AVStream* stream : this->streams())
        stream->discard = std::ranges::count(streams, stream->index) > 0 ? AVDISCARD_DEFAULT : AVDISCARD_ALL;
}

Packet Demuxer::next()
{
    // Matroska skips what is damaged, and tells only the log.
    const ErrorWatch watch(m_format.get(), m_damaged);
    for (Packet packet = newPacket();; av_packet_unref(packet.get())) {
        const int code = av_read_frame(m_format.get(), packet.get());
        if (code < 0) {
            throwIfUnreadable();
            if (code != AVERROR_EOF)
                throwIfOutOfMemory();
            m_damaged = m_damaged || code != AVERROR_EOF;
            return nullptr;
        }
        if (packet->size > 0 && std::ranges::count(m_selected, packet->stream_index) > 0)
            return packet;
    }
}

void Demuxer::throwIfUnreadable() const
{
    if (!m_file.isOpen() || m_file.error() == QFile::ReadError)
        throw Error(translatable("Files", "Cannot read %1: %2."),
                    {m_file.fileName().toStdString(), m_file.errorString().toStdString()});
}

} // namespace gouache::libav
