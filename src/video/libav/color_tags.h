#pragma once

#include "formats/pictures/tone_map.h"
#include "video/libav/scaler.h"

namespace gouache::libav {

/// What a frame or its container states of its colour, in the numbers of ITU-T H.273.
struct ColorTags {
    AVColorPrimaries primaries = AVCOL_PRI_UNSPECIFIED;
    AVColorTransferCharacteristic transfer = AVCOL_TRC_UNSPECIFIED;
    AVColorSpace matrix = AVCOL_SPC_UNSPECIFIED;
    AVColorRange range = AVCOL_RANGE_UNSPECIFIED;
};

/// The frame's own tags, and the container's for those that it lacks.
ColorTags tagsOf(const AVFrame& frame, AVCodecID codec, const ColorTags& container);

/// What the frame's numbers mean once they are RGB.
VideoColors colorsOf(const AVFrame& frame, const ColorTags& tags);

PixelLayout layoutOf(const AVFrame& frame, const ColorTags& tags);

} // namespace gouache::libav
