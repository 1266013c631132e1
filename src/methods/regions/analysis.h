#pragma once

#include "methods/regions/feature_map.h"

namespace gouache::regions {

/// What is known of the picture before any region grows. Neither salience nor the timeline changes it.
class Analysis final : public Result {
public:
    struct Extent {
        int area = 0;
        Rect bounds;
    };

    /// From a layer's first input.
    Analysis(const Inputs& inputs, const Values& values, const Stop& stop);

    /// Of the settings that it depends on.
    static Key keyOf(const Values& values);
    size_t bytes() const override;

    Plane<Rgb> colors;
    FeatureMap features;
    /// The patches that are lighter, or darker, than their surroundings.
    Components details;
    std::vector<Extent> extents; ///< of each detail
};

} // namespace gouache::regions
