#include "methods/brush/sketch.h"

#include "core/enlarge.h"
#include "core/parallel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/sketch.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/sampling-inl.h"
#include "methods/brush/spine-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

/// Bare ground must count as wrong, or flat colour would get no strokes.
void tint(Image& sketch)
{
    forEachVector(sketch.area(),
                  [&](int x, int y) HWY_ATTR { store(load(sketch, 1, x, y) + all(20), sketch, 1, x, y); });
}

void sketchStroke(const Stroke stroke, const Footprint& footprint, Field& sketch)
{
    const auto step = float(sketch.step);
    const float taper = stroke.taper();
    const Rect area = sketch.image.area();
    const auto pixel = [&](float at, int first, int end) {
        return int(std::clamp(at / step + 0.5F, float(first), float(end)));
    };
    const int bottom = pixel(footprint.rows().high, area.y, area.bottom());
    for (int y = pixel(footprint.rows().low, area.y, area.bottom()); y < bottom; ++y) {
        const float level = (float(y) + 0.5F) * step;
        const Footprint::Span span = footprint.columnsBetween(level, level);
        const int right = pixel(span.high, area.x, area.right());
        for (int x = pixel(span.low, area.x, area.right()); x < right; x += laneCount) {
            const auto [u, v, t, width] = onSpine(stroke, taper, centres(x, step), all(level));
            const Floats inside = hn::Min(width - hn::Abs(v), hn::Min(u - all(stroke.head), all(stroke.tail) - u));
            const Floats opacity =
                saturate(d, scaled(inside, 1 / step, 0.5F)) * scaled(smoothstep(d, 0.6F, 1, t), -0.5F, 1);
            const Colors color = plus(plus(all(stroke.color), all(stroke.along), scaled(t, 2, -1)), all(stroke.across),
                                      v * all(1 / stroke.radius));
            storeColors(mixed(loadColors(sketch.image, x, y), color, opacity), sketch.image, x, y);
        }
    }
}

void measureError(const Image& sketch, const Image& colors, Image& error)
{
    forEachVector(error.area(), [&](int x, int y) HWY_ATTR {
        store(distance(unpacked(load(colors, 0, x, y)), loadColors(sketch, x, y)), error, 0, x, y);
    });
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(tint);
HWY_EXPORT(sketchStroke);
HWY_EXPORT(measureError);

Field blankSketch(const Field& wash, Size base, Rect area, int step, const Stop& stop)
{
    const Enlarger enlarger(wash.image.area().size(), coarser(Rect::of(base), step).size());
    const auto fill = [&](Image& band) {
        enlarger.enlarge(wash.image, band, Interpolation::Linear);
        HWY_DYNAMIC_DISPATCH(tint)(band);
    };
    return {inBands(coarser(area, step), 3, stop, fill), step};
}

void addToSketch(std::span<const Stroke> strokes, Field& sketch, const Stop& stop)
{
    const Rect area = sketch.image.area();
    const auto step = float(sketch.step);
    std::vector<Footprint> footprints;
    footprints.reserve(strokes.size());
    for (const Stroke& stroke : strokes)
        footprints.emplace_back(stroke, 1.08F * stroke.radius + step / 2, step / 2);

    parallelBands(area.y, area.bottom(), 32, [&](int top, int bottom) {
        stop.throwIfRequested();
        Field band{sketch.image.cropped(Rect::between(area.x, top, area.right(), bottom)), sketch.step};
        for (size_t i = 0; i < strokes.size(); ++i)
            if (footprints[i].rows().overlaps(float(top) * step, float(bottom) * step))
                HWY_DYNAMIC_DISPATCH(sketchStroke)(strokes[i], footprints[i], band);
    });
}

Field errorOf(const Field& sketch, const Target& target, const Stop& stop)
{
    const auto fill = [&](Image& band) { HWY_DYNAMIC_DISPATCH(measureError)(sketch.image, target.colors.image, band); };
    return {inBands(sketch.image.area(), 1, stop, fill), sketch.step};
}

} // namespace gouache::brush
#endif
