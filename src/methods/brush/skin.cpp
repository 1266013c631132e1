#include "methods/brush/skin.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/skin.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/sampling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

/// Skin of all shades has nearly one hue, and a warmth in proportion to its luma.
void rateSkin(const Image& colors, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        const Colors color = loadColors(colors, x, y);
        const Floats purity = color.warmth / (hn::Abs(color.luma) + all(10));
        const Floats hue = color.green / hn::Max(color.warmth, all(1));
        store(smoothstep(d, 0.04F, 0.09F, purity) * smoothstep(d, 0.48F, 0.36F, purity) *
                  smoothstep(d, -0.75F, -0.55F, hue) * smoothstep(d, 0.02F, -0.08F, hue) *
                  smoothstep(d, 20, 40, color.luma),
              target, 0, x, y);
    });
}

void keepSmallPatches(const Image& near, const Image& far, const Image& focus, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        store(smoothstep(d, 0.12F, 0.36F, load(near, 0, x, y)) * smoothstep(d, 0.6F, 0.3F, load(far, 0, x, y)) *
                  smoothstep(d, 0.6F, 1, load(focus, 0, x, y)),
              target, 0, x, y);
    });
}

void addSkin(const Field& salience, const Field& skin, float gain, Image& target)
{
    const Sampler sampler(skin);
    const auto step = float(salience.step);
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        const Floats found = sampler.nearest({centres(x, step), all((float(y) + 0.5F) * step)});
        store(hn::Max(load(salience.image, 0, x, y), found * all(gain)), target, 0, x, y);
    });
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(rateSkin);
HWY_EXPORT(keepSmallPatches);
HWY_EXPORT(addSkin);

Field smallSkinOf(const Field& colors, const Field& focus, const Stop& stop)
{
    const Rect area = colors.image.area();
    const Field skin{inBands(area, 1, stop,
                             [&](Image& band) {
                                 HWY_DYNAMIC_DISPATCH(rateSkin)
                                 (colors.image, band);
                             }),
                     colors.step};
    // The narrow blur takes in eyes and lips.
    const Image near = blurred(skin, 13, stop).image;
    const Image far = blurred(skin, 100, stop).image;
    return {inBands(area, 1, stop,
                    [&](Image& band) {
                        HWY_DYNAMIC_DISPATCH(keepSmallPatches)
                        (near, far, focus.image, band);
                    }),
            colors.step};
}

Field withSkin(const Field& salience, const Field& skin, float gain, const Stop& stop)
{
    if (gain == 0)
        return salience;
    const auto fill = [&](Image& band) { HWY_DYNAMIC_DISPATCH(addSkin)(salience, skin, gain, band); };
    return {inBands(salience.image.area(), 1, stop, fill), salience.step};
}

} // namespace gouache::brush
#endif
