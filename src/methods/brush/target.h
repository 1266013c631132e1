#pragma once

#include "methods/brush/settings.h"
#include "methods/brush/study.h"

namespace gouache::brush {

/// How one axis of a colour is kept in some of 32 bits: as round(level * gain + zero).
struct Packing {
    int shift;
    uint32_t mask;
    float gain;
    float zero;
};

inline constexpr Packing lumaPacking{0, 2047, 8, 0};
inline constexpr Packing warmthPacking{11, 2047, 8, 1024};
inline constexpr Packing greenPacking{22, 1023, 2.8F, 512};

/// The picture as one brush sees it: without all that is too small for it.
struct Target final : Result {
    Target(const Study& study, const Brush& brush, const Stop& stop);

    /// The colour at a place, between pixels.
    Color colorAt(Place place) const;
    size_t bytes() const override { return colors.image.bytes() + direction.image.bytes(); }

    /// One channel whose floats hold the bits of packed colours, since planning is mostly scattered reads of these.
    Field colors;
    /// See measuredDirection().
    Field direction;
};

} // namespace gouache::brush
