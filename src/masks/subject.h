#pragma once

#include "core/mask.h"
#include "core/photo.h"
#include "core/stop.h"

#include <vector>

// Masks from one gesture. All are too slow for the GUI thread. They throw Stopped when asked to, and give a blank mask
// for a gesture that misses the photo.
namespace gouache {

/// The subject inside a rough box, with soft edges that follow the photo's.
Mask selectSubject(const Photo& photo, Rect box, const Stop& stop = {});

/// The subject under a scribble: a line through the points, `width` pixels wide.
Mask selectSubject(const Photo& photo, const std::vector<Point>& scribble, double width, const Stop& stop = {});

/// The subject inside a rough, closed outline.
Mask selectSubjectWithin(const Photo& photo, const std::vector<Point>& outline, const Stop& stop = {});

/// The eye under a point, of a person or an animal. Throws as findFaces() does.
Mask selectEye(const Photo& photo, Point point, const Stop& stop = {});

} // namespace gouache
