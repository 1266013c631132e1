#pragma once

#include "core/layer.h"
#include "fields/pen_stroke.h"
#include "methods/ink/evidence.h"

namespace gouache::ink {

/// The tones that blacks and hatching render.
struct Shade final : Result {
    Shade(const Evidence& evidence, const Values& values, const Stop& stop);
    size_t bytes() const override;

    /// Of the settings that it reads.
    static Key keyOf(const Values& values);

    Rings blacks;
    /// 0 for the picture's darkest tones and 1 for its lightest, calmed in texture. Empty without hatching.
    Plane forHatching;
};

} // namespace gouache::ink
