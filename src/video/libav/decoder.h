#pragma once

#include "video/libav/index.h"

#include <deque>
#include <optional>
#include <set>

namespace gouache::libav {

/// Decodes the frames of a video file by number. It opens the file when it is first asked.
class FrameDecoder {
public:
    FrameDecoder(QString path, std::shared_ptr<const FrameIndex> index, size_t memory);
    /// Shares the index, and nothing else.
    FrameDecoder(const FrameDecoder& other) : FrameDecoder(other.m_path, other.m_index, other.m_memory) {}

    /// Valid until the next call. A frame that is lost to damage gives a whole one next to it.
    const AVFrame& frame(int number, const Stop& stop);
    Turn turnOf(int number) const { return m_index->packets[m_index->packetOfFrame[stored(number)]].turn; }
    bool metDamage() const { return m_metDamage; }

private:
    struct Decoded {
        int number;
        Frame frame;
    };

    int stored(int number) const { return m_index->standIns.empty() ? number : m_index->standIns[number]; }
    const AVFrame* decodeUpTo(int number, const Stop& stop);
    int startFor(int number, int earliest) const;
    void open();
    void seek(int packet);
    bool landBefore(int packet, int aim);
    void feed();
    void keep(int number, Frame frame);

    QString m_path;
    std::shared_ptr<const FrameIndex> m_index;
    size_t m_memory;

    std::optional<Demuxer> m_demuxer;
    Codec m_decoder;
    Packet m_waiting;          ///< read while seeking, and next to be sent
    int m_nextPacket = 0;      ///< its number
    int m_reached = -1;        ///< the frame that came out last, or the one before the first that will
    int m_untriedKey = 0;      ///< the packet that was sought, until a frame has come out; otherwise 0
    std::set<int> m_falseKeys; ///< flagged as key frames, but they need earlier packets
    std::deque<Decoded> m_recent;
    bool m_metDamage = false;
};

} // namespace gouache::libav
