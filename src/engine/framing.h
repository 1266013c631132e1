#pragma once

#include "core/frame.h"
#include "core/layer.h"
#include "core/photo.h"

namespace gouache {

/// A picture of the size Placement::whole on its sheet, whose margin is white.
LayerPtr framedLayer(const LayerPtr& picture, const Placement& placement);

/// The same for samples of colour. Those of one channel, such as transparency, get a margin of 0.
cv::Mat framedSamples(const cv::Mat& samples, const Placement& placement);

/// A panorama that is cropped, turned or given a margin is none any more.
Metadata framedMetadata(Metadata metadata, const Placement& placement);

Picture framedPicture(Picture picture, const Placement& placement);

} // namespace gouache
