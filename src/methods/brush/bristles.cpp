#include "methods/brush/mark.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/bristles.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/blocks-inl.h"
#include "methods/brush/spine-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {
namespace {

/// How full the brush is at each pixel.
struct Bristles {
    Floats clumps; ///< from -1 to 1
    Floats hairs;  ///< from -1.5 to 1.5
    Floats both;   ///< never beyond fullest, either way
};

constexpr float fullest = 1.35F;

HWY_INLINE Bristles bristlesAt(const Mark& mark, const OnSpine& at, Floats lane)
{
    const float radius = mark.stroke.radius;
    const uint32_t key = mark.stroke.key;
    // The streaks close up as the stroke narrows.
    const Floats across = between(at.v, lane * all(radius), all(0.6F));
    const Floats clumps =
        valueNoise(d, scaled(across, 1 / (0.5F + 0.25F * radius), 0.5F), at.u * all(1 / (5 * radius + 6)), key + 2);
    Floats hairs =
        all(mark.hairGain) * valueNoise(d, across * all(1 / mark.hairWidth), at.u * all(1 / (2 * radius + 7)), key + 3);
    if (mark.fineHairGain > 0)
        hairs += all(mark.fineHairGain) *
                 valueNoise(d, across * all(2.5F / mark.hairWidth), at.u * all(1 / (radius + 4)), key + 4);
    return {clumps, hairs, hn::MulAdd(clumps, all(0.6F), hairs * all(0.5F))};
}

/// How far a pixel lies inside each of a mark's borders, in base pixels.
struct Outline {
    Floats side;
    Floats head;
    Floats tail;

