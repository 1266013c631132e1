#include "plain.h"

#include "fields/noise.h"
#include "fields/ramps.h"
#include "methods/brush/mark.h"

#include <numbers>

namespace gouache::brush::plain {
namespace {

float toothAt(Place place, float scale, uint32_t seed)
{
    const float x = place.x + 0.7F * valueNoise(place.x / 6, place.y / 6, seed + 2);
    const float y = place.y + 0.7F * valueNoise(place.x / 6, place.y / 6, seed + 3);
    const auto thread = [](float at) { return std::sin(std::numbers::pi_v<float> * at / 1.2F); };
    const float slubs = valueNoise(x / 1.3F, y / 7, seed + 4) + valueNoise(x / 7, y / 1.3F, seed + 5);
    return 0.15F * visibility(0.8F, scale) * (thread(x) + thread(y)) + 0.35F * visibility(1.3F, scale) * slubs +
           0.4F * visibility(0.7F, scale) * valueNoise(x / 0.7F, y / 0.7F, seed + 6);
}

struct Pixel {
    Color color;
    float height = 0;
    float tooth = 0;
};

void lay(const Mark& mark, const Canvas& canvas, Place place, Pixel& pixel)
{
    const Stroke& stroke = mark.stroke;
    const auto [u, v, t, halfWidth] = Local(stroke, place);
    if (std::abs(v) >= Mark::side(stroke) || std::max(stroke.head - u, u - stroke.tail) >= Mark::beyond(stroke))
        return;
    const float radius = stroke.radius;
    const float lane = v / halfWidth;
    const float across = between(v, lane * radius, 0.6F);
    const float clumps = valueNoise(across / (0.5F + radius / 4) + 0.5F, u / (5 * radius + 6), stroke.key + 2);
    const float hairs =
        mark.hairGain * valueNoise(across / mark.hairWidth, u / (2 * radius + 7), stroke.key + 3) +
        mark.fineHairGain * valueNoise(2.5F * across / mark.hairWidth, u / (radius + 4), stroke.key + 4);
    const float full = 0.6F * clumps + 0.5F * hairs;

    const float wobble = valueNoise(u / (1.2F * radius + 1.5F), v > 0 ? 0 : 9, stroke.key + 1);
    const float side = halfWidth * (1 + mark.wobble * wobble) - std::abs(v);
    const float rounded = mark.roundness * lane * lane;
    const float head = u - stroke.head + radius * (0.25F + mark.headSkew * lane - rounded + 0.2F * full);
    const float tail = stroke.tail - u + radius * (0.1F + mark.tailSkew * lane - rounded + 0.55F * full);
    const float inside = std::min({side, head, tail}) + std::min(0.12F * radius, 0.6F) * pixel.tooth;

    const float spent = mark.dryness * (1.7F * smoothstep(0.3F, 1.1F, t) + 0.6F * smoothstep(0.5F, 1, std::abs(lane)));
    const float soft = 0.12F + 0.25F / canvas.scale();
    const float melted =
        std::max(smoothstep(0.45F, 1.05F, t + full / 4), smoothstep(0.1F, 1.1F, mark.softSide * lane + 0.35F * full));
    const float opacity = saturate(canvas.scale() * inside + 0.5F) * (1 - mark.wetness * melted) *
                          smoothstep(-soft, soft, 1 - 1.2F * spent + 0.8F * full + pixel.tooth / 2);
    const Color color = mark.color + stroke.along * (2 * t - 1) +
                        stroke.across * (lane + 0.8F * canvas.paint.bristles * full) + mark.streak * full +
                        mark.pickedUp * smoothstep(0.1F, -0.8F, full);
    pixel.color = between(pixel.color, color, opacity);

    const float rim = smoothstep(1.5F + radius / 4, 0.5F, std::min(side, head));
    const float height = mark.thickness * (1.2F + 0.7F * (rim - t) + 0.6F * clumps + 0.45F * mark.hairWidth * hairs);
    pixel.height += (height - 0.7F * pixel.height) * opacity * smoothstep(0, 1.4F, inside);
}

} // namespace

Local::Local(const Stroke& stroke, Place place)
{
    const Place offset{place.x - stroke.centre.x, place.y - stroke.centre.y};
    u = offset.x * stroke.axis.x + offset.y * stroke.axis.y;
    const float slope = 2 * stroke.bend * u;
    v = (offset.y * stroke.axis.x - offset.x * stroke.axis.y - stroke.bend * u * u) / std::sqrt(1 + slope * slope);
    t = (u - stroke.head) / stroke.length();
    const float fromWidest = saturate(t < 0.3F ? 1 - t / 0.3F : (t - 0.3F) / 0.7F);
    halfWidth = 1.08F * stroke.radius * (1 - stroke.taper() * (t < 0.3F ? 0.45F : 0.75F) * fromWidest * fromWidest);
}

void forPixelsNear(const Stroke& stroke, Rect area, Place pixel, const std::function<void(int, int)>& visit)
{
    Rect box;
    for (int tenth = 0; tenth <= 10; ++tenth) {
        const float u =
            between(stroke.head - Mark::beyond(stroke), stroke.tail + Mark::beyond(stroke), float(tenth) / 10);
        const float aside = Mark::side(stroke) * std::hypot(1.0F, 2 * stroke.bend * u);
        for (const Place edge : {stroke.at(u, -aside), stroke.at(u, aside)})
            box = box.united(Rect{int(edge.x / pixel.x), int(edge.y / pixel.y), 1, 1}.grown(2));
    }
    forPixels(box.intersected(area), visit);
}

Image drawing(std::span<const Stroke> strokes, const Image& wash, const Canvas& canvas)
{
    const Paint& paint = canvas.paint;
    const Rect area = wash.area().grown(1);
    const Place size{canvas.pixelWidth(), canvas.pixelHeight()};
    std::vector<Pixel> pixels(area.size().pixels());
    const auto at = [&](int x, int y) -> Pixel& { return pixels[size_t(y - area.y) * area.width + x - area.x]; };
    const auto centre = [&](int x, int y) { return Place{(float(x) + 0.5F) * size.x, (float(y) + 0.5F) * size.y}; };

    forPixels(area, [&](int x, int y) { at(x, y).tooth = toothAt(centre(x, y), canvas.scale(), paint.seed); });
    forPixels(wash.area(), [&](int x, int y) {
        const Color washed = colorAt(wash, x, y);
        const Color sienna = fromRgb(205, 130, 75) * between(0.15F, 1.0F, smoothstep(0, 160, washed.luma));
        at(x, y).color = between(washed, sienna, paint.ground) * (1 + at(x, y).tooth / 10);
    });
    for (const Stroke& stroke : strokes) {
        const Mark mark(stroke, canvas);
        forPixelsNear(stroke, area, size, [&](int x, int y) { lay(mark, canvas, centre(x, y), at(x, y)); });
    }

    const auto surface = [&](int x, int y) {
        const Pixel& pixel = at(x, y);
        return paint.relief * pixel.height + paint.weave / 2 * pixel.tooth * smoothstep(0.7F, 0.1F, pixel.height);
    };
    Image lit(wash.area(), 3);
    forPixels(lit.area(), [&](int x, int y) {
        const float rise = canvas.scale() * (0.3F * (surface(x + 1, y) - surface(x - 1, y)) +
                                             0.4F * (surface(x, y + 1) - surface(x, y - 1)));
        const float slope = rise / (1 + std::abs(rise));
        const auto [luma, warmth, green] = at(x, y).color;
        const float blue = luma - 1.15F * warmth - 0.55F / 0.7F * green;
        const std::array rgb{blue + 2 * warmth, blue + warmth + green / 0.7F, blue};
        for (int c = 0; c < 3; ++c)
            *lit.at(c, x, y) = rgb[c] * (1 + 0.3F * slope) + slope * (14 + 80 * std::max(slope, 0.0F));
    });
    lit.clampLevels();
    return lit;
}

} // namespace gouache::brush::plain
