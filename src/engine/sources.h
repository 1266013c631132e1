#pragma once

#include "core/layer.h"
#include "core/mask.h"

#include <memory>

// The layers that a look starts from, and those that join its stages.
namespace gouache {

struct Photo;

LayerPtr photoLayer(const std::shared_ptr<const Photo>& photo, Size size);
/// The photo's transparency as a picture: black where it is opaque, and white where it is clear.
LayerPtr alphaAsInkLayer(const std::shared_ptr<const Photo>& photo, Size size);
LayerPtr maskLayer(const Mask& mask, double strength, Size size);
/// `opacity` times all that the mask, at its strength, leaves out.
LayerPtr outsideLayer(const Mask& mask, double strength, double opacity, Size size);
LayerPtr resizedLayer(const LayerPtr& layer, Size size);

/// `from` where the mask `amount` is blank, and `to` where it is full.
LayerPtr mixedLayer(const LayerPtr& from, const LayerPtr& to, const LayerPtr& amount);

/// One level that is laid over a mask, as far as the source `share` says.
struct Coat {
    LayerPtr share;
    float level = 1;
};
/// A blank mask with these laid over it in turn.
LayerPtr laidOverLayer(std::vector<Coat> coats, Size size);

/// A mask with one value everywhere.
LayerPtr uniformLayer(double value, Size size);

} // namespace gouache
