#include "video/libav/sound_encoder.h"

#include "video/libav/speakers.h"

extern "C" {
#include <libavutil/opt.h>
}

namespace gouache::libav {
namespace {

Codec encoderFor(const AVCodecContext& source, const Muxer& muxer, bool floats)
{
    constexpr int bitsForEachChannel = 96'000;
    const MovieFormat format = muxer.format();
    const uint64_t speakers = floats ? 0 : speakersFor(source.ch_layout, format).value_or(0);
    const bool doubles = floats && av_get_bytes_per_sample(source.sample_fmt) == sizeof(double);
    const bool deep = av_get_bytes_per_sample(source.sample_fmt) > 2;
    Codec encoder = muxer.newEncoder(format == MovieFormat::Mp4    ? "aac"
                                     : format == MovieFormat::WebM ? "libopus"
                                     : doubles                     ? "pcm_f64le"
                                     : floats                      ? "pcm_f32le"
                                     : speakers                    ? "flac"
                                     : deep                        ? "pcm_s24le"
                                                                   : "pcm_s16le");
    if (format == MovieFormat::Mkv && !speakers)
        encoder->ch_layout = {.order = AV_CHANNEL_ORDER_UNSPEC, .nb_channels = source.ch_layout.nb_channels};
    else
        av_channel_layout_from_mask(&encoder->ch_layout, speakers ? speakers : AV_CH_LAYOUT_STEREO);
    if (format == MovieFormat::Mkv) {
        encoder->sample_fmt = doubles  ? AV_SAMPLE_FMT_DBL
                              : floats ? AV_SAMPLE_FMT_FLT
                              : deep   ? AV_SAMPLE_FMT_S32
                                       : AV_SAMPLE_FMT_S16;
        encoder->sample_rate = source.sample_rate;
    } else {
        encoder->sample_fmt = format == MovieFormat::Mp4 ? AV_SAMPLE_FMT_FLTP : AV_SAMPLE_FMT_FLT;
        encoder->sample_rate = format == MovieFormat::Mp4 && source.sample_rate == 44100 ? 44100 : 48000;
        encoder->bit_rate = int64_t(encoder->ch_layout.nb_channels) * bitsForEachChannel;
    }
    // Left to choose, FFmpeg 5 swaps the speakers of Opus with 5 or 7 channels.
    if (format == MovieFormat::WebM && encoder->ch_layout.nb_channels > 2)
        muxer.check(av_opt_set_int(encoder.get(), "mapping_family", 1, AV_OPT_SEARCH_CHILDREN));
    encoder->time_base = {1, encoder->sample_rate};
    return encoder;
}

bool sameShape(const AVFrame& a, const AVFrame& b)
{
    return a.format == b.format && a.sample_rate == b.sample_rate &&
           av_channel_layout_compare(&a.ch_layout, &b.ch_layout) == 0;
}

} // namespace

SoundEncoder::SoundEncoder(Codec decoder, Muxer& muxer, double seconds, bool floats)
    : m_decoder(std::move(decoder)), m_muxer(muxer), m_encoder(encoderFor(*m_decoder, muxer, floats)),
      m_stream(&muxer.addStream(*m_encoder)), m_shape(newFrame()),
      m_queue(allocated(av_audio_fifo_alloc(m_encoder->sample_fmt, m_encoder->ch_layout.nb_channels, 1))),
      m_limit(std::llround(std::min(seconds * m_encoder->sample_rate, 1e18)))
{
}

void SoundEncoder::write(const AVPacket* packet)
{
    // A damaged packet becomes a gap, which the resampler fills with silence.
    avcodec_send_packet(m_decoder.get(), packet);
    for (const Frame frame = newFrame(); avcodec_receive_frame(m_decoder.get(), frame.get()) >= 0;)
        resample(frame.get());
    if (packet == nullptr && m_resampler)
        resample(nullptr);
    encodeQueued(packet == nullptr);
}

void SoundEncoder::startResampler()
{
    AVChannelLayout* from = &m_shape->ch_layout;
    AVChannelLayout* to = &m_encoder->ch_layout;
    const bool oneToOne = from->nb_channels == to->nb_channels && !(namesSpeakers(*from) && namesSpeakers(*to));
    SwrContext* resampler = nullptr;
    m_muxer.check(swr_alloc_set_opts2(&resampler, to, m_encoder->sample_fmt, m_encoder->sample_rate,
                                      oneToOne ? to : from, AVSampleFormat(m_shape->format), m_shape->sample_rate, 0,
                                      nullptr));
    m_resampler.reset(resampler);
    // swresample's own mix leaves out some speakers, and refuses channels without names.
    if (to->nb_channels == 2 && !speakersFor(*from, m_muxer.format()))
        m_muxer.check(swr_set_matrix(resampler, stereoMix(*from).data(), from->nb_channels));
    // Drops or adds samples to follow the timestamps, which also cuts off what comes before time 0.
    const int64_t queued = m_encoded + av_audio_fifo_size(m_queue.get());
    av_opt_set_double(resampler, "min_comp", 1.0 / m_shape->sample_rate, 0);
    av_opt_set_int(resampler, "first_pts", av_rescale(queued, m_shape->sample_rate, m_encoder->sample_rate), 0);
    m_muxer.check(swr_init(resampler));
}

void SoundEncoder::resample(const AVFrame* frame)
{
    if (frame != nullptr && !sameShape(*frame, *m_shape)) {
        m_shape->format = frame->format;
        m_shape->sample_rate = frame->sample_rate;
        m_muxer.check(av_channel_layout_copy(&m_shape->ch_layout, &frame->ch_layout));
        startResampler();
    }
    if (frame != nullptr && frame->pts != AV_NOPTS_VALUE) {
        const AVRational unit = m_decoder->pkt_timebase;
        swr_next_pts(m_resampler.get(),
                     av_rescale(frame->pts, int64_t(unit.num) * frame->sample_rate * m_encoder->sample_rate, unit.den));
    }
    const int count = frame != nullptr ? frame->nb_samples : 0;
    const Frame samples = newSamples(std::max(1, swr_get_out_samples(m_resampler.get(), count)));
    const int made = swr_convert(m_resampler.get(), samples->extended_data, samples->nb_samples,
                                 frame != nullptr ? const_cast<const uint8_t**>(frame->extended_data) : nullptr, count);
    m_muxer.check(made);
    m_muxer.check(av_audio_fifo_write(m_queue.get(), reinterpret_cast<void**>(samples->extended_data), made));
}

void SoundEncoder::encodeQueued(bool all)
{
    const auto take = [&](AVPacket& packet) { m_muxer.write(packet, m_encoder->time_base, *m_stream); };
    constexpr int pcmFrameSize = 1024;
    const int frameSize = m_encoder->frame_size > 0 ? m_encoder->frame_size : pcmFrameSize;
    for (;;) {
        const auto count = int(std::min<int64_t>({av_audio_fifo_size(m_queue.get()), m_limit - m_encoded, frameSize}));
        if (count < (all ? 1 : frameSize))
            break;
        const Frame samples = newSamples(count);
        av_audio_fifo_read(m_queue.get(), reinterpret_cast<void**>(samples->extended_data), count);
        samples->pts = std::exchange(m_encoded, m_encoded + count);
        m_muxer.encode(*m_encoder, samples.get(), take);
    }
    if (all)
        m_muxer.encode(*m_encoder, nullptr, take);
}

Frame SoundEncoder::newSamples(int count) const
{
    Frame samples = newFrame();
    samples->format = m_encoder->sample_fmt;
    samples->sample_rate = m_encoder->sample_rate;
    samples->nb_samples = count;
    m_muxer.check(av_channel_layout_copy(&samples->ch_layout, &m_encoder->ch_layout));
    m_muxer.check(av_frame_get_buffer(samples.get(), 0));
    return samples;
}

} // namespace gouache::libav
