#pragma once

#include "core/image.h"
#include "formats/pictures/color.h"

#include <QImage>

namespace gouache {

struct Picture;
struct Request;

/// Turns rendered tiles into pixels for the screen. Any thread may use it.
class Display {
public:
    /// Each profile is ICC bytes, or empty for sRGB.
    Display(const std::string& photoProfile, const std::string& screenProfile);

    /// A tile of the request's picture, over a chequerboard where that is transparent.
    QImage pixels(const Image& tile, const Request& request) const;
    /// The same for colours that are opaque.
    QImage pixels(const Image& tile) const;
    /// The same for a whole picture of eight bits.
    QImage pixels(const Picture& picture) const;

private:
    QImage onScreen(cv::Mat color) const;

    ColorTransform m_toScreen;
};

} // namespace gouache
