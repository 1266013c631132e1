#pragma once

#include "methods/ink/eyes.h"
#include "methods/ink/face_zones.h"

namespace gouache::ink {

/// Every line that a picture offers, before any is chosen. No setting of the pen changes it.
struct Sketch {
    Sketch(const Maps& measured, std::vector<Face> found, const Stop& stop);
    size_t bytes() const;

    Maps maps;
    FaceZones faces;
    std::vector<Polyline> valleys;  ///< along the middle of thin darks
    std::vector<Polyline> contours; ///< along steps and thin lines
    std::vector<Brow> brows;
    Rings eyes;
};

} // namespace gouache::ink
