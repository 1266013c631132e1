#include "methods/brush/pass.h"

#include "fields/ramps.h"

#include <utility>

namespace gouache::brush {
namespace {

void reverse(Stroke& stroke)
{
    stroke.axis = {-stroke.axis.x, -stroke.axis.y};
    stroke.bend = -stroke.bend;
    stroke.head = -std::exchange(stroke.tail, -stroke.head);
}

/// Fits a plane to the target under the stroke. Only part of its slope is kept, as the whole looks airbrushed.
void fitColors(const Pass& pass, Stroke& stroke)
{
    constexpr std::array stations = {0.1F, 0.3F, 0.5F, 0.7F, 0.9F};
    constexpr float samples = stations.size() * lanes.size();
    const Field& picture = pass.study.colors();
    Color mean;
    Color along;
    Color across;
    Color grain;
    for (const float t : stations) {
        for (const float lane : lanes) {
            const Place place = stroke.at(between(stroke.head, stroke.tail, t), lane * stroke.radius);
            const Color wanted = pass.target.colorAt(place);
            const Color texture = picture.nearestColor(place) - wanted;
            // What lies across an edge has little say.
            const float weight = 900 / (900 + squaredNorm(wanted - stroke.color));
            const Color difference = (wanted - stroke.color) * weight;
            mean += difference;
            along += difference * (2 * t - 1);
            across += difference * lane;
            grain += texture * std::copysign(weight, texture.luma);
            stroke.hidden = std::max(stroke.hidden, pass.error.nearest(place));
        }
    }
    stroke.color += mean * (0.6F / samples);
    stroke.along = along * (0.7F / 8);
    stroke.across = across * (0.5F / 9);
    stroke.grain = grain * (1 / samples);
}

} // namespace

void loadStroke(const Pass& pass, Stroke& stroke)
{
    if (unitDraw(stroke.key, Reversal) < 0.5F)
        reverse(stroke);
    fitColors(pass, stroke);
    stroke.under = pass.sketch.nearestColor(stroke.at(stroke.head, 0));
    const float salience = pass.salience.nearest(stroke.centre);
    stroke.freedom =
        (1 - std::max(0.4F * salience, 0.5F * pass.brush.smallness())) * (1 - 0.4F * pass.manner.likeness * salience);
    stroke.steadiness = pass.manner.steadiness * pass.heading.nearest(stroke.centre, 2);
}

} // namespace gouache::brush
