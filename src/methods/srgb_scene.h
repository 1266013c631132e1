#pragma once

#include "methods/method.h"

// For methods that measure colours as sRGB, so that a copy of a photo in another profile gets the same look.
namespace gouache {

/// The scene with its pictures in sRGB. Colours that sRGB lacks are clipped.
Scene inSrgb(Scene scene);

/// An sRGB layer in the scene's own profile.
LayerPtr inProfileOf(const Scene& scene, const LayerPtr& layer);

} // namespace gouache
