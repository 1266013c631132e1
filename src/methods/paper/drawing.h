#pragma once

#include "core/layer.h"
#include "core/values.h"

namespace gouache::paper {

/// The painting, from the picture at output size and the layer of Washes at base size.
LayerPtr drawingLayer(const LayerPtr& picture, const LayerPtr& fields, const Values& values);

} // namespace gouache::paper
