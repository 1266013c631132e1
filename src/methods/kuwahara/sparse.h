#pragma once

#include "core/stop.h"
#include "methods/kuwahara/settings.h"

#include <functional>

namespace gouache::kuwahara {

/// A close likeness of Ellipses, for tiles without salience. Its kernels have fewer taps, on slightly blurred moments.
/// They are laid on a coarse grid, and between its points only where the result bends too sharply to be interpolated.
class SparseEllipses {
public:
    /// Small kernels would gain little, and very large ones fit in no window.
    static bool suits(const Settings& settings);

    /// `care` is 1 or more, for results in which an error would be magnified by so much.
    SparseEllipses(const Settings& settings, double care, Size base, Size picture);

    Size tileSize() const;
    int reach() const { return gridReach + m_design.reach() + 1; }
    /// Where a tile needs shapes, at base size.
    Rect shapedArea(Rect area) const;

    using ReadColour = std::function<Image(Rect)>;
    /// `shapes` is from kernelShapes(), or empty for upright discs.
    Image paint(Rect area, const ReadColour& colour, const Image& shapes, const Stop& stop) const;

private:
    class Painter;

    /// Pixels between the points of the coarsest grid, and how far its cubics reach around a tile.
    static constexpr int widestStep = 4;
    static constexpr int gridReach = 3 * (widestStep - 1);

    static constexpr int longestSide = 192;

    Rect centresOf(Rect area) const { return area.grown(gridReach).within(m_picture); }

    KernelBank::Design m_design;
    Blend m_blend;
    float m_tolerance; ///< a share of the usual bends
    Size m_base;
    Size m_picture;
};

} // namespace gouache::kuwahara
