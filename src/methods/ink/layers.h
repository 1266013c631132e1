#pragma once

#include "methods/method.h"

namespace gouache::ink {

/// One tile at base size, whose result is a StrokeArt without its colour. Each step on the way is cached under the
/// settings that it reads, so that nothing about the pen traces the picture again.
LayerPtr drawingLayer(const Scene& scene, const Values& values);

/// The drawing without what the scene's mask keeps free of ink.
LayerPtr erasedLayer(const LayerPtr& drawing, const Scene& scene);

/// The drawing in the colour `paint`, of the opacity `strength`, at the size of `ground`.
LayerPtr inkedLayer(const LayerPtr& ground, const LayerPtr& drawing, Rgb paint, double strength);

/// The stage's picture under white of the opacity `whiteness`.
LayerPtr paperLayer(const Scene& scene, double whiteness);

} // namespace gouache::ink
