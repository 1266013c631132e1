#pragma once

#include "video/libav/muxer.h"

extern "C" {
#include <libavutil/audio_fifo.h>
#include <libswresample/swresample.h>
}

namespace gouache::libav {

/// Encodes one track of sound again, in the codec that suits the container, cut to the sample.
class SoundEncoder {
public:
    /// Keeps `seconds` of sound from time 0 on, which may be infinite. `floats` asks Matroska for floating-point PCM.
    SoundEncoder(Codec decoder, Muxer& muxer, double seconds, bool floats);

    AVStream& stream() const { return *m_stream; }
    /// The codec has no room for all the channels, so they become stereo.
    bool mixesDown() const { return m_encoder->ch_layout.nb_channels < m_decoder->ch_layout.nb_channels; }
    /// Takes packets timed from the start of the output, and then null.
    void write(const AVPacket* packet);
    /// Puts the next packet exactly at its time. Otherwise small differences are taken for jitter.
    void realign() { m_shape = newFrame(); }

private:
    void startResampler();
    void resample(const AVFrame* frame);
    void encodeQueued(bool all);
    Frame newSamples(int count) const;

    Codec m_decoder;
    Muxer& m_muxer;
    Codec m_encoder;
    AVStream* m_stream;
    Handle<SwrContext, swr_free> m_resampler;
    Frame m_shape; ///< no samples, but the format that the resampler takes
    Handle<AVAudioFifo, av_audio_fifo_free> m_queue;
    int64_t m_encoded = 0; ///< in samples, as is the next
    int64_t m_limit;
};

} // namespace gouache::libav
