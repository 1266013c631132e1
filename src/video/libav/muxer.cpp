#include "video/libav/muxer.h"

namespace gouache::libav {
namespace {

using WrittenByte = std::conditional_t<LIBAVFORMAT_VERSION_MAJOR >= 61, const uint8_t, uint8_t>;

int writeBytes(void* file, WrittenByte* bytes, int count)
{
    return static_cast<AtomicFile*>(file)->write(reinterpret_cast<const char*>(bytes), count) == count ? count
                                                                                                       : AVERROR(EIO);
}

int64_t seekTo(void* file, int64_t offset, int whence)
{
    return whence == SEEK_SET && static_cast<AtomicFile*>(file)->seek(offset) ? offset : AVERROR(ENOSYS);
}

} // namespace

Muxer::Muxer(const QString& path, MovieFormat format) : m_kind(format), m_file(path)
{
    silenceLog();
    constexpr int bufferSize = 1 << 18;
    auto* buffer = static_cast<uint8_t*>(allocated(av_malloc(bufferSize)));
    m_io.reset(allocated(avio_alloc_context(buffer, bufferSize, 1, &m_file, nullptr, writeBytes, seekTo)));

    const char* name = format == MovieFormat::Mp4 ? "mp4" : format == MovieFormat::WebM ? "webm" : "matroska";
    AVFormatContext* context = nullptr;
    check(avformat_alloc_output_context2(&context, nullptr, name, nullptr));
    m_format.reset(context);
    context->pb = m_io.get();
    // No random identifiers, so the same frames make the same file.
    context->flags |= AVFMT_FLAG_CUSTOM_IO | AVFMT_FLAG_BITEXACT;
}

void Muxer::check(int code) const
{
    m_file.throwIfFailed();
    throwIfLacksMemory(code);
    if (code < 0)
        throw Error(translatable("Files", "Cannot write %1: %2."), {m_file.fileName().toStdString(), causeOf(code)});
}

Codec Muxer::newEncoder(const char* name) const
{
    const AVCodec* kind = avcodec_find_encoder_by_name(name);
    if (kind == nullptr)
        throw Error(translatable("Video", "Cannot write %1: the installed FFmpeg lacks the encoder %2."),
                    {m_file.fileName().toStdString(), name});
    Codec encoder(allocated(avcodec_alloc_context3(kind)));
    encoder->flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
    return encoder;
}

AVStream& Muxer::addStream(AVCodecContext& encoder)
{
    check(avcodec_open2(&encoder, nullptr, nullptr));
    AVStream& stream = *allocated(avformat_new_stream(m_format.get(), nullptr));
    check(avcodec_parameters_from_context(stream.codecpar, &encoder));
    stream.time_base = encoder.time_base;
    return stream;
}

AVStream& Muxer::addStream(const AVCodecParameters& codec, AVRational timeBase)
{
    AVStream& stream = *allocated(avformat_new_stream(m_format.get(), nullptr));
    check(avcodec_parameters_copy(stream.codecpar, &codec));
    stream.codecpar->codec_tag = 0;
    stream.time_base = timeBase;
    return stream;
}

void Muxer::start()
{
    check(avformat_write_header(m_format.get(), nullptr));
}

void Muxer::write(AVPacket& packet, AVRational timeBase, const AVStream& stream)
{
    av_packet_rescale_ts(&packet, timeBase, stream.time_base);
    // Before FFmpeg 6, Matroska declares the delay of Opus but does not add it to the times, so the sound is early.
    const AVCodecParameters& codec = *stream.codecpar;
    if (LIBAVFORMAT_VERSION_MAJOR < 60 && m_kind != MovieFormat::Mp4 && codec.codec_id == AV_CODEC_ID_OPUS) {
        packet.pts += av_rescale_q(codec.initial_padding, {1, 48000}, stream.time_base);
        packet.dts = packet.pts;
    }
    packet.stream_index = stream.index;
    packet.pos = -1;
    check(av_interleaved_write_frame(m_format.get(), &packet));
}

void Muxer::encode(AVCodecContext& encoder, const AVFrame* frame, const std::function<void(AVPacket&)>& take) const
{
    check(avcodec_send_frame(&encoder, frame));
    for (const Packet packet = newPacket();;) {
        const int code = avcodec_receive_packet(&encoder, packet.get());
        if (code == AVERROR(EAGAIN) || code == AVERROR_EOF)
            return;
        check(code);
        take(*packet);
    }
}

void Muxer::finish()
{
    check(av_write_trailer(m_format.get()));
    avio_flush(m_io.get());
    check(m_io->error);
    m_file.commit();
}

} // namespace gouache::libav
