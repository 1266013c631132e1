#pragma once

#include "core/photo.h"

#include <string>

namespace gouache::pictures {

/// Makes the bytes of a GIF that loops, frame by frame. Each frame has its own palette, and redraws only what has
/// changed, so that the dither holds still elsewhere. Pixels that are less than half opaque become transparent.
class GifEncoder {
public:
    /// The lower the quality, from 1 to 100, the more a pixel must change to be redrawn.
    GifEncoder(Size size, int quality);

    /// Gives the next bytes of the file, which lag a frame behind.
    std::string add(const Picture& picture, int64_t hundredthsOfASecond);
    /// Gives the rest.
    std::string finish();

private:
    int m_tolerance;
    std::string m_header;  ///< until it is given
    std::string m_pending; ///< the latest frame, whose disposal depends on the next
    cv::Mat3b m_drawn;     ///< what each pixel of the canvas was last drawn for
    cv::Mat1b m_visible;
    cv::Mat1b m_firstVisible;
};

} // namespace gouache::pictures
