#include "methods/cartoon/warp.h"

#include "core/gaussian.h"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/cartoon/warp.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/sobel-inl.h"
#include "fields/lab-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::cartoon::HWY_NAMESPACE {
using namespace cielab::HWY_NAMESPACE;

void fillEdges(const Image& lightness, Image& edges)
{
    const Floats d;
    const Rect area = edges.area();
    const ptrdiff_t stride = lightness.stride();
    for (int y = area.y; y < area.bottom(); ++y) {
        const float* in = lightness.at(0, area.x, y);
        float* out = edges.row(0, y);
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
            Vector alongX, alongY;
            sobelAt(d, in + x, stride, alongX, alongY);
            hn::StoreU(hn::Sqrt(hn::MulAdd(alongX, alongX, hn::Mul(alongY, alongY))), d, out + x);
        }
    }
}

void fillShifts(const Image& edges, float gain, float limit, Image& shifts)
{
    const Floats d;
    const Rect area = shifts.area();
    for (int axis = 0; axis < 2; ++axis) {
        const ptrdiff_t step = axis == 0 ? 1 : edges.stride();
        for (int y = area.y; y < area.bottom(); ++y) {
            const float* in = edges.at(0, area.x, y);
            float* out = shifts.row(axis, y);
            for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
                const Vector fall = hn::Sub(hn::LoadU(d, in + x - step), hn::LoadU(d, in + x + step));
                hn::StoreU(clampTo(d, hn::Mul(fall, all(gain / 2)), -limit, limit), d, out + x);
            }
        }
    }
}

/// Reads pixels between the whole ones. With their channels side by side, that takes four loads and no gathers.
class Sampler {
public:
    Sampler(const Image& source, int count)
        : m_area(source.area()), m_pixels({0, m_area.y, 4 * roundUp(m_area.width, Image::margin), m_area.height}, 1),
          m_places({0, 0, count, 1}, 3), m_samples({0, 0, 4 * roundUp(count, Image::margin), 1}, 1)
    {
        const Floats d;
        for (int y = m_area.y; y < m_area.bottom(); ++y) {
            const std::array in = {source.row(0, y), source.row(1, y), source.row(2, y),
                                   source.row(source.channels() - 1, y)};
            float* out = m_pixels.row(0, y);
            for (size_t x = 0; x < size_t(m_area.width); x += hn::Lanes(d))
                hn::StoreInterleaved4(hn::LoadU(d, in[0] + x), hn::LoadU(d, in[1] + x), hn::LoadU(d, in[2] + x),
                                      hn::LoadU(d, in[3] + x), d, out + 4 * x);
        }
    }

    void sampleRow(const Image& shifts, float scale, int y, Image& result)
    {
        locate(shifts, scale, y);
        interpolate(m_pixels.at(0, 4 * (shifts.area().x - m_area.x), y));
        const Floats d;
        const float* samples = m_samples.row(0, 0);
        const std::array out = {result.row(0, y), result.row(1, y), result.row(2, y)};
        float* last = result.channels() > 3 ? result.row(3, y) : m_places.row(0, 0);
        for (size_t x = 0; x < size_t(shifts.area().width); x += hn::Lanes(d)) {
            Vector first, second, third, fourth;
            hn::LoadInterleaved4(d, samples + 4 * x, first, second, third, fourth);
            hn::StoreU(first, d, out[0] + x);
            hn::StoreU(second, d, out[1] + x);
            hn::StoreU(third, d, out[2] + x);
            hn::StoreU(fourth, d, last + x);
        }
    }

private:
    void locate(const Image& shifts, float scale, int y)
    {
        const Floats d;
        const float limit = float(shifts.area().x - m_area.x) - 1e-3F;
        const Vector stride = all(float(m_pixels.stride()));
        const std::array in = {shifts.row(0, y), shifts.row(1, y)};
        const std::array out = {m_places.row(0, 0), m_places.row(1, 0), m_places.row(2, 0)};
        for (size_t x = 0; x < size_t(shifts.area().width); x += hn::Lanes(d)) {
            const Vector right = clampTo(d, hn::Mul(hn::LoadU(d, in[0] + x), all(scale)), -limit, limit);
            const Vector down = clampTo(d, hn::Mul(hn::LoadU(d, in[1] + x), all(scale)), -limit, limit);
            const Vector offset = hn::MulAdd(hn::Floor(down), stride, hn::Mul(hn::Floor(right), all(4)));
            hn::StoreU(hn::IfThenElseZero(hn::Eq(offset, offset), offset), d, out[0] + x); // NaN is no index
            hn::StoreU(hn::Sub(right, hn::Floor(right)), d, out[1] + x);
            hn::StoreU(hn::Sub(down, hn::Floor(down)), d, out[2] + x);
        }
    }

    void interpolate(const float* pixel)
    {
        const hn::CappedTag<float, 4> d;
        const ptrdiff_t stride = m_pixels.stride();
        const std::array<const float*, 3> places = {m_places.row(0, 0), m_places.row(1, 0), m_places.row(2, 0)};
        float* out = m_samples.row(0, 0);
        for (int x = 0, count = m_places.area().width; x < count; ++x, pixel += 4, out += 4) {
            const auto right = hn::Set(d, places[1][x]);
            const auto down = hn::Set(d, places[2][x]);
            for (size_t c = 0; c < 4; c += hn::Lanes(d)) {
                const float* at = pixel + ptrdiff_t(places[0][x]) + c;
                const auto upper = between(hn::Load(d, at), hn::Load(d, at + 4), right);
                const auto lower = between(hn::Load(d, at + stride), hn::Load(d, at + stride + 4), right);
                hn::Store(between(upper, lower, down), d, out + c);
            }
        }
    }

    Rect m_area;
    Image m_pixels;
    Image m_places; ///< for one row: the offset of the pixel above and to the left, and the way on from there
    Image m_samples;
};

void sampleAll(const Image& source, const Image& shifts, float scale, Image& result)
{
    const Rect area = shifts.area();
    Sampler sampler(source, area.width);
    for (int y = area.y; y < area.bottom(); ++y)
        sampler.sampleRow(shifts, scale, y, result);
}

} // namespace gouache::cartoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::cartoon {

HWY_EXPORT(fillEdges);
HWY_EXPORT(fillShifts);
HWY_EXPORT(sampleAll);

int Warp::reach() const
{
    return strength > 0 ? std::max(gaussianReach(radius) + 2, int(longestShift()) + 1) : 0;
}

Image warpShifts(const Warp& warp, const Image& lightness, Size picture, Rect area)
{
    const Rect wide = area.grown(gaussianReach(warp.radius) + 1);
    Image edges = Image(wide, 1).cropped(wide.within(picture));
    HWY_DYNAMIC_DISPATCH(fillEdges)(lightness, edges);
    Image blurred = gaussianBlur(edges, warp.radius, area.grown(1));
    blurred.replicateAround(area.grown(1).within(picture));

    Image shifts(area, 2);
    const double gain = warp.strength * std::pow(warp.radius / 1.5, 3);
    HWY_DYNAMIC_DISPATCH(fillShifts)(blurred, float(gain), float(warp.longestShift()), shifts);
    return shifts;
}

Image warped(const Image& source, const Image& shifts, float scale)
{
    Image result(shifts.area(), source.channels());
    HWY_DYNAMIC_DISPATCH(sampleAll)(source, shifts, scale, result);
    return result;
}

} // namespace gouache::cartoon
#endif
