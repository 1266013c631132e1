#pragma once

#include "core/color.h"
#include "core/mask.h"
#include "core/photo.h"

#include <memory>

namespace gouache {

struct Brush {
    double size = 40;      ///< the diameter, in the photo's pixels
    double hardness = 0.5; ///< 0..1: the share of the radius that gets full paint
    double strength = 1;   ///< 0..1: the most that one stroke adds or takes away
    bool erase = false;
    bool pressureSize = false;   ///< pressure drives the size as well as the strength
    bool followEdges = false;    ///< paint stays inside the object under the brush's centre
    double stabilise = 0;        ///< 0..1: at 1 the brush trails the pen by 60 pixels of the screen
    double zoom = 1;             ///< screen pixels to one of the photo's; only stabilising depends on it
    Rgb color = {255, 255, 255}; ///< for the channels that hold colour
};

/// One stroke, from press to release. Positions are in the photo's pixels, and pressures from 0 to 1.
class Stroke {
public:
    Stroke(const Mask& before, PhotoPtr photo, const Brush& brush);
    Stroke(Stroke&&) noexcept;
    Stroke& operator=(Stroke&&) noexcept;
    ~Stroke();

    /// The first call paints a dab, and each later one a smooth curve up to the point.
    void moveTo(Point point, double pressure = 1);
    /// Goes there in a straight line, without stabilising.
    void lineTo(Point point, double pressure = 1);
    /// Lets a stabilised brush catch up with the pen.
    void finish();

    /// The mask with the stroke so far.
    const Mask& mask() const;
    /// The area that has changed since the last call.
    Rect takeDirtyArea();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace gouache
