#pragma once

#include "video/libav/handles.h"

namespace gouache::libav {

enum class FieldOrder { Progressive, TopFirst, BottomFirst };

/// By the frame's own flags, or else by its container's.
FieldOrder fieldOrderOf(const AVFrame& frame, AVFieldOrder container);

/// False for pixel formats whose samples are not whole bytes or words.
bool canDeinterlace(const AVFrame& frame);

/// The picture at the time of the frame's first field. The rows of the second are kept where nothing moves, and
/// interpolated elsewhere. A frame whose fields show one moment, as in much that is flagged as interlaced, stays as it
/// is. The neighbours are null where the clip has none.
Frame deinterlaced(const AVFrame* before, const AVFrame& frame, const AVFrame* after, FieldOrder order);

} // namespace gouache::libav
