#include "methods/paper/sheet.h"

#include "methods/paper/parameters.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/sheet.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/fractal-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

/// sin(pi x), to within 0.0001.
HWY_INLINE Vector sineOfHalfTurns(Vector x)
{
    const Vector rest = x - 2 * hn::Round(0.5F * x);
    const Vector square = rest * rest;
    return rest * (1 - square) * polynomial(d, square, 0.00692F, -0.07522F, 0.52404F, -2.02612F, 3.14159F);
}

class PaperTooth {
public:
    PaperTooth(float cell, uint32_t key, float scale)
        : m_hollows({cell, 3, 0.55F}, key + 74, scale), m_mirrored({1.3F * cell}, key + 78, scale)
    {
    }

    HWY_INLINE Vector operator()(Vector x, Vector y) const { return 0.7F * m_hollows(x, y) + 0.45F * m_mirrored(y, x); }

private:
    Fractal m_hollows;
    Fractal m_mirrored;
};

/// Threads are pure sines, since a sharper profile would alias into moiré.
class CanvasTooth {
public:
    CanvasTooth(uint32_t key, float scale)
        : m_slack({8, 2}, key + 760), m_fibres({1}, key + 73, scale), m_key(key),
          m_threads(0.5F * visibility(0.6F, scale)), m_crossings(0.3F * visibility(1, scale))
    {
    }

    HWY_INLINE Vector operator()(Vector x, Vector y) const
    {
        constexpr float threadsPerPixel = 1 / 2.8F;
        const Vector u = (x + 0.9F * m_slack.x(x, y)) * threadsPerPixel;
        const Vector v = (y + 0.9F * m_slack.y(x, y)) * threadsPerPixel;
        const Vector warp = sineOfHalfTurns(u), weft = sineOfHalfTurns(v);
        const Vector slubs =
            valueNoise(d, u, v * (1.0F / 6), m_key + 71) + valueNoise(d, u * (1.0F / 6), v, m_key + 72);
        return m_threads * (warp * warp + weft * weft - 1) + m_crossings * warp * weft + 0.4F * slubs +
               0.3F * m_fibres(x, y);
    }

private:
    Displacement m_slack;
    Fractal m_fibres;
    uint32_t m_key;
    float m_threads;
    float m_crossings;
};

template <class Tooth>
void fillTooth(const Tooth& toothAt, float scale, float grain, Image& sheet)
{
    forEachVector(sheet.area(), [&](Pixels at) HWY_ATTR {
        const Vector x = at.centreX() * (1 / (scale * grain)), y = at.centreY() * (1 / (scale * grain));
        const Vector height = toothAt(x, y);
        at.set(sheet, Sheet::Tooth, height);
        at.set(sheet, Sheet::Lighting, grain * (toothAt(x + 0.3F / grain, y + 0.4F / grain) - height));
    });
}

Image sheetOver(Rect tile, float scale, const Values& values)
{
    const uint32_t key = noiseKey(values);
    const auto grain = float(values[grainSize]);
    const auto kind = values.choice<Surface>(surface);
    Image sheet(tile, Sheet::Count);
    if (kind == Surface::Canvas)
        fillTooth(CanvasTooth(key, scale * grain), scale, grain, sheet);
    else
        fillTooth(PaperTooth(kind == Surface::Rough ? 4.6F : 2.8F, key, scale * grain), scale, grain, sheet);

    const Fractal specks({1.4F, 3, 0.9F}, key + 720, scale);
    const Displacement tremor({9, 4, 0.62F}, key + 80, scale);
    forEachVector(tile, [&](Pixels at) HWY_ATTR {
        const Vector x = at.centreX() * (1 / scale), y = at.centreY() * (1 / scale);
        at.set(sheet, Sheet::Specks, specks(x, y));
        at.set(sheet, Sheet::TremorX, 0.45F * tremor.x(x, y));
        at.set(sheet, Sheet::TremorY, 0.45F * tremor.y(x, y));
    });
    return sheet;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(sheetOver);

LayerPtr sheetLayer(Size base, Size output, const Values& values)
{
    const float scale = float(output.longEdge()) / float(base.longEdge());
    const auto compute = [scale, values](const Inputs&, Rect tile, const Stop&) {
        return imageResult(HWY_DYNAMIC_DISPATCH(sheetOver)(tile, scale, values));
    };
    return makeLayer({
        .key = values.key(seed, surface, grainSize).with("paper sheet", scale),
        .size = output,
        .tile = Sheet::tile,
        .compute = compute,
    });
}

} // namespace gouache::paper
#endif
