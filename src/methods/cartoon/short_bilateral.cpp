#include "methods/cartoon/short_bilateral.h"

#include "core/memory.h"

#include <cmath>
#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/cartoon/short_bilateral.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/powers-inl.h"

// A pixel moves by its neighbours' weighted differences from it, over their weight. Two pixels pull each other equally,
// so each pair is weighed once.
HWY_BEFORE_NAMESPACE();
namespace gouache::cartoon::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;
using Shorts = hn::ScalableTag<int16_t>;
using ShortVector = hn::Vec<Shorts>;
using Floats = hn::ScalableTag<float>;
using Narrow = hn::Rebind<int16_t, Floats>;
using Rows = ShortBilateral::Rows;
using Weights = ShortBilateral::Weights;

/// Steps in a unit of Lab. No two colours then differ by more than 16 bits hold.
constexpr float perUnit = 150;
constexpr float one = 32767;

struct Colour {
    ShortVector l, a, b;

    static HWY_INLINE Colour load(const int16_t* at, ptrdiff_t step)
    {
        const Shorts d;
        return {hn::LoadU(d, at), hn::LoadU(d, at + step), hn::LoadU(d, at + 2 * step)};
    }
    HWY_INLINE void store(int16_t* at, ptrdiff_t step) const
    {
        const Shorts d;
        hn::StoreU(l, d, at);
        hn::StoreU(a, d, at + step);
        hn::StoreU(b, d, at + 2 * step);
    }
    HWY_INLINE Colour plus(const Colour& other) const
    {
        return {hn::Add(l, other.l), hn::Add(a, other.a), hn::Add(b, other.b)};
    }
    HWY_INLINE Colour minus(const Colour& other) const
    {
        return {hn::Sub(l, other.l), hn::Sub(a, other.a), hn::Sub(b, other.b)};
    }
    HWY_INLINE Colour times(ShortVector share) const
    {
        return {hn::MulFixedPoint15(l, share), hn::MulFixedPoint15(a, share), hn::MulFixedPoint15(b, share)};
    }
};

struct Pull {
    Colour change;
    ShortVector weight;

    static HWY_INLINE Pull load(const int16_t* at, ptrdiff_t step)
    {
        return {Colour::load(at, step), hn::LoadU(Shorts(), at + 3 * step)};
    }
    HWY_INLINE void store(int16_t* at, ptrdiff_t step) const
    {
        change.store(at, step);
        hn::StoreU(weight, Shorts(), at + 3 * step);
    }
    HWY_INLINE Pull with(const Pull& other) const { return {change.plus(other.change), hn::Add(weight, other.weight)}; }
    HWY_INLINE Pull withOpposite(const Pull& other) const
    {
        return {change.minus(other.change), hn::Add(weight, other.weight)};
    }
};

/// The likeness of colours is (1 - squared / furthest)^16, which is within 0.01 of the Gaussian.
class Likeness {
public:
    HWY_INLINE explicit Likeness(const Weights& weights)
        : m_furthest(hn::Set(Unsigned(), weights.furthest)),
          m_scale(hn::Set(Shorts(), int16_t(int(one) / weights.furthest)))
    {
    }

    HWY_INLINE Pull pull(const Colour& own, const Colour& other, int16_t nearness) const
    {
        const Colour change = other.minus(own);
        const auto squared = [](ShortVector v) HWY_ATTR { return hn::MulFixedPoint15(v, v); };
        const auto lightAndA = hn::BitCast(Unsigned(), hn::Add(squared(change.l), squared(change.a)));
        const auto left =
            hn::SaturatedSub(hn::SaturatedSub(m_furthest, lightAndA), hn::BitCast(Unsigned(), squared(change.b)));
        const ShortVector root = squared(squared(hn::Mul(hn::BitCast(Shorts(), left), m_scale)));
        const ShortVector weight = hn::MulFixedPoint15(squared(squared(root)), hn::Set(Shorts(), nearness));
        return {change.times(weight), weight};
    }

private:
    using Unsigned = hn::RebindToUnsigned<Shorts>;
    hn::Vec<Unsigned> m_furthest;
    ShortVector m_scale;
};

