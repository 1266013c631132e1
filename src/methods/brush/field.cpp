#include "methods/brush/field.h"

#include "core/gaussian.h"
#include "core/parallel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/field.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

void halveRows(const Image& source, Image& target)
{
    const Rect known = source.area();
    const Rect area = target.area();
    const Rect wide{2 * area.x, 0, 2 * area.width, 1};
    const Rect inside = wide.intersected({known.x, 0, known.width, 1});
    Image sums(wide, 1);
    for (int c = 0; c < target.channels(); ++c) {
        for (int y = area.y; y < area.bottom(); ++y) {
            const int below = std::min(2 * y + 1, known.bottom() - 1);
            for (int x = inside.x; x < inside.right(); x += laneCount)
                store(load(source, c, x, 2 * y) + load(source, c, x, below), sums, 0, x, 0);
            *sums.at(0, wide.right() - 1, 0) = *sums.at(0, inside.right() - 1, 0);
            for (int x = area.x; x < area.right(); x += laneCount) {
                Floats left;
                Floats right;
                hn::LoadInterleaved2(d, sums.at(0, 2 * x, 0), left, right);
                store((left + right) * all(0.25F), target, c, x, y);
            }
        }
    }
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(halveRows);

Image inBands(Rect area, int channels, const Stop& stop, const std::function<void(Image&)>& fill)
{
    constexpr int bandHeight = 32;
    Image image(area, channels);
    parallelBands(area.y, area.bottom(), bandHeight, [&](int top, int bottom) {
        stop.throwIfRequested();
        Image band = image.cropped(Rect::between(area.x, top, area.right(), bottom));
        fill(band);
    });
    return image;
}

void halve(const Image& source, Image& target)
{
    HWY_DYNAMIC_DISPATCH(halveRows)(source, target);
}

Field reduced(Field field, int step, const Stop& stop)
{
    while (field.step < step)
        field = {inBands(coarser(field.image.area(), 2), field.image.channels(), stop,
                         [&](Image& band) { halve(field.image, band); }),
                 2 * field.step};
    return field;
}

double sigmaIn(const Field& field, double sigma)
{
    const double area = field.step * field.step;
    return std::sqrt(std::max(0.0, sigma * sigma - (area - 1) / 12) / area);
}

Field blurred(const Field& field, double sigma, const Stop& stop)
{
    const auto blur = [&](Image& band) { band.paste(gaussianBlur(field.image, sigmaIn(field, sigma), band.area())); };
    return {inBands(field.image.area(), field.image.channels(), stop, blur), field.step};
}

} // namespace gouache::brush
#endif
