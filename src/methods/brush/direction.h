#pragma once

#include "methods/brush/field.h"
#include "methods/brush/settings.h"

// Which way the strokes run. A direction has no front or back, so it is kept as a vector of twice its angle.
namespace gouache::brush {

/// The direction along the features of opponent colours, about as long as their gradient.
/// It covers the field's area without the outermost pixels.
Image tangentsOf(const Field& colors);

/// The direction that a brush finds in the picture, from the tangents of its target and those of the finest features.
/// A third channel says how well the tangents around agree, from 0 to 1.
Field measuredDirection(const Field& ofTarget, const Field& ofDetail, const Brush& brush, const Stop& stop);

/// The painter's own direction: `angle` + wanderAngle * valueNoise(place / wanderSize, key).
/// Over the whole picture, that comes to the manner's angle.
struct Slant {
    static constexpr float wanderAngle = 0.7F;
    static constexpr float wanderSize = 170;

    Slant(const Manner& manner, Size base);

    float angle;
    uint32_t key;
};

/// What has a say in the direction, apart from the painter's own slant.
struct Steering {
    const Field& measured;
    const Field& focus;
    const Field& salience;
    Field drawn; ///< the artist's direction, as fields/direction.h has it; empty where there is none
};

/// The direction that strokes take in an area of the base picture.
/// Channel 0 is its angle. Channel 1 is how sure that is, and channel 2 how far it is a straight line, both from 0
/// to 1.
Field headingIn(Rect area, const Steering& steering, const Slant& slant, const Stop& stop);

} // namespace gouache::brush
