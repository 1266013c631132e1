#pragma once

#include "methods/ink/choice.h"
#include "methods/ink/close_up.h"

namespace gouache::ink {

/// The drawing without its shading.
struct Linework final : Result {
    Linework(const Sketches& sketches, const Evidence& evidence, const Values& values, const Stop& stop);
    size_t bytes() const override;

    /// Of the settings that it reads.
    static Key keyOf(const Values& values);

    std::vector<Line> lines;
    Rings fills; ///< eyes and spots
};

} // namespace gouache::ink