    HWY_INLINE Floats nearest() const { return hn::Min(side, hn::Min(head, tail)); }
};

HWY_INLINE Outline smoothOutline(const Mark& mark, const OnSpine& at, Floats lane)
{
    const auto cap = [&](float length, float skew) HWY_ATTR {
        return polynomial(d, lane, -mark.roundness, skew, length) * all(mark.stroke.radius);
    };
    return {at.width - hn::Abs(at.v), at.u - all(mark.stroke.head) + cap(0.25F, mark.headSkew),
            all(mark.stroke.tail) - at.u + cap(0.1F, mark.tailSkew)};
}

/// The sides swell by `wobble`, from -1 to 1, and full bristles run on past the ends.
HWY_INLINE Outline frayed(const Outline& smooth, const Mark& mark, Floats width, Floats wobble, Floats bristles)
{
    return {hn::MulAdd(width * all(mark.wobble), wobble, smooth.side),
            hn::MulAdd(bristles, all(0.2F * mark.stroke.radius), smooth.head),
            hn::MulAdd(bristles, all(0.55F * mark.stroke.radius), smooth.tail)};
}

/// Each side has its own.
HWY_INLINE Floats wobbleAt(const Mark& mark, const OnSpine& at)
{
    const Floats along = at.u * all(1 / (1.2F * mark.stroke.radius + 1.5F));
    const Floats knot = hn::Floor(along);
    const Bits side = hn::IfThenElseZero(hn::RebindMask(bits, at.v <= all(0)), hn::Set(bits, 9 * hashStepY));
    const Bits key = hn::Mul(hn::BitCast(bits, wholeToInt(d, knot)), hn::Set(bits, hashStepX)) + side +
                     hn::Set(bits, mark.stroke.key + 1);
    const Floats value =
        between(latticeValue(d, key), latticeValue(d, key + hn::Set(bits, hashStepX)), eased(d, along - knot));
    return scaled(value, 0x1p-23F, -1);
}

/// What the dry breaks and the wet edges leave of the paint.
HWY_INLINE Floats opacityAt(const Mark& mark, float scale, Floats t, Floats lane, Floats bristles, Floats tooth)
{
    const Floats spent =
        hn::MulAdd(smoothstep(d, 0.3F, 1.1F, t), all(1.7F), smoothstep(d, 0.5F, 1, hn::Abs(lane)) * all(0.6F));
    const Floats left =
        hn::MulAdd(bristles, all(0.8F), hn::MulAdd(tooth, all(0.5F), scaled(spent, -1.2F * mark.dryness, 1)));
    const float softness = 0.12F + 0.25F / scale;
    const Floats melted =
        hn::Max(smoothstep(d, 0.45F, 1.05F, hn::MulAdd(bristles, all(0.25F), t)),
                smoothstep(d, 0.1F, 1.1F, hn::MulAdd(bristles, all(0.35F), lane * all(mark.softSide))));
    return smoothstep(d, -softness, softness, left) * scaled(melted, -mark.wetness, 1) * all(mark.stroke.opacity);
}

HWY_INLINE Colors colorAt(const Mark& mark, const Paint& paint, Floats t, Floats lane, Floats bristles)
{
    Colors color = plus(all(mark.color), all(mark.stroke.along), scaled(t, 2, -1));
    color = plus(color, all(mark.stroke.across), hn::MulAdd(bristles, all(0.8F * paint.bristles), lane));
    color = plus(color, all(mark.streak), bristles);
    return plus(color, all(mark.pickedUp), smoothstep(d, 0.1F, -0.8F, bristles));
}

/// Paint is thickest at the head, and is pushed up into a rim there and along the sides.
HWY_INLINE Floats heightAt(const Mark& mark, Floats t, const Outline& outline, const Bristles& bristles)
{
    const Floats rim = smoothstep(d, 1.5F + 0.25F * mark.stroke.radius, 0.5F, hn::Min(outline.side, outline.head));
    const Floats grooves = hn::MulAdd(bristles.clumps, all(0.6F), bristles.hairs * all(0.45F * mark.hairWidth));
    return (hn::MulAdd(rim, all(0.7F), scaled(t, -0.7F, 1.2F)) + grooves) * all(mark.thickness);
}

/// What stays open below a mark that hides this share. A little more is taken, so that it soon comes to exactly 0.
HWY_INLINE Floats closed(Floats open, Floats hidden, float more)
{
    return hn::Max(hn::NegMulAdd(hidden, open + all(more), open), all(0));
}

// Each early return skips only what would change no lane, so a pixel never depends on its neighbours in a vector.
HWY_INLINE void layOnPatch(const Mark& mark, const Canvas& canvas, float scale, const Patch& patch)
{
    const Floats openToColor = patch.get(Block::OpenToColor);
    const Floats openToHeight = patch.get(Block::OpenToHeight);
    Flags reached = openToColor + openToHeight > all(0);
    if (hn::AllFalse(d, reached))
        return;

    const Stroke& stroke = mark.stroke;
    const OnSpine at = onSpine(stroke, mark.taper, patch.x, patch.y);
    const Floats lane = at.v / at.width;
    const Floats tooth = patch.get(Block::Tooth);
    const Floats catching = tooth * all(std::min(0.12F * stroke.radius, 0.6F));
    const Outline smooth = smoothOutline(mark, at, lane);
    const Floats pastEnds = hn::Max(all(stroke.head) - at.u, at.u - all(stroke.tail));
    reached = hn::And(reached, hn::And(pastEnds < all(Mark::beyond(stroke)), hn::Abs(at.v) < all(Mark::side(stroke))));
    reached = hn::And(reached,
                      frayed(smooth, mark, at.width, all(1), all(fullest)).nearest() + catching > all(-0.5F / scale));
    if (hn::AllFalse(d, reached))
        return;

    const Bristles bristles = bristlesAt(mark, at, lane);
    const Outline outline = frayed(smooth, mark, at.width, wobbleAt(mark, at), bristles.both);
    const Floats inside = outline.nearest() + catching;
    const Floats opacity = hn::IfThenElseZero(reached, saturate(d, scaled(inside, scale, 0.5F)) *
                                                           opacityAt(mark, scale, at.t, lane, bristles.both, tooth));

    const Floats stillOpen = closed(openToColor, opacity, 0.004F);
    const Colors sum = plus({patch.get(Block::Luma), patch.get(Block::Warmth), patch.get(Block::Green)},
                            colorAt(mark, canvas.paint, at.t, lane, bristles.both), openToColor - stillOpen);
    patch.set(Block::Luma, sum.luma);
    patch.set(Block::Warmth, sum.warmth);
    patch.set(Block::Green, sum.green);
    patch.set(Block::OpenToColor, stillOpen);

    // A mark flattens 70% of the relief below it.
    const Floats body = smoothstep(d, 0, 1.4F, inside) * opacity;
    patch.set(Block::Height,
              hn::MulAdd(heightAt(mark, at.t, outline, bristles), body * openToHeight, patch.get(Block::Height)));
    patch.set(Block::OpenToHeight, closed(openToHeight, body * all(0.7F), 0.03F));
}

} // namespace

void layOnStrip(const Mark& HWY_RESTRICT mark, const Canvas& HWY_RESTRICT canvas, const Strip& strip)
{
    const Rect area = strip.area;
    const Footprint::Span span = mark.footprint.columnsBetween((float(area.y) + 0.5F) * canvas.pixelHeight(),
                                                               (float(area.bottom()) - 0.5F) * canvas.pixelHeight());
    const auto column = [&](float x) {
        return int(std::clamp(x / canvas.pixelWidth() + 0.5F - float(area.x), 0.0F, float(area.width)));
    };
    const int left = column(span.low);
    const int right = column(span.high);
    const float scale = canvas.scale();
    if (left < right)
        forEachPatch(strip, canvas, left / Block::side, ceilDiv(right, Block::side),
                     [&](const Patch& patch) HWY_ATTR { layOnPatch(mark, canvas, scale, patch); });
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(layOnStrip);

void layBeneath(const Mark& mark, const Canvas& canvas, const Strip& strip)
{
    HWY_DYNAMIC_DISPATCH(layOnStrip)(mark, canvas, strip);
}

} // namespace gouache::brush
#endif
