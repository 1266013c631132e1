#include "methods/brush/mark.h"

#include "fields/noise.h"
#include "fields/ramps.h"

namespace gouache::brush {

Mark::Mark(const Stroke& planned, const Canvas& canvas)
    : stroke(planned), footprint(planned, side(planned), beyond(planned)), taper(planned.taper())
{
    const Paint& paint = canvas.paint;
    const auto unit = [&](Draw draw) { return unitDraw(stroke.key, draw); };
    const auto either = [&](Draw draw) { return signedDraw(stroke.key, draw); };
    const Color& mean = stroke.color;
    const float freedom = stroke.freedom;

    // Paint is never quite black, and a little purer than the photo. Darks vary less, as there it shows more.
    const float light = between(0.5F, 1.0F, smoothstep(0, 70, mean.luma));
    const Color shift{15 * either(LumaShift), 12 * either(WarmthShift), 6 * either(GreenShift)};
    color = Color{0.945F * mean.luma + 11, 1.05F * mean.warmth, 1.05F * mean.green} +
            (shift * light + stroke.grain * (2.2F * either(GrainShift))) * (paint.variation * freedom);
    streak = (Color{9, 6 * either(WarmthStreak), 3 * either(GreenStreak)} * light + stroke.grain * (1.3F * freedom)) *
             paint.bristles;
    openShadows(paint.shadows);
    const Color below = stroke.under - mean;
    pickedUp = below * (paint.blending * unit(PickUp) / (1 + norm(below) / 40));

    const float untidiness = 1 - paint.tidiness * smoothstep(20, 60, stroke.hidden);
    wobble = 0.17F * (1 - 0.75F * stroke.steadiness);
    dryness = untidiness * (1 - 0.5F * stroke.steadiness) * paint.dryness * between(0.5F, 1.9F, unit(Dryness)) *
              between(0.5F, 1.0F, freedom);
    wetness = between(1.0F, untidiness, 0.5F) * saturate(2 * paint.blending * unit(Wetness) * unit(Wetness));
    softSide = unit(SoftSide) < 0.5F ? -1 : 1;
    headSkew = 0.45F * either(HeadSkew);
    tailSkew = 0.5F * either(TailSkew);
    roundness = 0.55F * unit(Roundness);
    thickness = (0.25F + 0.95F * unit(Thickness) * unit(Thickness)) * freedom * between(0.6F, 1.0F, mean.luma / 255) *
                std::min(1.0F, 0.3F + stroke.radius / 6);

    hairWidth = 0.5F + 0.045F * stroke.radius;
    hairGain = visibility(hairWidth, canvas.scale());
    fineHairGain = 0.5F * visibility(0.4F * hairWidth, canvas.scale());
}

/// Painters mix their darks from blue and brown, and keep them well above black.
void Mark::openShadows(float amount)
{
    const float luma = stroke.color.luma;
    const float shade = amount * smoothstep(100, 0, luma);
    const float black = amount * smoothstep(40, 5, luma);
    // More luma than this would flatten the middle tones.
    color = {color.luma + 0.15F * shade * luma, color.warmth * (1 + 0.35F * shade), color.green * (1 + 0.35F * shade)};
    const Color mixture{1 + 9 * unitDraw(stroke.key, ShadowLift), 4 * signedDraw(stroke.key, ShadowHue) - 1.5F, -0.5F};
    color += mixture * (black * stroke.freedom);
    streak = streak * (1 + 0.4F * black);
}

} // namespace gouache::brush
