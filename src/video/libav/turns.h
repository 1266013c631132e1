#pragma once

#include "video/libav/handles.h"

namespace gouache::libav {

/// What makes a stored frame upright, in this order.
struct Turn {
    bool transpose = false;
    bool mirror = false;
    bool flip = false;

    bool operator==(const Turn&) const = default;
};

/// Follows the rotation of a track: the container's, or else that of the display orientation messages (SEI) of H.264
/// and HEVC. Decoders report a message with one frame only, though it holds for those that follow.
class TurnTracker {
public:
    explicit TurnTracker(const AVStream& stream);

    /// Takes the track's packets in the file's order, and gives the turn of each.
    Turn next(const AVPacket& packet);

private:
    const AVCodecParameters& m_codec;
    Turn m_container;
    Turn m_current;
    int m_keysWithMessage = 0; ///< in a row
};

} // namespace gouache::libav
