#pragma once

#include "methods/brush/target.h"

namespace gouache::brush {

/// All that the strokes of a whole picture are planned from. See Planner::Given.
struct Survey final : Result {
    std::shared_ptr<const Study> study;
    std::vector<std::shared_ptr<const Target>> targets; ///< one for each brush
    Field wash;
    Field salience;
    Field drawn;

    /// The rest belongs to other results.
    size_t bytes() const override { return salience.image.bytes(); }
};

} // namespace gouache::brush
