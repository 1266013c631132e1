#pragma once

#include "core/image.h"
#include "core/stop.h"

#include <functional>
#include <vector>

// Steps on whole images.
namespace gouache::ink {

/// An image with value(x, y) at each pixel. It is for small ones: nothing here is in vectors.
template <typename Value>
Image generated(Rect area, Value value)
{
    Image image(area, 1);
    for (int y = area.y; y < area.bottom(); ++y) {
        float* row = image.row(0, y);
        for (int x = area.x; x < area.right(); ++x)
            row[x - area.x] = value(x, y);
    }
    return image;
}

/// Calls body(tile) on all threads for tiles that suit the CPU's cache, and that start on whole vectors even at a
/// quarter of the size.
void forTiles(Size size, const Stop& stop, const std::function<void(Rect)>& body);

/// An image of one channel, put together from make(tile).
Image tiled(Size size, const Stop& stop, const std::function<Image(Rect)>& make);

/// An area at full size of an image that is kept at a half or a quarter.
Image enlarged(const Image& reduced, int reduction, Rect area);

/// The whole image, blurred on one thread.
Image blurred(const Image& image, double sigma);

enum class Morphology { Erode, Dilate, Open, Close };

/// With a square of side 2 * radius + 1.
Image morphed(const Image& image, Morphology operation, int radius);

/// The value below which this share of them lies; 0 if there are none.
float quantile(std::vector<float> values, float share);

/// The first channel of every `step`th pixel of every `step`th row.
std::vector<float> samplesOf(const Image& image, int step);

} // namespace gouache::ink
