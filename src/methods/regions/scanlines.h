#pragma once

#include "methods/outputs.h"

namespace gouache::regions {

/// Which shape is on top at each point of a grid of samples, as stretches along its rows.
class Scanlines {
public:
    static constexpr int ground = -1;

    /// It lasts until the next one starts.
    struct Stretch {
        int start = 0;
        int shape = ground;
    };

    struct View {
        Rect samples;
        Point zoom; ///< samples for each pixel at base size
        /// How far, in samples, a straight line may stray from the curve that it stands for. With 0, the lines run
        /// from knot to knot.
        double flatness = 0;
    };

    Scanlines(std::span<const Shape> shapes, const View& view, const Stop& stop);

    /// The stretches of a row, from left to right, and then one that starts at the view's right edge.
    void read(int y, std::vector<Stretch>& stretches);

private:
    struct Crossing {
        int x = 0; ///< the first sample beyond it, from the left of the view
        int winding = 0;
        int shape = 0;
    };

    void addContour(const Contour& contour, int shape);
    void addParabola(Point from, Point control, Point to, int shape);
    void addLine(Point from, Point to, int shape);
    void cover(int left, int right, int shape);

    View m_view;
    std::vector<std::vector<Crossing>> m_rows; ///< the topmost shape's come first
    // For the row being read, by sample: bits for those that a shape has and those that start a stretch, and its shape.
    std::vector<uint64_t> m_covered;
    std::vector<uint64_t> m_starts;
    std::vector<int> m_shapes;
};

} // namespace gouache::regions
