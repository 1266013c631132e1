#include "core/rows.h"
#include "fields/lab.h"
#include "methods/grade/adjustment.h"
#include "methods/grade/flat_paints.h"
#include "methods/grade/look_up.h"
#include "methods/grade/mixtures.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/grade/kernels.cpp"
#include <hwy/foreach_target.h>

#include "fields/lab-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::grade::HWY_NAMESPACE {
using namespace cielab::HWY_NAMESPACE;

/// Also for what is not a number, which the spare floats of a row may hold.
HWY_INLINE Vector upTo(Vector value, float high)
{
    return hn::IfThenElseZero(hn::Gt(value, all(0)), hn::Min(value, all(high)));
}

HWY_INLINE Triple levels(const Triple& color)
{
    return {upTo(color.first, 255), upTo(color.second, 255), upTo(color.third, 255)};
}

HWY_INLINE Triple everywhere(const std::array<float, 3>& color)
{
    return {all(color[0]), all(color[1]), all(color[2])};
}

HWY_INLINE Vector gathered(const float* table, Vector index)
{
    return hn::GatherIndex(Floats(), table, hn::ConvertTo(hn::RebindToSigned<Floats>(), index));
}

/// Between the entries of a curve, which lie `stride` floats apart. `place` is from 0 to `last`.
HWY_INLINE Vector interpolated(const float* curve, int stride, int last, Vector place)
{
    const Vector whole = hn::Min(hn::Floor(place), all(float(last - 1)));
    const Vector index = hn::Mul(whole, all(float(stride)));
    const Vector below = gathered(curve, index);
    return hn::MulAdd(hn::Sub(place, whole), hn::Sub(gathered(curve + stride, index), below), below);
}

template <typename Change>
HWY_INLINE void changeEach(const Image& picture, Image& result, const Change& change)
{
    const Rect area = result.area();
    const ptrdiff_t inStep = channelStep(picture), outStep = channelStep(result);
    for (int y = area.y; y < area.bottom(); ++y)
        for (int x = area.x; x < area.right(); x += int(hn::Lanes(Floats())))
            levels(change(Triple::load(picture.at(0, x, y), inStep))).store(result.at(0, x, y), outStep);
}

void adjustAll(const Image& picture, const Adjustment& how, Image& result)
{
    constexpr int steps = Adjustment::steps;
    changeEach(picture, result, [&](const Triple& in) HWY_ATTR {
        const auto curved = [&](int c, Vector level) HWY_ATTR {
            return interpolated(how.curves[c].data(), 1, steps, upTo(hn::Mul(level, all(steps / 255.0F)), steps));
        };
        const Triple color{curved(0, in.first), curved(1, in.second), curved(2, in.third)};
        const Vector luma = color.dot(0.2126F, 0.7152F, 0.0722F);
        const Triple grey{luma, luma, luma};
        // Toning leaves black and white alone.
        const Vector light = hn::Mul(luma, all(1 / 255.0F)), dark = hn::Sub(all(1), light);
        const Vector middle = hn::Mul(hn::Mul(light, dark), all(27 / 4.0F));
        const Vector bias = hn::Sub(dark, light);
        return grey.plus(all(how.saturation), color - grey)
            .plus(hn::Mul(middle, hn::Mul(dark, upTo(hn::MulAdd(bias, all(1.5F), all(0.5F)), 1))),
                  everywhere(how.shadows))
            .plus(hn::Mul(middle, hn::Mul(light, upTo(hn::NegMulAdd(bias, all(1.5F), all(0.5F)), 1))),
                  everywhere(how.lights));
    });
}

HWY_INLINE Triple placeIn(const Lattice& lattice, const Triple& color)
{
    const auto last = float(lattice.side - 1);
    const auto along = [&](int c, Vector level) HWY_ATTR {
        const float gain = last / (lattice.high[c] - lattice.low[c]);
        return upTo(hn::MulAdd(level, all(gain / 255), all(-lattice.low[c] * gain)), last);
    };
    return {along(0, color.first), along(1, color.second), along(2, color.third)};
}

