#include "methods/ink/images.h"

#include "core/enlarge.h"
#include "core/gaussian.h"
#include "core/parallel.h"
#include "core/samples.h"

#include <opencv2/imgproc.hpp>

#include <array>

namespace gouache::ink {

void forTiles(Size size, const Stop& stop, const std::function<void(Rect)>& body)
{
    const Grid grid{size, {256, 128}};
    parallelFor(grid.count(), [&](int index) {
        stop.throwIfRequested();
        body(grid.area(index));
    });
}

Image tiled(Size size, const Stop& stop, const std::function<Image(Rect)>& make)
{
    Image whole(Rect::of(size), 1);
    forTiles(size, stop, [&](Rect tile) { whole.paste(make(tile).cropped(tile)); });
    return whole;
}

Image enlarged(const Image& reduced, int reduction, Rect area)
{
    const Size from = reduced.area().size();
    return Enlarger(from, {from.width * reduction, from.height * reduction})
        .enlarged(reduced, area, Interpolation::Linear);
}

Image blurred(const Image& image, double sigma)
{
    return gaussianBlur(image, sigma, image.area());
}

Image morphed(const Image& image, Morphology operation, int radius)
{
    constexpr std::array codes{cv::MORPH_ERODE, cv::MORPH_DILATE, cv::MORPH_OPEN, cv::MORPH_CLOSE};
    Image result(image.area(), 1);
    cv::morphologyEx(asMatrix(image, 0), asMatrix(result, 0), codes[size_t(operation)],
                     cv::Mat1b::ones(2 * radius + 1, 2 * radius + 1), {-1, -1}, 1, cv::BORDER_REPLICATE);
    return result;
}

float quantile(std::vector<float> values, float share)
{
    if (values.empty())
        return 0;
    const auto found = values.begin() + ptrdiff_t(share * double(values.size() - 1));
    std::nth_element(values.begin(), found, values.end());
    return *found;
}

std::vector<float> samplesOf(const Image& image, int step)
{
    const Rect area = image.area();
    std::vector<float> samples;
    samples.reserve(size_t(ceilDiv(area.width, step)) * ceilDiv(area.height, step));
    for (int y = area.y; y < area.bottom(); y += step)
        for (int x = area.x; x < area.right(); x += step)
            samples.push_back(*image.at(0, x, y));
    return samples;
}

} // namespace gouache::ink
