#pragma once

#include "methods/flow/speed.h"
#include "methods/method.h"

namespace gouache::flow {

/// Describes the flow at base size as a chain of layers, one for each step. No key holds the number of steps, so
/// playing and scrubbing start from the nearest state in the cache, and come to the same bits.
///
/// The picture flows in one piece. In a patchwork, each tile flows alone with a margin that is cut off in the end.
class Run {
public:
    Run(const Scene& scene, const Values& values);

    void advanceTo(int step);
    /// Slows all later steps by a mask at base size, down to a halt under full paint.
    void hold(const LayerPtr& mask);
    /// What is shown after the steps so far: the state, and as much of the coming shock as is due.
    LayerPtr frame(Retention retention) const;

private:
    /// Gives a piece with its margin, bordered and moved to the origin.
    using Compute = std::function<Image(const Inputs&, const Stop&)>;

    LayerPtr pieceLayer(Key key, Retention retention, std::vector<Input> inputs, Compute compute) const;
    LayerPtr startLayer(const LayerPtr& picture) const;
    LayerPtr speedLayer() const;
    LayerPtr fieldLayer(int goal) const;
    LayerPtr stepLayer(Retention retention) const;
    LayerPtr sharpenedState(Retention retention) const;
    Input optional(const LayerPtr& layer) const;

    const Values& m_values;
    Size m_size;
    Size m_piece;
    int m_margin;
    int m_step = 0;
    LayerPtr m_slowness;
    LayerPtr m_state;
    LayerPtr m_field; ///< null for plain curvature flow
    LayerPtr m_speed; ///< null for full speed everywhere
};

} // namespace gouache::flow
