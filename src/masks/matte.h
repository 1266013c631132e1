#pragma once

#include "core/mask.h"
#include "core/photo.h"
#include "core/stop.h"

namespace gouache::masks {

/// A rough selection made on a thumbnail, fitted to the edges of the photo at its full size.
/// This is the fast guided filter of He and Sun: around each place, the selection is a linear function of the colour.
class Matte {
public:
    struct Fit {
        int radius = 2;     ///< how far an edge may move, in the thumbnail's pixels
        float noise = 8;    ///< differences of colour below this many levels are no edge
        float contrast = 1; ///< above 1, clears the haze that the filter leaves on both sides of an edge
        int strands = 0;    ///< how far hair may stand out from the edge, in the thumbnail's pixels
    };

    /// `rough` goes with `colors`, the thumbnail of `area`. The photo has to outlive the matte.
    Matte(const Photo& photo, Rect area, const cv::Mat3b& colors, const cv::Mat1b& rough, Fit fit);

    Rect area() const { return m_area; }
    /// Whether the rough selection holds a point of the photo.
    bool holds(Point point) const;
    /// The level of all of a part of area(), if it is plainly 0 or 255, or else -1.
    int evenLevel(Rect part) const;
    /// The levels of a part of area().
    cv::Mat1b levels(Rect part) const;
    /// Blank outside area().
    Mask mask(const Stop& stop) const;

private:
    const Photo* m_photo;
    Rect m_area;
    cv::Mat1b m_rough;
    int m_reach;
    cv::Mat4f m_model; ///< the weights of red, green and blue, and a constant
};

} // namespace gouache::masks
