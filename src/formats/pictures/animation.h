#pragma once

#include "core/stop.h"
#include "formats/pictures/read.h"

namespace gouache {

/// The frames of an animated GIF, WebP or PNG, as a browser shows them. A copy shares the file, and may serve another
/// thread.
class Animation {
public:
    /// Whether a file that starts so is in one of these formats. Its first 16 bytes are enough.
    static bool hasItsFormat(std::string_view firstBytes);
    static bool hasSeveralFrames(std::string_view bytes);

    /// Plays it once, and ends it before any damage. `name` is for messages. `memory` is the bytes for canvases that
    /// are kept on the way, which make jumps quick.
    Animation(std::string bytes, const QString& name, size_t memory, const Stop& stop);

    int frameCount() const;
    double secondsOf(int frame) const;
    /// In any frame.
    bool transparent() const;

    Decoded frame(int number, const Stop& stop);

private:
    /// It never changes, so that copies can share its pixels.
    struct Canvas {
        cv::Mat color;
        cv::Mat alpha;
    };
    struct File;

    /// Gives the picture of frame `m_next`, and moves on to the next.
    Canvas advance();

    std::shared_ptr<const File> m_file;
    int m_next = 0;
    Canvas m_canvas; ///< what that frame is drawn on
};

} // namespace gouache
