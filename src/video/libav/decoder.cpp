#include "video/libav/decoder.h"

namespace gouache::libav {
namespace {

size_t bytesOf(const AVFrame& frame)
{
    size_t bytes = 0;
    for (const AVBufferRef* buffer : frame.buf)
        bytes += buffer != nullptr ? buffer->size : 0;
    return bytes;
}

/// Some decoders do not tell the type.
bool isPredicted(const AVFrame& frame)
{
    return frame.pict_type != AV_PICTURE_TYPE_I && frame.pict_type != AV_PICTURE_TYPE_NONE;
}

} // namespace

FrameDecoder::FrameDecoder(QString path, std::shared_ptr<const FrameIndex> index, size_t memory)
    : m_path(std::move(path)), m_index(std::move(index)), m_memory(memory)
{
}

const AVFrame& FrameDecoder::frame(int number, const Stop& stop)
{
    number = stored(number);
    if (const auto known = std::ranges::find(m_recent, number, &Decoded::number); known != m_recent.end())
        return *known->frame;
    // A file that is cut short loses a few frames at its end; more than that is not worth standing in for.
    constexpr int mostLost = 16;
    for (int wanted = number; wanted >= std::max(0, number - mostLost); --wanted) {
        if (const AVFrame* found = decodeUpTo(wanted, stop))
            return *found;
        m_metDamage = true;
    }
    throw Error(translatable("Video", "Cannot read %1: it is damaged from frame %2 on."),
                {m_path.toStdString(), std::to_string(number)});
}

const AVFrame* FrameDecoder::decodeUpTo(int number, const Stop& stop)
{
    if (!m_decoder)
        open();
    const int start = startFor(number, number <= m_reached ? 0 : m_nextPacket);
    // Decoding on past a few frames is quicker than filling the decoder's threads again.
    constexpr int shortWay = 4;
    if (number <= m_reached || (start > m_nextPacket && m_index->packets[start].frame > m_reached + shortWay))
        seek(start);

    for (;;) {
        stop.throwIfRequested();
        Frame frame = newFrame();
        const int code = avcodec_receive_frame(m_decoder.get(), frame.get());
        throwIfLacksMemory(code);
        const bool ended = code == AVERROR_EOF;
        if (code < 0 && !ended) {
            feed();
            continue;
        }
        const int shown =
            size_t(frame->pts) < m_index->packets.size() ? m_index->packets[size_t(frame->pts)].frame : -1;
        if (!ended && shown <= m_reached)
            continue;
        // Xvid's placeholders and H.264's intra refresh are flagged as key frames, but give no whole picture.
        if (const int key = std::exchange(m_untriedKey, 0);
            key > 0 && (ended || frame->pts != key || isPredicted(*frame))) {
            m_falseKeys.insert(key);
            seek(startFor(number, 0));
            continue;
        }
        if (ended) {
            m_reached = int(m_index->packetOfFrame.size());
            return nullptr;
        }
        m_reached = shown;
        m_metDamage = m_metDamage || shown > number || frame->decode_error_flags != 0;
        keep(shown, std::move(frame));
        if (shown >= number)
            return m_recent.back().frame.get();
    }
}

/// The packet to decode a frame from: the latest key frame that is both stored and shown before it, which allows for
/// open groups of pictures. The search goes no further back than `earliest`.
int FrameDecoder::startFor(int number, int earliest) const
{
    const auto serves = [&](int packet) {
        const FrameIndex::PacketEntry& entry = m_index->packets[packet];
        return entry.key && entry.frame >= 0 && entry.frame <= number && !m_falseKeys.contains(packet);
    };
    int packet = m_index->packetOfFrame[number];
    while (packet > earliest && !serves(packet))
        --packet;
    return packet;
}

void FrameDecoder::open()
{
    m_decoder.reset();
    m_demuxer.emplace(m_path);
    m_demuxer->select({m_demuxer->video().index});
    m_decoder = openVideoDecoder(*m_demuxer, m_path);
    // After a seek into an open group of pictures, H.264 would hold back the clip's last frames as doubtful.
    m_decoder->flags |= AV_CODEC_FLAG_OUTPUT_CORRUPT;
    m_waiting.reset();
    m_nextPacket = 0;
    m_reached = -1;
    m_untriedKey = 0;
}

void FrameDecoder::seek(int packet)
{
    // Some containers land late, so each try aims further back. The start of the file is always right.
    int aim = packet;
    for (int step = 1; aim > 0 && !landBefore(packet, aim); step *= 4)
        aim -= step;
    if (aim <= 0)
        open();
    for (; m_nextPacket < packet; ++m_nextPacket)
        if (!std::exchange(m_waiting, nullptr))
            m_demuxer->next();
    avcodec_flush_buffers(m_decoder.get());
    // Frames that are shown before the key frame lack the pictures that they refer to.
    m_reached = packet == 0 ? -1 : m_index->packets[packet].frame - 1;
    m_untriedKey = packet;
}

/// Seeks to the time of packet `aim`, and tells whether that led to a known packet no later than `packet`.
bool FrameDecoder::landBefore(int packet, int aim)
{
    const FrameIndex::PacketEntry& entry = m_index->packets[aim];
    const bool byPts = (m_demuxer->format().iformat->flags & AVFMT_TS_DISCONT) == 0 && entry.pts != AV_NOPTS_VALUE;
    const int64_t time = byPts ? entry.pts : entry.dts;
    if (time == AV_NOPTS_VALUE ||
        av_seek_frame(&m_demuxer->format(), m_demuxer->video().index, time, AVSEEK_FLAG_BACKWARD) < 0)
        return false;
    while ((m_waiting = m_demuxer->next())) {
        const auto known = m_index->packetAtByte.find(m_waiting->pos);
        if (known != m_index->packetAtByte.end() && m_index->packets[known->second].size == m_waiting->size) {
            m_nextPacket = known->second;
            return m_nextPacket <= packet;
        }
    }
    return false;
}

void FrameDecoder::feed()
{
    const Packet packet = m_waiting ? std::move(m_waiting) : m_demuxer->next();
    if (packet)
        sendNumbered(*m_decoder, *packet, m_nextPacket++);
    else
        avcodec_send_packet(m_decoder.get(), nullptr);
}

void FrameDecoder::keep(int number, Frame frame)
{
    constexpr size_t fewest = 3; // deinterlacing reads a frame and both its neighbours
    const size_t most = std::max(fewest, m_memory / std::max<size_t>(1, bytesOf(*frame)));
    std::erase_if(m_recent, [&](const Decoded& known) { return known.number == number; });
    while (m_recent.size() >= most)
        m_recent.pop_front();
    m_recent.push_back({number, std::move(frame)});
}

} // namespace gouache::libav
