#pragma once

#include "core/geometry.h"
#include "fields/polyline.h"

#include <opencv2/core/mat.hpp>

#include <algorithm>

namespace gouache {

/// The value of a map of any size at a place in a picture of size `picture`. Beyond the edge, the border repeats.
template <typename T>
T valueAt(const cv::Mat_<T>& map, Vec2 place, Size picture)
{
    const float x = std::clamp(place.x * float(map.cols) / float(picture.width) - 0.5F, 0.0F, float(map.cols - 1));
    const float y = std::clamp(place.y * float(map.rows) / float(picture.height) - 0.5F, 0.0F, float(map.rows - 1));
    const int left = int(x), right = std::min(left + 1, map.cols - 1);
    const int top = int(y), bottom = std::min(top + 1, map.rows - 1);
    const auto inRow = [&](const T* row) { return row[left] + (row[right] - row[left]) * (x - float(left)); };
    const T upper = inRow(map[top]);
    return upper + (inRow(map[bottom]) - upper) * (y - float(top));
}

/// What has become of a clip's picture since the frame before. Places are in base pixels; the maps share a size.
struct Drift {
    Size base;
    cv::Mat2f forward;  ///< from each pixel of the frame before to where it is now, in pixels of the map
    cv::Mat2f backward; ///< from each pixel of this frame to where it was
    /// 1 where this frame shows something new, a little on things that move by themselves, and 0 elsewhere.
    cv::Mat1f unrest;

    Vec2 wayFrom(Vec2 before) const { return inBasePixels(valueAt(forward, before, base)); }
    Vec2 originOf(Vec2 place) const { return place + inBasePixels(valueAt(backward, place, base)); }
    float unrestAt(Vec2 place) const { return valueAt(unrest, place, base); }
    bool shows(Vec2 place) const
    {
        return place.x >= 0 && place.y >= 0 && place.x <= float(base.width) && place.y <= float(base.height);
    }

private:
    Vec2 inBasePixels(cv::Vec2f way) const
    {
        return {way[0] * float(base.width) / float(forward.cols), way[1] * float(base.height) / float(forward.rows)};
    }
};

} // namespace gouache
