#pragma once

#include "fields/drift.h"
#include "methods/method.h"

namespace gouache {

/// The other side of a Method whose marks can stay on what they paint from one frame of a clip to the next.
/// Like the method it has no state: the caller keeps the marks.
class Carrier {
public:
    virtual ~Carrier() = default;

    /// One tile: all that can be learnt from a frame alone, so that frames can be surveyed side by side.
    virtual LayerPtr planSurvey(const Scene& scene, const Values& values) const = 0;

    /// The marks that the frame would have as a still.
    virtual ResultPtr freshMarks(const Result& survey, const Values& values, const Stop& stop) const = 0;
    /// The marks of the frame before, moved along with the picture and renewed where they no longer fit it.
    virtual ResultPtr carriedMarks(const Result& marks, const Drift& drift, const Result& survey, const Values& values,
                                   const Stop& stop) const = 0;

    /// As Method::plan(), with the marks that are the one tile of this layer.
    virtual LayerPtr planWith(const LayerPtr& marks, const Scene& scene, const Values& values) const = 0;
};

/// Null for a method that has no marks to carry.
inline const Carrier* carrierOf(const Method& method)
{
    return dynamic_cast<const Carrier*>(&method);
}

} // namespace gouache
