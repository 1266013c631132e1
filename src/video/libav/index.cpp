#include "video/libav/index.h"

#include "core/memory.h"
#include "core/parallel.h"
#include "video/libav/clock.h"
#include "video/libav/frame_times.h"

#include <cstring>

namespace gouache::libav {
namespace {

using Packets = std::vector<FrameIndex::PacketEntry>;

bool isFormat(const AVFormatContext& format, const char* name)
{
    return std::strstr(format.iformat->name, name) != nullptr;
}

/// Matroska tells only the length of its longest track, so there all tracks are read. So they are in the other
/// containers whose clock can jump, to learn where the sound follows it.
std::vector<int> tracksToRead(const Demuxer& demuxer)
{
    const AVFormatContext& format = demuxer.format();
    if (!isFormat(format, "matroska") && !isFormat(format, "flv") && (format.iformat->flags & AVFMT_TS_DISCONT) == 0)
        return {demuxer.video().index};
    std::vector<int> all;
    for (const AVStream* stream : demuxer.streams())
        all.push_back(stream->index);
    return all;
}

/// What a look through the file tells of all the tracks that are read.
struct Survey {
    std::map<int, std::vector<Stamp>> stamps; ///< of the picture and the sound
    double end = 0;                           ///< in seconds
};

/// Lists the picture's packets in the index.
Survey listPackets(Demuxer& demuxer, FrameIndex& index, const Stop& stop)
{
    const int video = demuxer.video().index;
    Survey survey;
    TurnTracker turns(demuxer.video());
    std::map<int, Stamp> next;
    while (const Packet packet = demuxer.next()) {
        stop.throwIfRequested();
        const AVStream& stream = *demuxer.streams()[packet->stream_index];
        const double tick = av_q2d(stream.time_base);
        if (packet->pts != AV_NOPTS_VALUE)
            survey.end = std::max(survey.end, (double(packet->pts) + double(packet->duration)) * tick);
        Stamp& stamp = next[stream.index];
        stamp.byte = std::max(stamp.byte, packet->pos);
        stamp.time = double(packet->dts) * tick;
        stamp.delay = isTime(packet->pts) ? double(packet->pts) * tick - stamp.time : 0;
        stamp.length = double(packet->duration) * tick;
        if (isTime(packet->dts) && (stream.index == video || stream.codecpar->codec_type == AVMEDIA_TYPE_AUDIO))
            survey.stamps[stream.index].push_back(stamp);
        ++stamp.packet;
        if (stream.index != video)
            continue;
        if (packet->pos >= 0)
            index.packetAtByte.emplace(packet->pos, int(index.packets.size()));
        index.packets.push_back({.pts = packet->pts,
                                 .dts = packet->dts,
                                 .duration = packet->duration,
                                 .size = packet->size,
                                 .key = (packet->flags & AV_PKT_FLAG_KEY) != 0,
                                 .hidden = (packet->flags & AV_PKT_FLAG_DISCARD) != 0,
                                 .corrupt = (packet->flags & AV_PKT_FLAG_CORRUPT) != 0,
                                 .turn = turns.next(*packet)});
    }
    return survey;
}

/// Others have packets for single fields, for frames that are never shown, or for two frames at once.
bool hasOnePacketForEachFrame(const AVCodecParameters& codec)
{
    const AVCodecDescriptor* kind = avcodec_descriptor_get(codec.codec_id);
    if (kind != nullptr && (kind->props & AV_CODEC_PROP_INTRA_ONLY) != 0)
        return true;
    const AVCodecID id = codec.codec_id;
    return codec.field_order <= AV_FIELD_PROGRESSIVE &&
           (id == AV_CODEC_ID_H264 || id == AV_CODEC_ID_HEVC || id == AV_CODEC_ID_VP9 || id == AV_CODEC_ID_AV1 ||
            id == AV_CODEC_ID_FFV1);
}

bool timesRiseAsStored(const Packets& packets)
{
    return std::ranges::is_sorted(packets, {}, &FrameIndex::PacketEntry::pts);
}

/// The packets that are shown, in that order; nothing where their timestamps cannot tell.
std::vector<int> orderByTime(const Packets& packets, bool reordered)
{
    std::vector<int> order;
    for (size_t i = 0; i < packets.size(); ++i) {
        const bool jumpsBack = i > 0 && packets[i].dts != AV_NOPTS_VALUE && packets[i].dts < packets[i - 1].dts;
        if (packets[i].pts == AV_NOPTS_VALUE || jumpsBack)
            return {};
        if (!packets[i].hidden)
            order.push_back(int(i));
    }
    const auto timeOf = [&](int packet) { return packets[packet].pts; };
    const std::vector<int> stored = order;
    std::ranges::sort(order, {}, timeOf);
    // No codec moves a frame further, so its timestamp is wrong.
    const int furthest = reordered ? 32 : 0;
    if (!std::ranges::equal(order, stored, [&](int a, int b) { return std::abs(a - b) <= furthest; }))
        return {};
    const bool startsCleanly = !order.empty() && packets[0].key && timeOf(order[0]) >= timeOf(0);
    return startsCleanly && std::ranges::adjacent_find(order, {}, timeOf) == order.end() ? order : std::vector<int>();
}

std::vector<int> orderByDecoding(const QString& path, size_t packetCount, const Stop& stop)
{
    Demuxer demuxer(path);
    demuxer.select({demuxer.video().index});
    const Codec decoder = openVideoDecoder(demuxer, path);
    decoder->skip_loop_filter = AVDISCARD_ALL;
    const Frame frame = newFrame();
    std::vector<int> order;
    std::vector<bool> seen(packetCount);
    const auto collect = [&] {
        while (avcodec_receive_frame(decoder.get(), frame.get()) >= 0) {
            if (size_t(frame->pts) < packetCount && !seen[size_t(frame->pts)]) {
                seen[size_t(frame->pts)] = true;
                order.push_back(int(frame->pts));
            }
        }
    };
    for (int number = 0; const Packet packet = demuxer.next(); ++number) {
        stop.throwIfRequested();
        sendNumbered(*decoder, *packet, number);
        collect();
    }
    avcodec_send_packet(decoder.get(), nullptr);
    collect();
    return order;
}

Packets onSteadyClock(Packets packets, const ClockShifts& shifts, AVRational tick)
{
    for (size_t i = 0; i < packets.size(); ++i)
        for (int64_t* stamp : {&packets[i].pts, &packets[i].dts})
            *stamp = shifted(*stamp, shifts, int(i), tick);
    return packets;
}

std::vector<int64_t> ticksOf(const Packets& packets, const std::vector<int>& order, int64_t usualStep)
{
    // Some files have only the times of decoding, which are the times of showing in another order.
    const bool stamped = std::ranges::all_of(order, [&](int packet) { return packets[packet].pts != AV_NOPTS_VALUE; });
    std::vector<int> timed = order;
    if (!stamped || timesRiseAsStored(packets))
        std::ranges::sort(timed);

    const FrameIndex::PacketEntry& first = packets[order.front()];
    const int64_t delay = isTime(first.pts) && isTime(first.dts) ? first.pts - first.dts : 0;

    std::vector<int64_t> stamps;
    for (const int packet : timed) {
        const FrameIndex::PacketEntry& entry = packets[packet];
        stamps.push_back(stamped ? entry.pts : isTime(entry.dts) ? entry.dts + delay : AV_NOPTS_VALUE);
    }
    std::vector<int64_t> ticks = risingTicks(std::move(stamps), usualStep);
    const int64_t last = packets[order.back()].duration;
    ticks.push_back(ticks.back() + (last > 0 && isTime(last) ? last : usualStep));
    return ticks;
}

/// Whether a key frame follows the packet before it without a gap, as the next segment of a stream does.
bool carriesOn(const Packets& packets, int number)
{
    const FrameIndex::PacketEntry &before = packets[number - 1], &next = packets[number];
    return next.key && isTime(before.dts) && isTime(next.dts) &&
           double(next.dts - before.dts) < 1.5 * double(before.duration);
}

/// A transport stream's counters break where recordings or segments were joined, which flags the packets there though
/// they are whole.
bool hasCorruptPacket(const Packets& packets, const ClockShifts& shifts)
{
    constexpr int nearby = 3;
    const auto beforeJoin = [&](int packet) {
        for (int i = std::max(packet, 1); i <= packet + nearby && i < std::ssize(packets); ++i)
            if (shifts.contains(i) || (i > packet && carriesOn(packets, i)))
                return true;
        return false;
    };
    for (int i = 0; i < std::ssize(packets); ++i)
        if (packets[i].corrupt && !beforeJoin(i))
            return true;
    return false;
}

/// A file that is cut short still tells how long it should be.
bool endsEarly(const AVFormatContext& format, const AVStream& stream, const FrameIndex& index, double end)
{
    if (isFormat(format, "mp4"))
        return size_t(avformat_index_get_entries_count(&stream)) > index.packets.size();
    if (!isFormat(format, "matroska") || format.duration_estimation_method != AVFMT_DURATION_FROM_STREAM)
        return false;
    // Codec delays shift the end a little, and the last frame need not tell its length.
    const double slack = 0.1 + end / double(std::max<size_t>(index.packets.size(), 1));
    return end + slack < double(format.duration) / AV_TIME_BASE;
}

} // namespace

FrameIndex indexFrames(const QString& path, const Stop& stop)
{
    Demuxer demuxer(path);
    AVStream& stream = demuxer.video();
    demuxer.select(tracksToRead(demuxer));
    FrameIndex index;
    const Survey survey = listPackets(demuxer, index, stop);
    index.shifts = steadyClock(survey.stamps, stream.index, isFormat(demuxer.format(), "mpeg"));
    const bool lostPackets = demuxer.damaged() || hasCorruptPacket(index.packets, index.shifts[stream.index]);
    index.damaged = lostPackets || endsEarly(demuxer.format(), stream, index, survey.end);

    std::vector<int> order;
    // Careless copies stamp frames in the order of storing, even where the codec shows them in another.
    const bool doubtful = stream.codecpar->video_delay > 0 && timesRiseAsStored(index.packets);
    if (hasOnePacketForEachFrame(*stream.codecpar) && !doubtful)
        order = orderByTime(index.packets, stream.codecpar->video_delay > 0);
    if (order.empty())
        order = orderByDecoding(path, index.packets.size(), stop);
    if (order.empty())
        throw Error(translatable("Video", "Cannot read %1: it has no whole frame."), {path.toStdString()});

    for (size_t frame = 0; frame < order.size(); ++frame)
        index.packets[order[frame]].frame = int(frame);
    const AVRational rate = av_guess_frame_rate(&demuxer.format(), &stream, nullptr);
    const AVRational period = rate.num > 0 && rate.den > 0 ? av_inv_q(rate) : AVRational{1, 25};
    const double step = std::max(av_q2d(period) / av_q2d(stream.time_base), 1.0);
    const Packets steadied = onSteadyClock(index.packets, index.shifts[stream.index], stream.time_base);
    index.times = {stream.time_base.num, stream.time_base.den, ticksOf(steadied, order, std::llround(step))};
    index.packetOfFrame = std::move(order);
    if (lostPackets)
        index.standIns = fillGaps(index.times.ticks, step);
    return index;
}

Codec openVideoDecoder(const Demuxer& demuxer, const QString& path)
{
    constexpr int mostThreads = 8;
    Codec decoder = openDecoder(demuxer.video(), std::min(threadCount(), mostThreads));
    if (!decoder)
        throw Error(translatable("Video", "Cannot read %1: its picture is coded as \"%2\", which cannot be decoded."),
                    {path.toStdString(), avcodec_get_name(demuxer.video().codecpar->codec_id)});
    return decoder;
}

void sendNumbered(AVCodecContext& decoder, AVPacket& packet, int number)
{
    packet.pts = number;
    packet.dts = AV_NOPTS_VALUE;
    if (avcodec_send_packet(&decoder, &packet) < 0)
        throwIfOutOfMemory();
}

} // namespace gouache::libav
