#pragma once

#include "model/project.h"
#include "video/motion.h"

namespace gouache {

/// Reduces flicker by mixing each stylized frame with the earlier ones, moved along with the picture. It does so only
/// where the footage itself still looks the same, which leaves out cuts and whatever has just been uncovered.
class Steadier {
public:
    /// After this many frames, it no longer shows where steadying began.
    static constexpr int runIn = 24;

    /// `styled` is the frame under the look, at any size. Protected areas stay as they are.
    /// It starts afresh unless `frame` follows the one before and has its size.
    Picture steadied(int frame, const Motion& arrival, const Picture& styled, const MaskChannel& protection = {});

private:
    int m_frame = -1;
    cv::Mat3w m_styled;  ///< the running mix of stylized frames
    cv::Mat3w m_footage; ///< the same mix of the reduced footage, which shows where the other would be a ghost
};

} // namespace gouache
