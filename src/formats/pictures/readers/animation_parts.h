#pragma once

#include "formats/pictures/raster.h"

#include <functional>

namespace gouache::pictures {

/// What one frame of an animated picture draws on the canvas.
struct AnimationPart {
    /// What becomes of its area before the next frame.
    enum class Disposal { Keep, Clear, Restore };

    cv::Point corner;
    double seconds = 0;
    bool blends = true; ///< it lies over the canvas, rather than replacing its area
    Disposal disposal = Disposal::Keep;
    /// Its pixels, as the bytes of a still picture in the same format. It reads the bytes of the whole file.
    std::function<std::string()> still;
};

struct AnimationParts {
    std::vector<AnimationPart> parts;
    Raster (*read)(const Source&) = nullptr; ///< the format's reader of stills
    bool cutOff = false;
};

bool canBeAnimated(std::string_view firstBytes);

/// Finds the frames of a GIF, WebP or PNG without decoding them. A still picture has at most one.
AnimationParts animationParts(std::string_view bytes);

} // namespace gouache::pictures