HWY_INLINE Triple throughCurves(const Lattice& curves, const Triple& color)
{
    const Triple place = placeIn(curves, color);
    const float* table = curves.colors.data();
    const int last = curves.side - 1;
    return Triple{interpolated(table, 3, last, place.first), interpolated(table + 1, 3, last, place.second),
                  interpolated(table + 2, 3, last, place.third)}
        .times(all(255));
}

HWY_INLINE Triple throughCube(const Lattice& cube, const Triple& color)
{
    const Triple place = placeIn(cube, color);
    const auto side = float(cube.side);
    const auto cell = [&](Vector along) HWY_ATTR { return hn::Min(hn::Floor(along), all(side - 2)); };
    const Triple corner{cell(place.first), cell(place.second), cell(place.third)};
    const auto [r, g, b] = place - corner;
    const Vector most = hn::Max(r, hn::Max(g, b)), least = hn::Min(r, hn::Min(g, b));
    const Vector middle = hn::Max(hn::Min(r, g), hn::Min(hn::Max(r, g), b));

    // The way from the cell's first corner to its last takes the axis with the largest share first.
    const Triple strides = everywhere({3, 3 * side, 3 * side * side});
    const Vector start = corner.dot(3, 3 * side, 3 * side * side);
    const Vector end = hn::Add(start, all(3 * (1 + side + side * side)));
    const Vector firstStep =
        hn::IfThenElse(hn::Eq(r, most), strides.first, hn::IfThenElse(hn::Eq(g, most), strides.second, strides.third));
    const Vector lastStep = hn::IfThenElse(hn::Eq(b, least), strides.third,
                                           hn::IfThenElse(hn::Eq(g, least), strides.second, strides.first));
    const auto entry = [table = cube.colors.data()](Vector index) HWY_ATTR {
        return Triple{gathered(table, index), gathered(table + 1, index), gathered(table + 2, index)};
    };
    return entry(start)
        .times(hn::Sub(all(1), most))
        .plus(hn::Sub(most, middle), entry(hn::Add(start, firstStep)))
        .plus(hn::Sub(middle, least), entry(hn::Sub(end, lastStep)))
        .plus(least, entry(end))
        .times(all(255));
}

void lookUpAll(const Image& picture, const Lattice& curves, const Lattice& cube, Image& result)
{
    changeEach(picture, result, [&](const Triple& in) HWY_ATTR {
        const Triple shaped = curves.side > 0 ? throughCurves(curves, in) : in;
        return cube.side > 0 ? throughCube(cube, shaped) : shaped;
    });
}

HWY_INLINE Vector squaredDistance(const Triple& lab, const Triple& other)
{
    Triple apart = lab - other;
    apart.first = hn::Mul(apart.first, all(lightnessWeight));
    return apart.squaredLength();
}

/// `paints` and `paintLabs` are rows.
HWY_INLINE Triple nearestPaint(const Triple& lab, const Image& paints, const Image& paintLabs)
{
    const auto at = [](const Image& row, int x) HWY_ATTR {
        return Triple{all(*row.at(0, x, 0)), all(*row.at(1, x, 0)), all(*row.at(2, x, 0))};
    };
    Vector least = all(1e30F);
    Triple best = at(paints, 0);
    for (int i = 0; i < paints.area().width; ++i) {
        const Vector distance = squaredDistance(lab, at(paintLabs, i));
        const auto nearer = hn::Lt(distance, least);
        const Triple paint = at(paints, i);
        least = hn::Min(distance, least);
        best = {hn::IfThenElse(nearer, paint.first, best.first), hn::IfThenElse(nearer, paint.second, best.second),
                hn::IfThenElse(nearer, paint.third, best.third)};
    }
    return best;
}

