#pragma once

#include "core/layer.h"
#include "fields/draws.h"
#include "methods/brush/color.h"

#include <array>
#include <optional>

namespace gouache::brush {

/// The number of each draw from a stroke's key. Saved looks depend on these.
enum Draw {
    PlaceX,
    PlaceY,
    Stray,
    Width,
    Reach,
    Curl,
    Reversal,
    Taper,
    Turn,
    GrainShift,
    LumaShift,
    WarmthShift,
    GreenShift,
    WarmthStreak,
    GreenStreak,
    PickUp,
    Dryness,
    Wetness,
    SoftSide,
    HeadSkew,
    TailSkew,
    Roundness,
    Thickness,
    ShadowHue,
    ShadowLift,
    Inset
};

/// Where a stroke is sampled across its width, in radii.
inline constexpr std::array lanes = {-0.85F, -0.42F, 0.0F, 0.42F, 0.85F};

/// In base pixels. The centre of the first pixel is (0.5, 0.5).
struct Place {
    float x = 0;
    float y = 0;
};

/// One shallow arc of paint. Its spine is the parabola v = bend * u^2, where u runs along `axis` from `centre`.
struct Stroke {
    Place centre;
    Place axis; ///< a unit vector
    float bend = 0;
    float head = 0; ///< the u where it starts
    float tail = 0; ///< the u where it ends
    float radius = 0;
    Color color;
    Color along;          ///< the change of colour from the middle to the tail
    Color across;         ///< the change of colour from the spine to one side
    Color grain;          ///< the texture that the stroke hides
    Color under;          ///< what lay below the head
    float freedom = 1;    ///< 1 for a careless stroke, and less for an exact one
    float steadiness = 0; ///< 1 along a straight line, where the stroke keeps its width and its paint
    float hidden = 0;     ///< the largest error of the sketch below, which a dry break would uncover
    uint32_t key = 0;
    float opacity = 1; ///< less while it comes or goes in a clip

    float length() const { return tail - head; }
    /// The place that lies v to the side of the spine.
    Place at(float u, float v) const
    {
        const float aside = v + bend * u * u;
        return {centre.x + u * axis.x - aside * axis.y, centre.y + u * axis.y + aside * axis.x};
    }
    /// How much the ends narrow, from 0 for a flat brush to 1 for a pointed one.
    float taper() const;
};

/// Strokes in the order in which they are laid.
struct Strokes final : Result {
    std::vector<Stroke> list;

    size_t bytes() const override { return list.capacity() * sizeof(Stroke); }
};

/// The first strokes, which make up this share of the length of all. So the hand seems to move at an even speed.
std::span<const Stroke> firstShare(std::span<const Stroke> strokes, float share);

/// What is left of a stroke that stops about `margin` short of the picture's edge, if anything.
std::optional<Stroke> keptFromEdge(Stroke stroke, float margin, Size base);

/// A slanted rectangle around a stroke, for finding the pixels that it may touch.
class Footprint {
public:
    /// A stretch of x or y, in base pixels. It is empty unless low < high.
    struct Span {
        float low = 0;
        float high = 0;

        bool overlaps(float from, float to) const { return low < to && from < high; }
    };

    /// It holds all that lies within `side` of the spine, to `beyond` past either end.
    Footprint(const Stroke& stroke, float side, float beyond);

    Span rows() const { return m_rows; }
    /// The columns that it covers anywhere from `top` to `bottom`.
    Span columnsBetween(float top, float bottom) const
    {
        const Span first = m_slabs[0].between(top - m_middleY, bottom - m_middleY);
        const Span second = m_slabs[1].between(top - m_middleY, bottom - m_middleY);
        return {std::max({first.low, second.low, m_columns.low}), std::min({first.high, second.high, m_columns.high})};
    }

private:
    /// What lies between two opposite sides.
    struct Slab {
        float middleX = 0;
        float slope = 0; ///< the change of x with y
        float halfWidth = 0;

        Span between(float top, float bottom) const
        {
            return {middleX + std::min(slope * top, slope * bottom) - halfWidth,
                    middleX + std::max(slope * top, slope * bottom) + halfWidth};
        }
    };

    float m_middleY;
    std::array<Slab, 2> m_slabs;
    Span m_columns;
    Span m_rows;
};

} // namespace gouache::brush
