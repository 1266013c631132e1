#pragma once

#include "core/geometry.h"
#include "core/key.h"

#include <opencv2/core/mat.hpp>

#include <map>
#include <memory>
#include <optional>
#include <string>

namespace gouache {

/// Where a picture lies on the sphere around the camera, in an equirectangular projection.
struct Panorama {
    Size sphere;
    Rect area;                            ///< the picture's part of `sphere`, whatever size the picture has now
    std::map<std::string, double> angles; ///< the camera's tilt and the first view, by their names in XMP

    /// Whether the left edge continues the right one.
    bool wraps() const { return area.width == sphere.width; }
};

/// What an export passes on from the photo's file. The place, the time and the camera are never read.
struct Metadata {
    std::string author; ///< in UTF-8, like the copyright
    std::string copyright;
    std::optional<Panorama> panorama;
};

/// Upright pixels at their file's depth: what a decoder gives and an encoder takes.
struct Picture {
    cv::Mat color;       ///< CV_8UC3 or CV_16UC3, in RGB order and not premultiplied
    cv::Mat alpha;       ///< one channel of the same depth, or empty where the picture is opaque
    std::string profile; ///< the bytes of an RGB ICC profile, or empty for sRGB
    double dpi = 0;      ///< 0 where unknown
    Metadata metadata;

    Size size() const { return {color.cols, color.rows}; }
    int depth() const { return color.depth() == CV_8U ? 8 : 16; }
};

class Memo;

/// A picture that is ready for filtering, and never changes again.
struct Photo : Picture {
    Key key;                    ///< of the pixels
    std::shared_ptr<Memo> memo; ///< what has been found in them, such as faces
};

using PhotoPtr = std::shared_ptr<const Photo>;

/// Takes over the picture's pixels, and replaces the colour hidden under full transparency with the visible colour
/// around it, so that no filter can bring it out.
PhotoPtr makePhoto(Picture picture);

/// Undefined pixels, in memory that is quick to fill even at print size.
cv::Mat allocateSamples(Size size, int type);

} // namespace gouache