void layAll(const Image& lab, const Image& paints, const Image& paintLabs, float opacity, Image& result)
{
    const Rect area = result.area();
    const ptrdiff_t inStep = channelStep(lab), outStep = channelStep(result);
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); x += int(hn::Lanes(Floats()))) {
            const auto at = [&](int dx, int dy) HWY_ATTR { return Triple::load(lab.at(0, x + dx, y + dy), inStep); };
            const Triple centre = at(0, 0);
            Triple sum =
                opacity < 1 ? Triple::load(result.at(0, x, y), outStep).times(all(1 - opacity)) : everywhere({0, 0, 0});
            // Four samples, a quarter of the way to the neighbours.
            for (const int dy : {-1, 1})
                for (const int dx : {-1, 1})
                    sum = sum.plus(
                        all(opacity / 4),
                        nearestPaint(centre.times(all(0.5F)).plus(all(0.25F), at(dx, 0)).plus(all(0.25F), at(0, dy)),
                                     paints, paintLabs));
            sum.store(result.at(0, x, y), outStep);
        }
    }
}

NearestMixture nearestOfAll(const Gamut& gamut, std::array<float, 3> lab)
{
    const Floats d;
    const auto count = size_t(gamut.lab.area().width);
    const ptrdiff_t step = channelStep(gamut.lab);
    const float* labs = gamut.lab.row(0, 0);
    const Triple wanted = everywhere(lab);
    Vector least = all(1e30F);
    for (size_t x = 0; x < count; x += hn::Lanes(d))
        least = hn::Min(least, squaredDistance(wanted, Triple::load(labs + x, step)));
    least = hn::MinOfLanes(d, least);

    const Vector limit = hn::Add(least, all(mixtureSpread));
    Vector total = all(0);
    Triple sum = everywhere({0, 0, 0});
    for (size_t x = 0; x < count; x += hn::Lanes(d)) {
        const Vector room = hn::ZeroIfNegative(hn::Sub(limit, squaredDistance(wanted, Triple::load(labs + x, step))));
        const Vector weight = hn::Mul(room, room);
        total = hn::Add(total, weight);
        sum = sum.plus(weight, Triple::load(gamut.rgb.row(0, 0) + x, step));
    }
    const auto mean = [&](Vector part) HWY_ATTR {
        return hn::GetLane(hn::SumOfLanes(d, part)) / hn::GetLane(hn::SumOfLanes(d, total));
    };
    return {{mean(sum.first), mean(sum.second), mean(sum.third)}, hn::GetLane(least)};
}

} // namespace gouache::grade::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::grade {

HWY_EXPORT(adjustAll);
HWY_EXPORT(lookUpAll);
HWY_EXPORT(layAll);
HWY_EXPORT(nearestOfAll);

void adjust(const Image& picture, const Adjustment& how, Image& result)
{
    HWY_DYNAMIC_DISPATCH(adjustAll)(picture, how, result);
}

void lookUpCube(const Image& picture, const Lattice& cube, Image& result)
{
    HWY_DYNAMIC_DISPATCH(lookUpAll)(picture, {}, cube, result);
}

void lookUp(const Image& picture, const ColorTable& table, Image& result)
{
    HWY_DYNAMIC_DISPATCH(lookUpAll)(picture, table.curves, table.cube, result);
}

void layFlatPaints(const Image& picture, std::span<const Rgb> paints, float opacity, Image& result)
{
    Image row({0, 0, int(paints.size()), 1}, 3), rowLab(row.area(), 3), lab(picture.area(), 3);
    for (int x = 0; x < row.area().width; ++x) {
        *row.at(0, x, 0) = paints[x].red;
        *row.at(1, x, 0) = paints[x].green;
        *row.at(2, x, 0) = paints[x].blue;
    }
    convertToLab(row, rowLab);
    convertToLab(picture, lab);
    HWY_DYNAMIC_DISPATCH(layAll)(lab, row, rowLab, opacity, result);
}

NearestMixture nearestMixture(const Gamut& gamut, std::array<float, 3> lab)
{
    return HWY_DYNAMIC_DISPATCH(nearestOfAll)(gamut, lab);
}

} // namespace gouache::grade
#endif
