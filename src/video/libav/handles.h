#pragma once

#include "core/error.h"

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
}

#include <memory>
#include <new>

// The only folder of video/ that knows FFmpeg's libraries.
namespace gouache::libav {

/// Calls one of libav's freeing functions, which take either the pointer or its address.
template <auto release>
struct Releaser {
    template <typename T>
    void operator()(T* object) const
    {
        if constexpr (std::is_invocable_v<decltype(release), T**>)
            release(&object);
        else
            release(object);
    }
};

template <typename T, auto release>
using Handle = std::unique_ptr<T, Releaser<release>>;

void freeIo(AVIOContext* io);

using Codec = Handle<AVCodecContext, avcodec_free_context>;
using Frame = Handle<AVFrame, av_frame_free>;
using Io = Handle<AVIOContext, freeIo>;
using Packet = Handle<AVPacket, av_packet_free>;

template <typename T>
T* allocated(T* object)
{
    if (object == nullptr)
        throw std::bad_alloc();
    return object;
}

inline Frame newFrame()
{
    return Frame(allocated(av_frame_alloc()));
}

inline Packet newPacket()
{
    return Packet(allocated(av_packet_alloc()));
}

/// Call before anything else of libav.
void silenceLog();

/// While it lives, an error that libav logs about `source` on this thread sets a flag.
class ErrorWatch {
public:
    ErrorWatch(const void* source, bool& failed);
    ErrorWatch(const ErrorWatch&) = delete;
    ErrorWatch& operator=(const ErrorWatch&) = delete;
    ~ErrorWatch();
};

/// libav's own words for an error code.
std::string causeOf(int code);

/// Throws std::bad_alloc where a code comes of a lack of memory, so that the file is not blamed.
void throwIfLacksMemory(int code);

/// Null where there is none for this stream, or it cannot start. Where its threads cannot, it works without.
Codec openDecoder(const AVStream& stream, int threads);

} // namespace gouache::libav