/// Turns a row of summed pulls, which leave out the pixel's own weight, into the mean.
void settle(const int16_t* own, ptrdiff_t ownStep, int16_t* sums, ptrdiff_t step, int16_t ownWeight, size_t count,
            int16_t* mean, ptrdiff_t meanStep)
{
    // The weight is at least a sixteenth, so a sixteenth of its inverse is below 1.
    const Floats wide;
    int16_t* weights = sums + 3 * step;
    for (size_t x = 0; x < count; x += hn::Lanes(wide)) {
        const auto weight =
            hn::ConvertTo(wide, hn::PromoteTo(hn::RebindToSigned<Floats>(), hn::LoadU(Narrow(), weights + x)));
        const auto inverse = hn::Div(hn::Set(wide, one * one / 16), hn::Add(weight, hn::Set(wide, ownWeight)));
        hn::StoreU(hn::DemoteTo(Narrow(), hn::NearestInt(inverse)), Narrow(), weights + x);
    }
    for (size_t x = 0; x < count; x += hn::Lanes(Shorts())) {
        const auto [change, inverse] = Pull::load(sums + x, step);
        const Colour large{hn::ShiftLeft<4>(change.l), hn::ShiftLeft<4>(change.a), hn::ShiftLeft<4>(change.b)};
        Colour::load(own + x, ownStep).plus(large.times(inverse)).store(mean + x, meanStep);
    }
}

/// `early` starts `reach` pixels before the row.
void meanAlongX(const Weights& weights, const int16_t* early, ptrdiff_t step, const Rows& pulls, int count,
                int16_t* mean)
{
    const Likeness likeness(weights);
    const int16_t* nearness = weights.nearness.data();
    const ptrdiff_t reach = std::ssize(weights.nearness) - 1, stride = pulls.stride;
    const auto lanes = ptrdiff_t(hn::Lanes(Shorts()));
    const ShortVector zero = hn::Zero(Shorts());
    int16_t* sums = pulls[0];
    for (ptrdiff_t x = 0; x < count + reach; x += lanes) {
        const Colour own = Colour::load(early + x, step);
        Pull sum{{zero, zero, zero}, zero};
        for (ptrdiff_t k = 1; k <= reach; ++k) {
            const Pull pull = likeness.pull(own, Colour::load(early + x + k, step), nearness[k]);
            pull.store(sums + k * stride + x, step);
            sum = sum.with(pull);
        }
        sum.store(sums + x, step);
    }
    for (ptrdiff_t x = 0; x < count; x += lanes) {
        Pull sum = Pull::load(sums + reach + x, step);
        for (ptrdiff_t k = 1; k <= reach; ++k)
            sum = sum.withOpposite(Pull::load(sums + k * stride + reach - k + x, step));
        sum.store(sums + x, step);
    }
    settle(early + reach, step, sums, step, nearness[0], count, mean, step);
}

/// Both lists start with the row itself, and go on downwards. Its sums are left at 0. `mean` may be null.
void meanAlongY(const Weights& weights, int16_t* const* rows, int16_t* const* sums, ptrdiff_t step, int count,
                int16_t* mean)
{
    const Likeness likeness(weights);
    const int16_t* nearness = weights.nearness.data();
    const size_t reach = weights.nearness.size() - 1;
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(Shorts())) {
        const Colour own = Colour::load(rows[0] + x, step);
        Pull sum = Pull::load(sums[0] + x, step);
        for (size_t k = 1; k <= reach; ++k) {
            const Pull pull = likeness.pull(own, Colour::load(rows[k] + x, step), nearness[k]);
            int16_t* below = sums[k] + x;
            Pull::load(below, step).withOpposite(pull).store(below, step);
            sum = sum.with(pull);
        }
        sum.store(sums[0] + x, step);
    }
    if (mean != nullptr)
        settle(rows[0], step, sums[0], step, nearness[0], count, mean, step);
    std::fill_n(sums[0], 4 * step, 0);
}

void shorten(const float* in, size_t count, int16_t* out)
{
    const Floats d;
    for (size_t x = 0; x < count; x += hn::Lanes(d)) {
        const auto value = hn::IfThenElseZero(hn::FirstN(d, std::min(count - x, hn::Lanes(d))), hn::LoadU(d, in + x));
        hn::StoreU(hn::DemoteTo(Narrow(), hn::NearestInt(hn::Mul(clampTo(d, value, -109, 109), hn::Set(d, perUnit)))),
                   Narrow(), out + x);
    }
}

void lengthen(const int16_t* in, size_t count, float* out)
{
    const Floats d;
    for (size_t x = 0; x < count; x += hn::Lanes(d)) {
        const auto steps = hn::ConvertTo(d, hn::PromoteTo(hn::RebindToSigned<Floats>(), hn::LoadU(Narrow(), in + x)));
        hn::StoreU(hn::Mul(steps, hn::Set(d, 1 / perUnit)), d, out + x);
    }
}

} // namespace gouache::cartoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::cartoon {

