#include "methods/brush/direction.h"

#include "core/gaussian.h"
#include "fields/noise.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/direction.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/sampling-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

struct Slopes {
    Floats x;
    Floats y;
};

/// Scharr's derivatives, per base pixel.
HWY_INLINE Slopes slopesAt(const Field& field, int channel, int x, int y)
{
    const auto change = [&](int dx, int dy) HWY_ATTR {
        return load(field.image, channel, x + dx, y + dy) - load(field.image, channel, x - dx, y - dy);
    };
    const Floats corner = all(3 / (32 * float(field.step)));
    const Floats side = all(10 / (32 * float(field.step)));
    const Floats falling = change(1, 1);
    const Floats rising = change(1, -1);
    return {hn::MulAdd(side, change(1, 0), corner * (falling + rising)),
            hn::MulAdd(side, change(0, 1), corner * (falling - rising))};
}

void findTangents(const Field& colors, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        const Slopes luma = slopesAt(colors, 0, x, y);
        const Slopes warmth = slopesAt(colors, 1, x, y);
        const Slopes green = slopesAt(colors, 2, x, y);
        const Colors alongX{luma.x, warmth.x, green.x};
        const Colors alongY{luma.y, warmth.y, green.y};
        const Floats xx = dot(alongX, alongX);
        const Floats yy = dot(alongY, alongY);
        const Floats gain = all(1) / hn::Sqrt(xx + yy + all(0.25F));
        store((yy - xx) * gain, target, 0, x, y);
        store(dot(alongX, alongY) * all(-2) * gain, target, 1, x, y);
    });
}

HWY_INLINE Floats lengthOf(Floats x, Floats y)
{
    return hn::Sqrt(hn::MulAdd(x, x, y * y));
}

/// Adds half of the second vectors to the first, into the first two channels.
HWY_INLINE void addHalf(const Image& first, const Image& second, Image& target, int x, int y)
{
    for (const int c : {0, 1})
        store(hn::MulAdd(load(second, c, x, y), all(0.5F), load(first, c, x, y)), target, c, x, y);
}

/// The third channel is the length.
void joinTangents(const Image& ofTarget, const Image& ofDetail, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        addHalf(ofTarget, ofDetail, target, x, y);
        store(lengthOf(load(target, 0, x, y), load(target, 1, x, y)), target, 2, x, y);
    });
}

/// Tangents agree where their mean is as long as the mean of their lengths.
void joinMeans(const Image& narrow, const Image& wide, Image& target)
{
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        addHalf(narrow, wide, target, x, y);
        store(lengthOf(load(wide, 0, x, y), load(wide, 1, x, y)) / (load(wide, 2, x, y) + all(0.2F)), target, 2, x, y);
    });
}

void steer(const Steering& steering, const Slant& slant, Image& target)
{
    const Sampler focus(steering.focus);
    const Sampler salience(steering.salience);
    const auto step = float(steering.measured.step);
    forEachVector(target.area(), [&](int x, int y) HWY_ATTR {
        const Places places{centres(x, step), all((float(y) + 0.5F) * step)};
        const Floats wander =
            valueNoise(d, places.x * all(1 / Slant::wanderSize), places.y * all(1 / Slant::wanderSize), slant.key);
        const Floats doubled = scaled(wander, 2 * Slant::wanderAngle, 2 * slant.angle);
        // The slant counts for less where the picture is in focus.
        const Floats weight = between(d, 1.2F, 0.25F, hn::Max(focus.nearest(places), salience.nearest(places)));
        Floats cos = hn::MulAdd(weight, cosine(doubled), load(steering.measured.image, 0, x, y));
        Floats sin = hn::MulAdd(weight, sine(doubled), load(steering.measured.image, 1, x, y));
        const Floats strength = lengthOf(cos, sin);
        const Floats agreement = load(steering.measured.image, 2, x, y);
        Floats free = all(1);
        if (!steering.drawn.image.empty()) {
            const Sampler drawn(steering.drawn);
            const Floats drawnCos = drawn.nearest(places, 0);
            const Floats drawnSin = drawn.nearest(places, 1);
            free = saturate(d, all(1) - lengthOf(drawnCos, drawnSin));
            cos = hn::MulAdd(drawnCos, strength, cos * free);
            sin = hn::MulAdd(drawnSin, strength, sin * free);
        }
        store(angleOf(cos, sin) * all(0.5F), target, 0, x, y);
        store(hn::NegMulAdd(smoothstep(d, 4, 0.5F, strength), free, all(1)), target, 1, x, y);
        store(smoothstep(d, 2, 7, strength) * smoothstep(d, 0.68F, 0.9F, agreement) * free, target, 2, x, y);
    });
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(findTangents);
HWY_EXPORT(joinTangents);
HWY_EXPORT(joinMeans);
HWY_EXPORT(steer);

Slant::Slant(const Manner& manner, Size base) : angle(manner.angle), key(manner.seed + 1)
{
    // Without this, another seed would turn all the strokes of a picture by up to 30 degrees.
    constexpr int samples = 16;
    const auto at = [](int sample, int side) { return (float(sample) + 0.5F) / samples * float(side) / wanderSize; };
    for (int y = 0; y < samples; ++y)
        for (int x = 0; x < samples; ++x)
            angle -= wanderAngle * valueNoise(at(x, base.width), at(y, base.height), key) / (samples * samples);
}

Image tangentsOf(const Field& colors)
{
    Image tangents(colors.image.area().grown(-1), 2);
    HWY_DYNAMIC_DISPATCH(findTangents)(colors, tangents);
    return tangents;
}

Field measuredDirection(const Field& ofTarget, const Field& ofDetail, const Brush& brush, const Stop& stop)
{
    const Rect area = ofTarget.image.area();
    const Image both = inBands(area, 3, stop, [&](Image& band) {
        HWY_DYNAMIC_DISPATCH(joinTangents)(ofTarget.image, ofDetail.image, band);
    });
    const auto smooth = [&](Image& band) {
        const Image narrow = gaussianBlur(both.channel(0, 2), sigmaIn(ofTarget, 1 + 0.7 * brush.radius), band.area());
        const Image wide = gaussianBlur(both, sigmaIn(ofTarget, 4 + 2 * brush.radius), band.area());
        HWY_DYNAMIC_DISPATCH(joinMeans)(narrow, wide, band);
    };
    return {inBands(area, 3, stop, smooth), ofTarget.step};
}

Field headingIn(Rect area, const Steering& steering, const Slant& slant, const Stop& stop)
{
    const int step = steering.measured.step;
    return {inBands(coarser(area, step), 3, stop,
                    [&](Image& band) {
                        HWY_DYNAMIC_DISPATCH(steer)
                        (steering, slant, band);
                    }),
            step};
}

} // namespace gouache::brush
#endif
