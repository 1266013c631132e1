#pragma once

#include "core/image.h"
#include "core/stop.h"
#include "methods/brush/stroke.h"

#include <functional>

namespace gouache::brush {

/// Values over the picture with one pixel for every `step` base pixels each way. Beyond its area the border repeats.
struct Field {
    Image image;
    int step = 1;

    /// The pixel that a place lies in.
    float nearest(Place place, int channel = 0) const
    {
        const Rect area = image.area();
        const auto index = [&](float at, int first, int end) {
            return int(std::clamp(at / float(step), float(first), float(end - 1)));
        };
        return *image.at(channel, index(place.x, area.x, area.right()), index(place.y, area.y, area.bottom()));
    }
    Color nearestColor(Place place) const { return {nearest(place, 0), nearest(place, 1), nearest(place, 2)}; }
};

/// A new image, of which `fill` is given one band of rows after another, on all cores. Bands start on even rows.
Image inBands(Rect area, int channels, const Stop& stop, const std::function<void(Image&)>& fill);

/// Fills `target` with the means of 2 x 2 pixels of the source, whose area starts on even coordinates.
void halve(const Image& source, Image& target);

/// The field at a step that is no finer than its own.
Field reduced(Field field, int step, const Stop& stop);

/// The sigma, in the field's pixels, that blurs the picture by `sigma` base pixels along with the field's own
/// averaging.
double sigmaIn(const Field& field, double sigma);

/// The field under that Gaussian.
Field blurred(const Field& field, double sigma, const Stop& stop);

} // namespace gouache::brush
