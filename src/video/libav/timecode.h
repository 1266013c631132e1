#pragma once

#include "video/libav/demuxer.h"
#include "video/reader.h"

namespace gouache::libav {

/// From the container, or else from the first frame. Its text is empty where neither has one.
Timecode timecodeOf(const Demuxer& demuxer, const AVFrame& first);

/// The label of the frame that shows so much later, or nothing for a timecode that cannot be counted on.
std::string timecodeAfter(const Timecode& start, double seconds);

} // namespace gouache::libav
