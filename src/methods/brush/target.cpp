#include "methods/brush/target.h"

#include "core/gaussian.h"
#include "fields/ramps.h"
#include "methods/brush/direction.h"

#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/target.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/sampling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

void pack(const Image& colors, Image& target)
{
    forEachVector(target.area(),
                  [&](int x, int y) HWY_ATTR { store(packed(loadColors(colors, x, y)), target, 0, x, y); });
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(pack);

Target::Target(const Study& study, const Brush& brush, const Stop& stop)
{
    const Field& picture = study.colors(brush.step());
    const Rect area = picture.image.area();
    colors = {Image(area, 1), picture.step};
    const Image tangents = inBands(coarser(area, 2), 2, stop, [&](Image& band) {
        Image rows = colors.image.cropped(finer(band.area(), 2).intersected(area));
        const Image soft = gaussianBlur(picture.image, sigmaIn(picture, 0.25 * brush.radius), rows.area().grown(1));
        HWY_DYNAMIC_DISPATCH(pack)(soft, rows);
        halve(tangentsOf({soft, picture.step}), band);
    });
    direction = measuredDirection({tangents, 2 * picture.step}, study.tangents(2 * picture.step), brush, stop);
}

Color Target::colorAt(Place place) const
{
    const Rect area = colors.image.area();
    const float x = std::clamp(place.x / float(colors.step) - 0.5F, 0.0F, float(area.width - 1));
    const float y = std::clamp(place.y / float(colors.step) - 0.5F, 0.0F, float(area.height - 1));
    const int left = int(x);
    const int top = int(y);
    const auto codes = [&](int column, int row) {
        uint32_t pixel = 0;
        std::memcpy(&pixel, colors.image.at(0, column, row), sizeof pixel);
        const auto code = [&](const Packing& packing) { return float(pixel >> packing.shift & packing.mask); };
        return Color{code(lumaPacking), code(warmthPacking), code(greenPacking)};
    };
    const auto alongRow = [&](int row) {
        return between(codes(left, row), codes(std::min(left + 1, area.width - 1), row), x - float(left));
    };
    const Color code = between(alongRow(top), alongRow(std::min(top + 1, area.height - 1)), y - float(top));
    const auto level = [](float value, const Packing& packing) { return (value - packing.zero) * (1 / packing.gain); };
    return {level(code.luma, lumaPacking), level(code.warmth, warmthPacking), level(code.green, greenPacking)};
}

} // namespace gouache::brush
#endif
