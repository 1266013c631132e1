#include "video/libav/sound.h"

#include "video/libav/clock.h"
#include "video/libav/speakers.h"

#include <limits>

namespace gouache::libav {
namespace {

constexpr double forever = std::numeric_limits<double>::infinity();

bool canCopy(const AVCodecParameters& sound, MovieFormat format, bool cut)
{
    const auto among = [codec = sound.codec_id](std::initializer_list<AVCodecID> codecs) {
        return std::ranges::count(codecs, codec) > 0;
    };
    if (format == MovieFormat::WebM)
        return among({AV_CODEC_ID_OPUS, AV_CODEC_ID_VORBIS});
    // MP4 has no place for the lowest rates of MP3, which are no part of the MPEG standard.
    if (format == MovieFormat::Mp4 && sound.codec_id == AV_CODEC_ID_MP3 && sound.sample_rate < 16000)
        return false;
    if (among({AV_CODEC_ID_AAC, AV_CODEC_ID_MP3, AV_CODEC_ID_AC3, AV_CODEC_ID_EAC3, AV_CODEC_ID_OPUS}))
        return true;
    if (format == MovieFormat::Mp4)
        return false;
    if (among({AV_CODEC_ID_VORBIS, AV_CODEC_ID_MP2, AV_CODEC_ID_DTS}))
        return true;
    // Lossless sound has long packets, and loses nothing when it is encoded again to be cut exactly.
    if (cut)
        return false;
    // Matroska does not name the speakers of PCM.
    const bool losesSpeakers = namesSpeakers(sound.ch_layout) && speakersFor(sound.ch_layout, format);
    return among({AV_CODEC_ID_FLAC, AV_CODEC_ID_ALAC}) ||
           (!losesSpeakers &&
            among({AV_CODEC_ID_PCM_S16LE, AV_CODEC_ID_PCM_S24LE, AV_CODEC_ID_PCM_S32LE, AV_CODEC_ID_PCM_F32LE}));
}

bool hasLosslessFloats(const AVCodecContext& decoder)
{
    const AVSampleFormat format = av_get_packed_sample_fmt(decoder.sample_fmt);
    return (format == AV_SAMPLE_FMT_FLT || format == AV_SAMPLE_FMT_DBL) &&
           (avcodec_descriptor_get(decoder.codec_id)->props & AV_CODEC_PROP_LOSSLESS) != 0;
}

/// Whether a track of floating-point samples goes beyond full scale, which integers would clip.
bool exceedsFullScale(const QString& path, const AVStream& stream)
{
    const Codec decoder = openDecoder(stream, 1);
    Demuxer demuxer(path);
    demuxer.select({stream.index});
    const auto exceeds = [](const auto* samples, int count) {
        return std::any_of(samples, samples + count, [](auto sample) { return std::abs(sample) > 1; });
    };
    while (const Packet packet = demuxer.next()) {
        avcodec_send_packet(decoder.get(), packet.get());
        for (const Frame frame = newFrame(); avcodec_receive_frame(decoder.get(), frame.get()) >= 0;) {
            const auto format = AVSampleFormat(frame->format);
            const int planes = av_sample_fmt_is_planar(format) != 0 ? frame->ch_layout.nb_channels : 1;
            const int count = frame->nb_samples * frame->ch_layout.nb_channels / planes;
            for (const uint8_t* plane : std::span(frame->extended_data, planes))
                if (av_get_bytes_per_sample(format) == sizeof(float)
                        ? exceeds(reinterpret_cast<const float*>(plane), count)
                        : exceeds(reinterpret_cast<const double*>(plane), count))
                    return true;
        }
    }
    return false;
}

double originOf(const AVFormatContext& format, Sound::Span span)
{
    // A shorter lead is only an encoder's delay.
    constexpr double shortestLead = 0.1;
    if (!span.fromBeginning || format.start_time == AV_NOPTS_VALUE)
        return span.start;
    const double beginning = double(format.start_time) / AV_TIME_BASE;
    return span.start - beginning > shortestLead ? beginning : span.start;
}

} // namespace

Sound::Sound(const ClipInfo& source, Span span, Muxer& muxer, std::vector<Error>& warnings)
    : m_demuxer(source.path), m_muxer(muxer), m_origin(originOf(m_demuxer.format(), span)),
      m_end(span.toEnd ? forever : span.end), m_reached(-forever)
{
    std::vector<int> selected;
    for (const AVStream* from : m_demuxer.streams()) {
        const AVCodecParameters& codec = *from->codecpar;
        if (codec.codec_type != AVMEDIA_TYPE_AUDIO)
            continue;
        Track track{.from = from};
        if (const auto shifts = source.shifts.find(from->index); shifts != source.shifts.end())
            track.shifts = shifts->second;
        const bool described = codec.sample_rate > 0 && codec.ch_layout.nb_channels > 0;
        if (described && canCopy(codec, muxer.format(), !span.fromBeginning || !span.toEnd)) {
            track.to = &muxer.addStream(codec, from->time_base);
        } else if (Codec decoder = described ? openDecoder(*from, 1) : nullptr) {
            // Only FLAC names the speakers, so surround sound stays with it unless it would clip.
            const bool floats = muxer.format() == MovieFormat::Mkv && hasLosslessFloats(*decoder) &&
                                (!namesSpeakers(codec.ch_layout) || !speakersFor(codec.ch_layout, muxer.format()) ||
                                 exceedsFullScale(source.path, *from));
            track.encoder = std::make_unique<SoundEncoder>(std::move(decoder), muxer, m_end - m_origin, floats);
            track.to = &track.encoder->stream();
            if (track.encoder->mixesDown())
                warnings.push_back(Error(translatable("Video", "The %2 channels of a sound track of %1 are mixed down "
                                                               "to stereo; an .mkv file would keep them."),
                                         {source.path.toStdString(), std::to_string(codec.ch_layout.nb_channels)}));
        } else {
            warnings.push_back(Error(translatable("Video", "A sound track of %1 cannot be decoded, and is left out."),
                                     {source.path.toStdString()}));
            continue;
        }
        track.to->disposition = from->disposition;
        if (const AVDictionaryEntry* language = av_dict_get(from->metadata, "language", nullptr, 0))
            av_dict_set(&track.to->metadata, language->key, language->value, 0);
        selected.push_back(from->index);
        m_tracks[from->index] = std::move(track);
    }
    m_demuxer.select(selected);
}

void Sound::writeUntil(double seconds, const Stop& stop)
{
    const auto ended = [](const auto& track) { return track.second.ended; };
    while (m_reached < seconds && !std::ranges::all_of(m_tracks, ended)) {
        stop.throwIfRequested();
        if (const Packet packet = m_demuxer.next())
            write(m_tracks.at(packet->stream_index), *packet);
        else
            m_reached = forever;
    }
}

void Sound::finish(const Stop& stop)
{
    writeUntil(forever, stop);
    for (auto& [index, track] : m_tracks)
        if (track.encoder)
            track.encoder->write(nullptr);
}

void Sound::write(Track& track, AVPacket& packet)
{
    const AVRational unit = track.from->time_base;
    const int number = track.packetsRead++;
    packet.pts = shifted(packet.pts != AV_NOPTS_VALUE ? packet.pts : packet.dts, track.shifts, number, unit);
    if (track.encoder && track.shifts.contains(number))
        track.encoder->realign();
    if (packet.pts == AV_NOPTS_VALUE) {
        if (track.encoder && m_reached >= m_origin)
            track.encoder->write(&packet);
        return;
    }
    const double start = double(packet.pts) * av_q2d(unit);
    m_reached = std::max(m_reached, start);
    track.ended = start >= m_end;
    // A decoder needs the packet before the first that is heard; the container or the resampler drops its samples.
    const double settling = track.encoder ? 0.2 : 0.01;
    if (track.ended || start + double(packet.duration) * av_q2d(unit) < m_origin - settling)
        return;

    packet.pts -= std::llround(m_origin / av_q2d(unit));
    packet.dts = packet.pts;
    if (track.encoder)
        return track.encoder->write(&packet);
    const int64_t time = av_rescale_q(packet.pts, unit, track.to->time_base);
    if (time > track.lastTime) {
        track.lastTime = time;
        packet.flags &= ~AV_PKT_FLAG_DISCARD;
        m_muxer.write(packet, unit, *track.to);
    }
}

} // namespace gouache::libav
