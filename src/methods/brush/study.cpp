#include "methods/brush/study.h"

#include "core/gaussian.h"
#include "methods/brush/direction.h"
#include "methods/brush/skin.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/study.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

void toOpponent(const Image& rgb, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        const Colors red = plus(all(Color()), all(perRed), load(rgb, 0, x, y));
        storeColors(plus(plus(red, all(perGreen), load(rgb, 1, x, y)), all(perBlue), load(rgb, 2, x, y)), target, x, y);
    });
}

void measureDistance(const Image& a, const Image& b, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        store(distance(loadColors(a, x, y), loadColors(b, x, y)), target, 0, x, y);
    });
}

void rateSharpness(const Image& fine, const Image& coarse, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        const Floats ratio = load(fine, 0, x, y) / (load(coarse, 0, x, y) + all(1.5F));
        store(smoothstep(d, 0.15F, 0.36F, ratio), target, 0, x, y);
    });
}

void spreadSharpness(const Image& sharp, const Image& around, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        store(hn::Max(load(sharp, 0, x, y), smoothstep(d, 0.08F, 0.45F, load(around, 0, x, y))), target, 0, x, y);
    });
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(toOpponent);
HWY_EXPORT(measureDistance);
HWY_EXPORT(rateSharpness);
HWY_EXPORT(spreadSharpness);

namespace {

/// That of the widest brush that the parameters accept.
constexpr int coarsestStep = 16;

std::vector<Field> pyramidOf(const Field& finest, int lastStep, const Stop& stop)
{
    std::vector levels{finest};
    while (levels.back().step < lastStep)
        levels.push_back(reduced(levels.back(), 2 * levels.back().step, stop));
    return levels;
}

/// The local mean of the contrast that the picture has between two blurs.
Field contrastBetween(const Field& colors, double narrow, double wide, const Stop& stop)
{
    const Image contrast = inBands(colors.image.area(), 1, stop, [&](Image& band) {
        const auto under = [&](double sigma) {
            return gaussianBlur(colors.image, sigmaIn(colors, sigma), band.area());
        };
        HWY_DYNAMIC_DISPATCH(measureDistance)(under(narrow), under(wide), band);
    });
    return blurred(reduced({contrast, colors.step}, 4, stop), 8.5, stop);
}

float selfWeightedMean(const Image& plane)
{
    double sum = 1;
    double squares = 0;
    for (int y = 0; y < plane.area().height; ++y) {
        for (const float value : std::span(plane.row(0, y), plane.area().width)) {
            sum += value;
            squares += value * value;
        }
    }
    return float(squares / sum);
}

/// A blurred background has coarse contrast but no fine one. Focus then spreads, so that it takes in smooth skin.
Field focusOf(const Field& fine, const Field& coarse, const Stop& stop)
{
    const Rect area = fine.image.area();
    Field sharp{Image(area, 1), fine.step};
    HWY_DYNAMIC_DISPATCH(rateSharpness)(fine.image, coarse.image, sharp.image);
    Field focus{Image(area, 1), fine.step};
    HWY_DYNAMIC_DISPATCH(spreadSharpness)(sharp.image, blurred(sharp, 16.5, stop).image, focus.image);
    return focus;
}

} // namespace

Study::Study(Size size, const std::function<Image(Rect)>& read, const Stop& stop)
{
    const Rect area = Rect::of(size);
    const Image picture = inBands(area, 3, stop, [&](Image& band) {
        HWY_DYNAMIC_DISPATCH(toOpponent)
        (read(band.area()), band);
    });
    m_colors = pyramidOf({picture}, coarsestStep, stop);
    const Image fine = inBands(coarser(area, 2), 2, stop, [&](Image& band) {
        const Rect rows = finer(band.area(), 2).intersected(area);
        halve(tangentsOf({gaussianBlur(picture, 1, rows.grown(1))}), band);
    });
    m_tangents = pyramidOf({fine, 2}, 2 * coarsestStep, stop);
    const Field ofForms = contrastBetween(colors(2), 1.6, 5.5, stop);
    m_focus = focusOf(contrastBetween(colors(1), 0.7, 1.6, stop), ofForms, stop);
    m_skin = smallSkinOf(colors(m_focus.step), m_focus, stop);
    m_contrast = selfWeightedMean(ofForms.image);
}

const Field& Study::colors(int step) const
{
    return *std::ranges::find(m_colors, step, &Field::step);
}

const Field& Study::tangents(int step) const
{
    return *std::ranges::find(m_tangents, step, &Field::step);
}

size_t Study::bytes() const
{
    size_t sum = m_focus.image.bytes() + m_skin.image.bytes();
    for (const auto* levels : {&m_colors, &m_tangents})
        for (const Field& level : *levels)
            sum += level.image.bytes();
    return sum;
}

} // namespace gouache::brush
#endif
