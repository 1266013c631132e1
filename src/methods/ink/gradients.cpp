#include "methods/ink/gradients.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/ink/gradients.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/sobel-inl.h"
#include "fields/lab-inl.h"
#include "methods/ink/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::ink::HWY_NAMESPACE {
namespace shared = gouache::HWY_NAMESPACE;
namespace lab = gouache::cielab::HWY_NAMESPACE;

/// Eight times the slopes along x and y.
HWY_INLINE Pair sobel(const Image& image, int channel, int x, int y)
{
    Pair slopes{};
    shared::sobelAt(Floats(), image.at(channel, x, y), image.stride(), slopes.first, slopes.second);
    return slopes;
}

/// Four times the second derivative in the direction (u, v).
HWY_INLINE Vector curvature(const float* at, ptrdiff_t stride, Vector u, Vector v)
{
    const Vector falling = load(at - stride - 1) + load(at + stride + 1);
    const Vector rising = load(at - stride + 1) + load(at + stride - 1);
    const Vector beside = load(at - 1) + load(at + 1), above = load(at - stride) + load(at + stride);
    const Vector common = falling + rising - splat(4) * load(at), lean = splat(2) * (beside - above);
    return (common + lean) * u * u + splat(2) * (falling - rising) * u * v + (common - lean) * v * v;
}

void colorKernel(const Image& rgb, Image& tone, Image& color)
{
    forVectors(rgb.area(), [&](int x, int y) HWY_ATTR {
        const auto [light, a, b] = lab::labOf(
            {lab::decoded(load(rgb, 0, x, y)), lab::decoded(load(rgb, 1, x, y)), lab::decoded(load(rgb, 2, x, y))});
        constexpr float perDoubling = 63.092975F; // 100 / log2(3), so that white stays 100
        store(light, tone, 0, x, y);
        store(splat(perDoubling) * shared::logTwo(Floats(), splat(1) + light * splat(0.02F)), color, 0, x, y);
        store(splat(0.6F) * a, color, 1, x, y);
        store(splat(0.6F) * b, color, 2, x, y);
    });
}

Image tensorKernel(const Image& color, float gain)
{
    Image tensor(color.area().grown(-1), 3);
    const Vector scale = splat(gain * gain / 64);
    forVectors(tensor.area(), [&](int x, int y) HWY_ATTR {
        Vector xx = splat(0), xy = xx, yy = xx;
        for (int c = 0; c < 3; ++c) {
            const auto [alongX, alongY] = sobel(color, c, x, y);
            xx += alongX * alongX;
            xy += alongX * alongY;
            yy += alongY * alongY;
        }
        store(scale * xx, tensor, 0, x, y);
        store(scale * xy, tensor, 1, x, y);
        store(scale * yy, tensor, 2, x, y);
    });
    return tensor;
}

Image slopeKernel(const Image& tensor)
{
    Image slope(tensor.area(), 1);
    forVectors(slope.area(), [&](int x, int y) HWY_ATTR {
        store(hn::Sqrt(load(tensor, 0, x, y) + load(tensor, 2, x, y)), slope, 0, x, y);
    });
    return slope;
}

Image halvingKernel(const Image& image)
{
    const Rect area = image.area();
    Image half({area.x / 2, area.y / 2, area.width / 2, area.height / 2}, image.channels());
    for (int c = 0; c < image.channels(); ++c) {
        forVectors(half.area(), [&](int x, int y) HWY_ATTR {
            Pair upper{}, lower{};
            hn::LoadInterleaved2(Floats(), image.at(c, 2 * x, 2 * y), upper.first, upper.second);
            hn::LoadInterleaved2(Floats(), image.at(c, 2 * x, 2 * y + 1), lower.first, lower.second);
            store(splat(0.25F) * (upper.first + upper.second + lower.first + lower.second), half, c, x, y);
        });
    }
    return half;
}

