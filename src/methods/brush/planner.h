#pragma once

#include "methods/brush/target.h"

namespace gouache::brush {

/// Decides on the strokes in an area of the base picture, one brush after another. All its brushes have one step.
class Planner {
public:
    struct Given {
        const Manner& manner;
        const Study& study;
        const Field& wash;
        const Field& salience;
        const Field& drawn; ///< see Steering
        Rect area;          ///< starts on a multiple of 16 and of the step
        int step;
    };

    /// `earlier` are the strokes of the wider brushes.
    Planner(const Given& given, std::vector<Stroke> earlier, Stop stop);

    /// Whether the cell with this middle may get strokes.
    using Opening = std::function<bool(Place)>;

    /// Gives the new strokes, which last until the next call. Without `opening`, it paints everywhere.
    std::span<const Stroke> paintWith(const Brush& brush, const Target& target, const Opening& opening = {});
    /// Adds a stroke that was planned elsewhere.
    void lay(const Stroke& stroke) { m_strokes.push_back(stroke); }
    /// How far the strokes so far are from the target.
    Field errorAgainst(const Target& target);
    /// The earlier strokes, and then the new ones.
    std::vector<Stroke> takeStrokes() { return std::move(m_strokes); }

private:
    Given m_given;
    Stop m_stop;
    Field m_sketch;
    std::vector<Stroke> m_strokes;
    size_t m_sketched = 0; ///< how many of the strokes are in the sketch
};

} // namespace gouache::brush
