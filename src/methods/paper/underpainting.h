#pragma once

#include "core/layer.h"
#include "core/values.h"

// What a watercolourist changes before any paint is laid: dark masses turn into light, coloured ones (`glow`), and the
// picture thins out towards its edges (`vignette`).
namespace gouache::paper {

/// The changes that the picture and the salience at base size call for, on a coarse grid. Null if both keys are 0.
LayerPtr lightingLayer(const LayerPtr& picture, const LayerPtr& salience, const Values& values);

/// The picture, at any size, under that lighting.
LayerPtr underpaintingLayer(const LayerPtr& picture, const LayerPtr& lighting);

} // namespace gouache::paper
