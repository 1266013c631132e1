#pragma once

#include "core/layer.h"
#include "core/values.h"

namespace gouache::paper {

/// The finest textures, which are made at output size. They do not depend on the picture.
struct Sheet {
    enum Channel {
        Tooth,    ///< the height of the surface, from about -1 to 1
        Lighting, ///< how much it rises away from a light at the upper left
        Specks,   ///< clumps of pigment
        TremorX,  ///< how far the hand strays for each unit of `wobble`, in base pixels
        TremorY,
        Count
    };

    static constexpr double greatestTremor = 1.01;
    static constexpr Size tile = {128, 96};
};

LayerPtr sheetLayer(Size base, Size output, const Values& values);

} // namespace gouache::paper
