#include "methods/ink/depth.h"

#include "core/gaussian.h"
#include "methods/ink/images.h"
#include "methods/ink/plane.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/ink/depth.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/ink/vectors-inl.h"

#include <array>
#include <numbers>

HWY_BEFORE_NAMESPACE();
namespace gouache::ink::HWY_NAMESPACE {

constexpr int widestRing = 26;
using Ring = std::array<ptrdiff_t, 16>;

Ring ringOf(int radius, ptrdiff_t stride)
{
    Ring ring{};
    for (size_t i = 0; i < ring.size(); ++i) {
        const double angle = 2 * std::numbers::pi * double(i) / ring.size();
        ring[i] = std::lround(radius * std::sin(angle)) * stride + std::lround(radius * std::cos(angle));
    }
    return ring;
}

/// The darkest but `Darker` of the points on a ring, for every second pixel from `at` on.
template <size_t Darker>
HWY_INLINE Vector darkestBut(const float* at, const Ring& ring)
{
    Vector darkest[Darker + 1];
    for (Vector& value : darkest)
        value = splat(1000);
    for (const ptrdiff_t offset : ring) {
        Pair pixels{};
        hn::LoadInterleaved2(Floats(), at + offset, pixels.first, pixels.second);
        Vector lighter = pixels.first;
        HWY_UNROLL(5)
        for (Vector& value : darkest) {
            const Vector darker = hn::Min(value, lighter);
            lighter = hn::Max(value, lighter);
            value = darker;
        }
    }
    return darkest[Darker];
}

/// An area, at half size, of the tone around each pixel. A line crosses a ring twice, so a few dark points are passed
/// over.
Image surroundKernel(const Image& tone, Rect area)
{
    // The mean of two neighbours moves the samples to the centres of the large pixels.
    const Rect wide = Rect{2 * area.x, 2 * area.y, 2 * area.width, 2 * area.height}.grown(widestRing);
    Image soft = gaussianBlur(tone, 1.4, wide.grown(1));
    forVectors(wide, [&](int x, int y) HWY_ATTR {
        const Vector upper = load(soft, 0, x, y) + load(soft, 0, x + 1, y);
        store(splat(0.25F) * (upper + load(soft, 0, x, y + 1) + load(soft, 0, x + 1, y + 1)), soft, 0, x, y);
    });
    const Ring small = ringOf(7, soft.stride()), middle = ringOf(14, soft.stride());
    const Ring large = ringOf(widestRing, soft.stride());
    Image surround(area, 1);
    forVectors(area, [&](int x, int y) HWY_ATTR {
        const float* at = soft.at(0, 2 * x, 2 * y);
        store(hn::Max(hn::Max(darkestBut<4>(at, small), darkestBut<4>(at, middle)), darkestBut<3>(at, large)), surround,
              0, x, y);
    });
    return surround;
}

void depthKernel(const Image& tone, const Image& surround, Image& depth)
{
    forVectors(tone.area(), [&](int x, int y) HWY_ATTR {
        const Vector around = load(surround, 0, x, y);
        store(hn::Max((around - load(tone, 0, x, y)) / (around + splat(8)), splat(-0.1F)), depth, 0, x, y);
    });
}

Image excessKernel(const Image& first, const Image& second, float share, float least)
{
    Image excess(first.area(), 1);
    forVectors(excess.area(), [&](int x, int y) HWY_ATTR {
        store(load(first, 0, x, y) - hn::Max(splat(share) * load(second, 0, x, y), splat(least)), excess, 0, x, y);
    });
    return excess;
}

} // namespace gouache::ink::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::ink {

HWY_EXPORT(surroundKernel);
HWY_EXPORT(depthKernel);
HWY_EXPORT(excessKernel);

Image depthOf(const Image& tone, const Stop& stop)
{
    const Rect area = tone.area();
    const Image surround = blurred(tiled(coarser(area, 2).size(), stop,
                                         [&](Rect tile) { return HWY_DYNAMIC_DISPATCH(surroundKernel)(tone, tile); }),
                                   1);
    Image depth(area, 1);
    forTiles(area.size(), stop, [&](Rect tile) {
        HWY_DYNAMIC_DISPATCH(depthKernel)(gaussianBlur(tone, 0.9, tile), enlarged(surround, 2, tile), depth);
    });
    return depth;
}

Image excessOver(const Image& first, const Image& second, float share, float least)
{
    return HWY_DYNAMIC_DISPATCH(excessKernel)(first, second, share, least);
}

} // namespace gouache::ink
#endif
