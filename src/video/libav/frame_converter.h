#pragma once

#include "core/photo.h"
#include "video/libav/color_tags.h"

namespace gouache::libav {

/// Makes RGB pictures with BT.709 colours from decoded frames.
class FrameConverter {
public:
    /// The pictures have 8 or 16 bits, and an alpha plane if `transparent`.
    FrameConverter(int depth, bool transparent) : m_depth(depth), m_transparent(transparent) {}

    /// Stretches the frame to `size`. Empty where its pixel format is not supported. See ClipReader::setFast().
    Picture convert(const AVFrame& frame, const ColorTags& tags, Size size, bool fast);

private:
    /// Three planes of colour, which last until the next call, and alpha. None where swscale has no way.
    std::vector<cv::Mat> scaledPlanes(const AVFrame& frame, const PixelLayout& from, const PixelLayout& to);

    int m_depth;
    bool m_transparent;
    PixelLayout m_from;
    PixelLayout m_to;
    Scaler m_scaler;
    FullLevels m_full;
    cv::Mat m_pixels;
};

} // namespace gouache::libav
