#include "methods/grade/adjustment.h"

#include "methods/grade/parameters.h"
#include "methods/srgb_scene.h"

namespace gouache::grade {
namespace {

/// In linear light. White balance leaves the luminance of grey as it is.
std::array<float, 3> gainsOf(const Values& values)
{
    const double warm = 0.6 * values[warmth], green = -0.4 * values[tint];
    const std::array balance{std::exp2(warm), std::exp2(green), std::exp2(-1.3 * warm)};
    const double gain = std::exp2(values[exposure]) / (0.2126 * balance[0] + 0.7152 * balance[1] + 0.0722 * balance[2]);
    return {float(gain * balance[0]), float(gain * balance[1]), float(gain * balance[2])};
}

/// Schlick's gain curve: it keeps black, middle grey and white, and has this slope in the middle.
float contrasted(float level, float slope)
{
    const float fromMiddle = 2 * level - 1;
    return 0.5F + 0.5F * slope * fromMiddle / (1 + (slope - 1) * std::abs(fromMiddle));
}

std::array<float, 3> castOf(Rgb color, double strength)
{
    const auto part = [&](uint8_t level) { return float(0.7 * strength) * (float(level) - color.luma()); };
    return {part(color.red), part(color.green), part(color.blue)};
}

} // namespace

Adjustment::Adjustment(const Values& values, const std::string& profile)
    : saturation(float(1 + values[grade::saturation])), shadows(castOf(values.color(shadowColor), values[toning])),
      lights(castOf(values.color(lightColor), values[toning]))
{
    const ToneCurves own(profile), srgb({});
    const std::array gains = gainsOf(values);
    const auto slope = float(std::exp2(1.3 * values[contrast]));
    for (int c = 0; c < 3; ++c) {
        for (int i = 0; i <= steps; ++i) {
            float light = gains[c] * own.lightOf(c, float(i) / steps);
            if (slope != 1)
                light = srgb.lightOf(c, contrasted(srgb.levelOf(c, light), slope));
            curves[c][i] = 255 * own.levelOf(c, light);
        }
    }
}

} // namespace gouache::grade