HWY_EXPORT(meanAlongX);
HWY_EXPORT(meanAlongY);
HWY_EXPORT(shorten);
HWY_EXPORT(lengthen);

namespace {

ShortBilateral::Weights shortWeights(const Blur& blur)
{
    using HWY_NAMESPACE::one;
    using HWY_NAMESPACE::perUnit;
    std::vector<double> bell;
    for (int k = 0; k <= blur.reach(); ++k)
        bell.push_back(std::exp(-k * k / (2 * blur.radius * blur.radius)));
    const double total = 2 * std::accumulate(bell.begin(), bell.end(), 0.0) - 1;
    ShortBilateral::Weights weights;
    for (const double height : bell)
        weights.nearness.push_back(int16_t(one * height / total));
    const double furthest = 16.7 * 2 * blur.contrast * blur.contrast * perUnit * perUnit / one;
    // A whole multiple of it comes nearly to 1. The pixel's own weight falls as short as its neighbours' do.
    const double multiple = std::round(one / furthest);
    weights.furthest = uint16_t(one / multiple);
    weights.nearness[0] = int16_t(weights.nearness[0] * std::pow(weights.furthest * multiple / (one + 1), 16));
    return weights;
}

} // namespace

ShortBilateral::Rows::Rows(int width, int count, int channels)
    : step((roundUp(width, 32) + 32) | 32), stride(channels * step), samples(allocate<int16_t>(count * stride))
{
    std::fill_n(samples.get(), count * stride, 0);
}

ShortBilateral::ShortBilateral(const Blur& blur, const Image& lab, Size picture)
    : m_reach(blur.reach()), m_picture(picture), m_area(lab.area()), m_weights(shortWeights(blur)),
      m_lab(m_area.width, m_area.height, 3), m_recent(m_area.width, m_reach + 1, 3),
      m_pulls(m_area.width, m_reach + 1, 4), m_sums(m_area.width, m_reach + 1, 4)
{
    const Rect inside = m_area.within(picture);
    for (int y = inside.y; y < inside.bottom(); ++y)
        for (int c = 0; c < 3; ++c)
            HWY_DYNAMIC_DISPATCH(shorten)
    (lab.at(c, inside.x, y), inside.width, m_lab[y - m_area.y] + c * m_lab.step + (inside.x - m_area.x));
}

void ShortBilateral::passAlongX(Rect area, int y, int16_t* mean)
{
    int16_t* early = m_lab[y - m_area.y] + (area.x - m_reach - m_area.x);
    const int before = std::max(0, m_reach - area.x);
    const int after = std::max(0, area.right() + m_reach - m_picture.width);
    for (int c = 0; c < 3; ++c) {
        int16_t* first = early + c * m_lab.step;
        int16_t* beyond = first + (area.width + 2 * m_reach - after);
        std::fill_n(first, before, first[before]);
        std::fill_n(beyond, after, beyond[-1]);
    }
    HWY_DYNAMIC_DISPATCH(meanAlongX)(m_weights, early, m_lab.step, m_pulls, area.width, mean);
}

void ShortBilateral::iterate(Rect area, const Stop& stop)
{
    std::vector<int16_t*> rows, sums;
    for (int i = 0; i <= m_reach; ++i) {
        rows.push_back(m_recent[i]);
        sums.push_back(m_sums[i]);
    }
    std::fill(m_sums[0], m_sums[m_reach + 1], 0);
    for (int y = area.y - 2 * m_reach; y < area.bottom(); ++y) {
        stop.throwIfRequested();
        std::rotate(rows.begin(), rows.begin() + 1, rows.end());
        std::rotate(sums.begin(), sums.begin() + 1, sums.end());
        passAlongX(area, std::clamp(y + m_reach, 0, m_picture.height - 1), rows.back());
        int16_t* mean = y < area.y ? nullptr : m_lab[y - m_area.y] + (area.x - m_area.x);
        if (y >= area.y - m_reach)
            HWY_DYNAMIC_DISPATCH(meanAlongY)(m_weights, rows.data(), sums.data(), m_lab.step, area.width, mean);
    }
}

void ShortBilateral::writeTo(Image lab) const
{
    const Rect area = lab.area();
    for (int y = area.y; y < area.bottom(); ++y)
        for (int c = 0; c < lab.channels(); ++c)
            HWY_DYNAMIC_DISPATCH(lengthen)
    (m_lab[y - m_area.y] + c * m_lab.step + (area.x - m_area.x), area.width, lab.row(c, y));
}

} // namespace gouache::cartoon
#endif