void tangentKernel(const Image& fine, const Image& coarse, const Image& wide, Image& tangents)
{
    forVectors(fine.area(), [&](int x, int y) HWY_ATTR {
        const auto sum = [&](int c) HWY_ATTR {
            return load(fine, c, x, y) + splat(0.3F) * load(coarse, c, x, y) + load(wide, c, x, y);
        };
        // Of the eigenvector's two formulas, each is exact where the other cancels.
        const Vector lean = sum(0) - sum(2), skew = splat(2) * sum(1);
        const Vector major = hn::Abs(lean) + hn::Sqrt(lean * lean + skew * skew) + splat(1e-6F);
        const Vector scale = splat(1) / hn::Sqrt(major * major + skew * skew);
        const auto steep = hn::Lt(lean, splat(0));
        store(packed(hn::Neg(hn::IfThenElse(steep, major, skew)) * scale, hn::IfThenElse(steep, skew, major) * scale),
              tangents, 0, x, y);
    });
}

void acrossKernel(const Image& color, const Image& lightness, const Image& tangents, float gain, Image& responses)
{
    const Vector oddGain = splat(gain * fineGain / 8), evenGain = splat(gain * 5.6F / 4);
    forVectors(lightness.area().grown(-1), [&](int x, int y) HWY_ATTR {
        const Pair tangent = unpacked(load(tangents, 0, x, y));
        const Vector u = hn::Neg(tangent.second), v = tangent.first;
        const auto odd = [&](int c) HWY_ATTR {
            const auto [alongX, alongY] = sobel(color, c, x, y);
            return oddGain * (alongX * u + alongY * v);
        };
        const Vector even = evenGain * curvature(lightness.at(0, x, y), lightness.stride(), u, v);
        store(packed(odd(0), odd(1)), responses, 0, x, y);
        store(packed(odd(2), even), responses, 1, x, y);
    });
}

Image slopeAcrossKernel(const Image& tensor, const Image& tangents)
{
    Image slope(tensor.area(), 1);
    forVectors(slope.area(), [&](int x, int y) HWY_ATTR {
        const auto [u, v] = unpacked(load(tangents, 0, x, y));
        const Vector squared =
            load(tensor, 0, x, y) * v * v - splat(2) * load(tensor, 1, x, y) * u * v + load(tensor, 2, x, y) * u * u;
        store(hn::Sqrt(hn::Max(squared, splat(0))), slope, 0, x, y);
    });
    return slope;
}

} // namespace gouache::ink::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::ink {

HWY_EXPORT(colorKernel);
HWY_EXPORT(tensorKernel);
HWY_EXPORT(slopeKernel);
HWY_EXPORT(halvingKernel);
HWY_EXPORT(tangentKernel);
HWY_EXPORT(acrossKernel);
HWY_EXPORT(slopeAcrossKernel);

void convertColor(const Image& rgb, Image tone, Image color)
{
    HWY_DYNAMIC_DISPATCH(colorKernel)(rgb, tone, color);
}

Image tensorOf(const Image& color, float gain)
{
    return HWY_DYNAMIC_DISPATCH(tensorKernel)(color, gain);
}

Image slopeOf(const Image& tensor)
{
    return HWY_DYNAMIC_DISPATCH(slopeKernel)(tensor);
}

Image halved(const Image& image)
{
    return HWY_DYNAMIC_DISPATCH(halvingKernel)(image);
}

void findTangents(const Image& fine, const Image& coarse, const Image& wide, Image tangents)
{
    HWY_DYNAMIC_DISPATCH(tangentKernel)(fine, coarse, wide, tangents);
}

void filterAcross(const Image& color, const Image& lightness, const Image& tangents, float gain, Image responses)
{
    HWY_DYNAMIC_DISPATCH(acrossKernel)(color, lightness, tangents, gain, responses);
}

Image slopeAcross(const Image& tensor, const Image& tangents)
{
    return HWY_DYNAMIC_DISPATCH(slopeAcrossKernel)(tensor, tangents);
}

} // namespace gouache::ink
#endif
