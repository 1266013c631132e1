#include "video/libav/turns.h"

#include <array>
#include <cmath>
#include <cstring>
#include <numbers>
#include <optional>
#include <string_view>
#include <vector>

namespace gouache::libav {
namespace {

using Bytes = std::string_view;

/// The nearest quarter turn, where a stored (x, y) is shown at (a x + c y, b x + d y).
Turn turnOf(double a, double b, double c, double d)
{
    if (std::abs(b) > std::abs(a))
        return {.transpose = true, .mirror = c < 0, .flip = b < 0};
    return {.mirror = a < 0, .flip = d < 0};
}

Turn containerTurn(const AVStream& stream)
{
#if LIBAVCODEC_VERSION_MAJOR >= 61
    const AVPacketSideData* side = av_packet_side_data_get(
        stream.codecpar->coded_side_data, stream.codecpar->nb_coded_side_data, AV_PKT_DATA_DISPLAYMATRIX);
    const uint8_t* data = side != nullptr ? side->data : nullptr;
    const size_t bytes = side != nullptr ? side->size : 0;
#else
    size_t bytes = 0;
    const uint8_t* data = av_stream_get_side_data(&stream, AV_PKT_DATA_DISPLAYMATRIX, &bytes);
#endif
    std::array<int32_t, 9> matrix{};
    if (data == nullptr || bytes < sizeof matrix)
        return {};
    std::memcpy(matrix.data(), data, sizeof matrix);
    return turnOf(matrix[0], matrix[1], matrix[3], matrix[4]);
}

/// Takes the first NAL unit off a packet. Units follow their lengths in MP4 and Matroska, and else start codes.
Bytes takeUnit(Bytes& rest, const AVCodecParameters& codec)
{
    const int lengthField = codec.codec_id == AV_CODEC_ID_H264 ? 4 : 21;
    size_t start = 0;
    size_t length = 0;
    if (codec.extradata_size > lengthField && codec.extradata[0] == 1) {
        start = size_t(codec.extradata[lengthField] & 3) + 1;
        for (const char byte : rest.substr(0, start))
            length = length << 8 | uint8_t(byte);
    } else {
        constexpr Bytes startCode("\0\0\1", 3);
        start = std::min(rest.find(startCode), rest.size()) + startCode.size();
        length = rest.find(startCode, start) - start;
    }
    rest.remove_prefix(std::min(start, rest.size()));
    const Bytes unit = rest.substr(0, length);
    rest.remove_prefix(unit.size());
    return unit;
}

/// Drops the bytes that keep a unit from holding a start code.
std::vector<uint8_t> unescaped(Bytes unit)
{
    std::vector<uint8_t> bytes;
    for (size_t i = 0; i < unit.size(); ++i)
        if (i < 2 || unit.substr(i - 2, 3) != Bytes("\0\0\3", 3))
            bytes.push_back(uint8_t(unit[i]));
    return bytes;
}

/// ITU-T H.264, 7.3.2.3.1 and D.1.27. HEVC has the same layout.
std::optional<Turn> turnInMessages(const std::vector<uint8_t>& bytes)
{
    constexpr size_t displayOrientation = 47;
    size_t at = 0;
    const auto number = [&] {
        size_t sum = 0;
        while (at < bytes.size() && bytes[at] == 255)
            sum += bytes[at++];
        return at < bytes.size() ? sum + bytes[at++] : sum;
    };
    while (at < bytes.size()) {
        const size_t type = number();
        const size_t size = number();
        if (type == displayOrientation && size > 0 && at + size <= bytes.size()) {
            if ((bytes[at] & 0x80) != 0 || size < 3) // it cancels the one before
                return Turn();
            // The flips come first, and then an anticlockwise rotation.
            const double x = (bytes[at] & 0x40) != 0 ? -1 : 1;
            const double y = (bytes[at] & 0x20) != 0 ? -1 : 1;
            const int rotation = (bytes[at] & 0x1f) << 11 | bytes[at + 1] << 3 | bytes[at + 2] >> 5;
            const double angle = rotation * 2 * std::numbers::pi / 65536;
            return turnOf(x * std::cos(angle), -x * std::sin(angle), y * std::sin(angle), y * std::cos(angle));
        }
        at += size;
    }
    return {};
}

std::optional<Turn> turnInPacket(const AVPacket& packet, const AVCodecParameters& codec)
{
    const bool h264 = codec.codec_id == AV_CODEC_ID_H264;
    if (!h264 && codec.codec_id != AV_CODEC_ID_HEVC)
        return {};
    for (Bytes rest(reinterpret_cast<const char*>(packet.data), size_t(packet.size)); !rest.empty();) {
        const Bytes unit = takeUnit(rest, codec);
        const bool messages = unit.size() > 2 && (h264 ? (unit[0] & 0x1f) == 6 : (unit[0] >> 1 & 0x3f) == 39);
        if (const auto turn = messages ? turnInMessages(unescaped(unit.substr(h264 ? 1 : 2))) : std::nullopt)
            return turn;
    }
    return {};
}

} // namespace

TurnTracker::TurnTracker(const AVStream& stream) : m_codec(*stream.codecpar), m_container(containerTurn(stream)) {}

Turn TurnTracker::next(const AVPacket& packet)
{
    if (m_container != Turn())
        return m_container;
    const std::optional<Turn> stated = turnInPacket(packet, m_codec);
    if ((packet.flags & AV_PKT_FLAG_KEY) != 0) {
        // By the standard a message ends at the next key frame, but some programs write it only once.
        if (m_keysWithMessage > 1)
            m_current = {};
        m_keysWithMessage = stated ? m_keysWithMessage + 1 : 0;
    }
    m_current = stated.value_or(m_current);
    return m_current;
}

} // namespace gouache::libav
