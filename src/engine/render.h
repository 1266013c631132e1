#pragma once

#include "core/error.h"
#include "core/photo.h"
#include "engine/plan.h"

// Renders that the caller waits for: exports, batches and frames.
namespace gouache {

class Cache;

struct RenderOptions {
    Stop stop; ///< once requested, the render throws Stopped
    /// Told the share done, from 0 to 1, on the calling thread.
    std::function<void(double)> progress;
    Cache* cache = nullptr; ///< to take results from
    bool remember = false;  ///< new results go into that cache
    /// Told what the artist should know of the picture, on any of the working threads.
    std::function<void(const Error&)> warn;
};

/// For part number `index` of `count` equal parts of a job: its progress is told as the whole job's.
RenderOptions partOf(const RenderOptions& whole, int index, int count);

/// The finished picture on its sheet, with its transparency and the photo's profile and resolution. It finds the areas
/// that it needs. `depth` is 8 or 16 bits; 0 takes the photo's.
Picture renderPicture(const Request& given, int depth = 0, const RenderOptions& options = {});

/// Any layer of one or three channels as samples of the given depth, CV_8U or CV_16U.
cv::Mat renderSamples(const LayerPtr& layer, int depth, const RenderOptions& options = {});

/// Any layer of pixels in one float image.
Image renderImage(const LayerPtr& layer, const RenderOptions& options = {});

/// The result of a layer that has one tile.
ResultPtr renderResult(const LayerPtr& layer, const RenderOptions& options = {});

/// A source layer of shares as samples of the given depth, CV_8U or CV_16U.
cv::Mat shareSamples(const LayerPtr& source, int depth, const Stop& stop = {});

/// The result's transparency: the photo's, and what the stages clear. Empty where there is neither.
cv::Mat alphaOf(const Request& request, int depth, const Stop& stop = {});

/// The photo's transparency at another size and depth; empty where it has none.
cv::Mat resizedAlpha(const Picture& photo, Size size, int depth);

} // namespace gouache
