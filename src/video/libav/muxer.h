#pragma once

#include "formats/files/file.h"
#include "video/libav/handles.h"
#include "video/paths.h"

namespace gouache::libav {

/// Packets into a video file, which takes its name only in finish().
class Muxer {
public:
    Muxer(const QString& path, MovieFormat format);

    MovieFormat format() const { return m_kind; }
    /// Throws for one of libav's error codes.
    void check(int code) const;

    /// To be set up and given to addStream(). Throws where FFmpeg was built without it.
    Codec newEncoder(const char* name) const;
    /// Starts the encoder.
    AVStream& addStream(AVCodecContext& encoder);
    /// For packets that are copied.
    AVStream& addStream(const AVCodecParameters& codec, AVRational timeBase);

    /// After the last stream is added.
    void start();
    void write(AVPacket& packet, AVRational timeBase, const AVStream& stream);
    /// Encodes a frame, or for null what the encoder still holds, and gives each packet that comes out to `take`.
    void encode(AVCodecContext& encoder, const AVFrame* frame, const std::function<void(AVPacket&)>& take) const;
    void finish();

private:
    MovieFormat m_kind;
    AtomicFile m_file;
    Io m_io;
    Handle<AVFormatContext, avformat_free_context> m_format;
};

} // namespace gouache::libav
