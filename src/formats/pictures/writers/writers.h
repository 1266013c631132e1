#pragma once

#include "core/photo.h"
#include "core/stop.h"
#include "formats/pictures/write.h"

#include <string>
#include <string_view>

class QIODevice;

namespace gouache::pictures {

/// A picture on its way into a file.
struct Export {
    const Picture& picture;
    int quality;
    QIODevice& device;
    std::string name;
    Stop stop;
    PdfStrokes strokes;

    bool grey() const { return picture.color.channels() == 1; }
    bool transparent() const { return !picture.alpha.empty(); }
    int channels() const { return picture.color.channels() + (transparent() ? 1 : 0); }
    size_t pixelBytes() const { return size_t(channels()) * picture.color.elemSize1(); }
    size_t rowBytes() const { return pixelBytes() * size_t(picture.color.cols); }

    /// Some rows with their alpha interleaved. They may be the picture's own, so they must stay as they are.
    cv::Mat rows(int top, int bottom) const;
    /// The profile to embed: sRGB's where the picture has none, and none for grey.
    std::string profile() const;
    /// The packet to embed; empty if there is nothing to state.
    std::string xmp() const;

    void put(std::string_view bytes) const;
    /// `detail` is in a library's words.
    [[noreturn]] void fail(const std::string& detail) const;
};

void writeAvif(const Export& job);
void writeGif(const Export& job);
void writeJpeg(const Export& job);
void writeJpegXl(const Export& job);
void writePdf(const Export& job);
void writePng(const Export& job);
void writeTiff(const Export& job);
void writeWebP(const Export& job);

} // namespace gouache::pictures
