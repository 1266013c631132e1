#pragma once

#include "video/libav/demuxer.h"
#include "video/libav/turns.h"
#include "video/reader.h"

#include <unordered_map>

namespace gouache::libav {

/// Which packet holds which frame. Seeking by time is only approximate, so frames are known by their packets.
struct FrameIndex {
    struct PacketEntry {
        int64_t pts = AV_NOPTS_VALUE;
        int64_t dts = AV_NOPTS_VALUE;
        int64_t duration = 0;
        int size = 0;
        bool key = false;
        bool hidden = false; ///< by an edit list: it is decoded, but not shown
        bool corrupt = false;
        Turn turn;
        int frame = -1; ///< none for a packet that shows nothing
    };

    std::vector<PacketEntry> packets; ///< in the file's order
    std::unordered_map<int64_t, int> packetAtByte;
    std::vector<int> packetOfFrame;
    /// Only where the file has lost packets: for each frame of `times`, the frame above that is shown for it.
    std::vector<int> standIns;
    FrameTimes times;
    std::map<int, ClockShifts> shifts; ///< for each track that was read
    bool damaged = false;
};

/// Throws where there is no frame.
FrameIndex indexFrames(const QString& path, const Stop& stop);

/// A decoder for the picture track. Throws where there is none.
Codec openVideoDecoder(const Demuxer& demuxer, const QString& path);

/// Gives a decoder a packet under its number in the file, which comes out again as the frame's `pts`.
/// A damaged packet gives no frame.
void sendNumbered(AVCodecContext& decoder, AVPacket& packet, int number);

} // namespace gouache::libav
