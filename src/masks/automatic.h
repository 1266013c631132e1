#pragma once

#include "core/mask.h"
#include "core/photo.h"
#include "core/stop.h"

#include <optional>
#include <vector>

// Masks that are found without the artist's help, at the photo's size. All are too slow for the GUI thread, and throw
// Stopped when asked to.
namespace gouache {

struct Face {
    Point centre;     ///< of the square from the forehead to the chin
    double width = 0; ///< of that square
    Point leftEye;    ///< as the photo shows it
    Point rightEye;
};
using Faces = std::vector<Face>;

/// Each human face that looks roughly towards the camera, tilted by up to about 40 degrees.
/// Throws Error if OpenCV's face data is missing.
Faces findFaces(const Photo& photo, const Stop& stop = {});

/// The people with these faces, or without any, what is sharp and stands out. Its edge follows hair.
Mask subjectArea(const Photo& photo, const Faces& faces, const Stop& stop = {});

/// Each face from hairline to chin, with a soft edge.
Mask facesArea(const Photo& photo, const Faces& faces, const Stop& stop = {});

/// Each eye with its lashes.
Mask eyesArea(const Photo& photo, const Faces& faces, const Stop& stop = {});

/// What is sharp and stands out.
Mask autoSalience(const Photo& photo, const Stop& stop = {});

/// Soft ellipses over the eyes, or nothing when no face is found. Throws as findFaces() does.
std::optional<Mask> autoProtection(const Photo& photo, const Stop& stop = {});

} // namespace gouache
