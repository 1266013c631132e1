#pragma once

#include "core/layer.h"
#include "core/values.h"

namespace gouache::paper {

constexpr int glazeCount = 7;

/// The broad noises, which vary the paint from place to place. They depend on nothing but the seed, and are smooth
/// enough to be kept on a coarse grid.
class Clouds {
public:
    enum Shared { Water, Pigment, LostEdges, DryBrush, Warmth, Greenness, SharedCount };
    /// Each glaze has these of its own.
    enum OfGlaze { ShiftX, ShiftY, Threshold, SetBack, Load, OfGlazeCount };

    /// For a layer at base size that reads them up to `reach` pixels around its tile, within the picture.
    static Input input(Size base, const Values& values, int reach);
    /// From what that input gives.
    Clouds(Image grid, Size base) : m_grid(std::move(grid)), m_base(base) {}

    Image over(Rect area, Shared first, int count = 1) const { return enlarged(area, first, count); }
    Image over(Rect area, int glaze, OfGlaze first, int count = 1) const
    {
        return enlarged(area, SharedCount + glaze * OfGlazeCount + first, count);
    }

private:
    Image enlarged(Rect area, int first, int count) const;

    Image m_grid;
    Size m_base;
};

} // namespace gouache::paper
