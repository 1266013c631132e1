#include "engine/blend.h"

#include <algorithm>

namespace gouache {
namespace {

/// From 0 to 1.
using Color = std::array<float, 3>;

float softLight(float under, float over)
{
    if (over <= 0.5F)
        return under - (1 - 2 * over) * under * (1 - under);
    const float lifted = under <= 0.25F ? ((16 * under - 12) * under + 4) * under : std::sqrt(under);
    return under + (2 * over - 1) * (lifted - under);
}

float luminosity(Color color)
{
    return 0.3F * color[0] + 0.59F * color[1] + 0.11F * color[2];
}

/// SetLum and ClipColor: what would leave the gamut loses saturation instead.
Color withLuminosity(Color color, float wanted)
{
    const float own = luminosity(color);
    const float below = own - std::ranges::min(color);
    const float above = std::ranges::max(color) - own;
    const float gain = below > wanted ? wanted / below : above > 1 - wanted && above > 0 ? (1 - wanted) / above : 1;
    for (float& level : color)
        level = wanted + (level - own) * gain;
    return color;
}

template <typename Formula>
Image blended(const Image& under, const Image& over, Formula formula)
{
    const Rect area = under.area();
    Image result(area, 3);
    const auto colorAt = [](const Image& image, int x, int y) {
        const auto level = [&](int c) { return std::clamp(*image.at(c, x, y) / 255, 0.0F, 1.0F); };
        return Color{level(0), level(1), level(2)};
    };
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); ++x) {
            const Color color = formula(colorAt(under, x, y), colorAt(over, x, y));
            for (int c = 0; c < 3; ++c)
                *result.at(c, x, y) = 255 * color[c];
        }
    }
    return result;
}

Image blended(const Image& under, const Image& over, Blend mode)
{
    const auto byChannel = [&](auto formula) {
        return blended(under, over, [formula](Color a, Color b) {
            return Color{formula(a[0], b[0]), formula(a[1], b[1]), formula(a[2], b[2])};
        });
    };
    switch (mode) {
    case Blend::Multiply:
        return byChannel([](float a, float b) { return a * b; });
    case Blend::Screen:
        return byChannel([](float a, float b) { return a + b - a * b; });
    case Blend::Darken:
        return byChannel([](float a, float b) { return std::min(a, b); });
    case Blend::Lighten:
        return byChannel([](float a, float b) { return std::max(a, b); });
    case Blend::SoftLight:
        return byChannel([](float a, float b) { return softLight(a, b); });
    case Blend::Color:
        return blended(under, over, [](Color a, Color b) { return withLuminosity(b, luminosity(a)); });
    case Blend::Luminosity:
        return blended(under, over, [](Color a, Color b) { return withLuminosity(a, luminosity(b)); });
    case Blend::Normal:
        break;
    }
    return over;
}

} // namespace

LayerPtr blendedLayer(const LayerPtr& under, const LayerPtr& over, Blend mode)
{
    const auto compute = [mode](const Inputs& inputs, Rect, const Stop&) {
        return imageResult(blended(inputs.image(0), inputs.image(1), mode));
    };
    return makeLayer({
        .key = Key::of("blended", mode),
        .size = under->size,
        .retention = Retention::None,
        .inputs = {within(under), within(over)},
        .compute = compute,
    });
}

} // namespace gouache
