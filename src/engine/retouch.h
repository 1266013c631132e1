#pragma once

#include "core/layer.h"
#include "model/masks.h"

namespace gouache {

/// The photo with its clutter painted out, and with the colour that lies under the look.
LayerPtr retouchedLayer(const std::shared_ptr<const Photo>& photo, const Masks& masks, Size size);

/// The colours of a channel of the kind Paint, without their coverage.
LayerPtr paintLayer(const Masks& masks, std::string_view name, Size size);
/// The picture with such a channel over it.
LayerPtr withPaintLayer(const LayerPtr& picture, const Masks& masks, std::string_view name);

} // namespace gouache
