#include "video/libav/handles.h"

#include "core/memory.h"

#include <array>
#include <mutex>

namespace gouache::libav {
namespace {

thread_local const void* watchedSource = nullptr;
thread_local bool* watchedFailed = nullptr;

void noteMessage(void* source, int level, const char*, va_list)
{
    if (level <= AV_LOG_ERROR && source != nullptr && source == watchedSource)
        *watchedFailed = true;
}

/// WebM stores transparency beside the picture, where only libvpx looks for it.
const AVCodec* decoderFor(const AVStream& stream)
{
    const AVCodecID id = stream.codecpar->codec_id;
    const AVDictionaryEntry* alpha = av_dict_get(stream.metadata, "alpha_mode", nullptr, 0);
    if ((id == AV_CODEC_ID_VP8 || id == AV_CODEC_ID_VP9) && alpha != nullptr && std::string_view(alpha->value) == "1")
        if (const AVCodec* libvpx = avcodec_find_decoder_by_name(id == AV_CODEC_ID_VP8 ? "libvpx" : "libvpx-vp9"))
            return libvpx;
    return avcodec_find_decoder(id);
}

} // namespace

void freeIo(AVIOContext* io)
{
    av_freep(&io->buffer);
    avio_context_free(&io);
}

void silenceLog()
{
    static std::once_flag once;
    std::call_once(once, [] {
        av_log_set_level(AV_LOG_QUIET);
        av_log_set_callback(noteMessage);
    });
}

ErrorWatch::ErrorWatch(const void* source, bool& failed)
{
    watchedSource = source;
    watchedFailed = &failed;
}

ErrorWatch::~ErrorWatch()
{
    watchedSource = nullptr;
}

std::string causeOf(int code)
{
    std::array<char, AV_ERROR_MAX_STRING_SIZE> words{};
    av_strerror(code, words.data(), words.size());
    return words.data();
}

void throwIfLacksMemory(int code)
{
    if (code == AVERROR(ENOMEM))
        throw std::bad_alloc();
    if (code < 0 && code != AVERROR(EAGAIN) && code != AVERROR_EOF)
        throwIfOutOfMemory();
}

Codec openDecoder(const AVStream& stream, int threads)
{
    const AVCodec* kind = decoderFor(stream);
    if (kind == nullptr)
        return nullptr;
    Codec decoder(allocated(avcodec_alloc_context3(kind)));
    if (avcodec_parameters_to_context(decoder.get(), stream.codecpar) < 0)
        return nullptr;
    decoder->pkt_timebase = stream.time_base;
    decoder->thread_count = threads;
    decoder->max_pixels = int64_t(16384) * 8640;
    const int code = avcodec_open2(decoder.get(), kind, nullptr);
    if (code < 0 && threads > 1) {
        errno = 0;
        return openDecoder(stream, 1);
    }
    throwIfLacksMemory(code);
    return code < 0 ? nullptr : std::move(decoder);
}

} // namespace gouache::libav
