#include "methods/cartoon/bilateral_rows.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/cartoon/bilateral_rows.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "fields/lab-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::cartoon::HWY_NAMESPACE {
using namespace cielab::HWY_NAMESPACE;

/// The likeness of equal colours.
constexpr float fullLikeness = 1.5F;

/// fullLikeness * 2^(rate * squared) within 0.4%, for a rate below 0, and exact at 0. Weights need no more.
HWY_INLINE Vector roughBell(Vector squared, Vector rate)
{
    const Floats d;
    const hn::RebindToSigned<Floats> bits;
    // From 512 to 1024 a float is a fixed-point number. Shifted, its whole part becomes an exponent and its fraction
    // a mantissa m, for which 1 + m^2 / 2 corrects.
    constexpr float zero = 512 + 127;
    const Vector fixed = hn::MulAdd(squared, rate, all(zero));
    const auto least = hn::BitCast(bits, all(zero - 30));
    const Vector power = hn::BitCast(d, hn::ShiftLeft<9>(hn::Max(hn::BitCast(bits, fixed), least)));
    const Vector fraction = hn::BitCast(d, hn::Set(bits, 0x007FFFFF));
    return hn::MulAdd(power, hn::OrAnd(all(0.5F), power, fraction), hn::AndNot(fraction, power));
}

/// Weighs neighbours in order of distance where each pixel has a blur of its own.
class VaryingWeights {
public:
    HWY_INLINE VaryingWeights(const float* spread, ptrdiff_t step)
        : m_ratio(hn::LoadU(Floats(), spread)), m_growth(hn::Mul(m_ratio, m_ratio)),
          m_least(hn::Mul(hn::LoadU(Floats(), spread + step), all(fullLikeness))),
          m_rest(hn::Sub(all(1), hn::LoadU(Floats(), spread + step)))
    {
    }

    /// The nearness at distance k is that at 1 to the power of k^2.
    HWY_INLINE Vector next(Vector likeness)
    {
        m_least = hn::Mul(m_least, m_ratio);
        m_rest = hn::Mul(m_rest, m_ratio);
        m_ratio = hn::Mul(m_ratio, m_growth);
        return hn::MulAdd(likeness, m_rest, m_least);
    }

private:
    Vector m_ratio, m_growth, m_least, m_rest;
};

/// Where all pixels have the same blur, the nearness is stored as a part of the likeness.
struct EvenWeights {
    HWY_INLINE EvenWeights(const float*, ptrdiff_t) {}
    HWY_INLINE static Vector next(Vector likeness) { return likeness; }
};

template <class Weights>
void sumAhead(const BilateralRow row, const float* lab, float contrast)
{
    const Floats d;
    constexpr bool even = std::is_same_v<Weights, EvenWeights>;
    const Vector rate = all(-std::numbers::log2e_v<float> / (2 * contrast * contrast));
    for (size_t x = 0; x < size_t(row.count); x += hn::Lanes(d)) {
        const Triple centre = Triple::load(lab + x, row.channelStep);
        Weights weights(even ? nullptr : row.spread + x, row.spreadStep);
        Triple sum = centre.times(all(fullLikeness));
        Vector total = all(fullLikeness);
        for (const Neighbours& neighbours : row.neighbours) {
            const Triple other = Triple::load(neighbours.lab + x, row.channelStep);
            Vector likeness = roughBell((other - centre).squaredLength(), rate);
            if constexpr (even)
                likeness = hn::Mul(likeness, all(neighbours.nearness));
            hn::StoreU(likeness, d, neighbours.likeness + x);
            const Vector weight = weights.next(likeness);
            sum = sum.plus(weight, other);
            total = hn::Add(total, weight);
        }
        sum.store(row.sums + x, row.sumsStep);
        hn::StoreU(total, d, row.sums + 3 * row.sumsStep + x);
    }
}

template <class Weights>
void sumBehind(const BilateralRow row, float* mean, ptrdiff_t meanStep)
{
    const Floats d;
    for (size_t x = 0; x < size_t(row.count); x += hn::Lanes(d)) {
        Weights weights(std::is_same_v<Weights, EvenWeights> ? nullptr : row.spread + x, row.spreadStep);
        Triple sum = Triple::load(row.sums + x, row.sumsStep);
        Vector total = hn::LoadU(d, row.sums + 3 * row.sumsStep + x);
        for (const Neighbours& neighbours : row.neighbours) {
            const Vector weight = weights.next(hn::LoadU(d, neighbours.likeness + x));
            sum = sum.plus(weight, Triple::load(neighbours.lab + x, row.channelStep));
            total = hn::Add(total, weight);
        }
        sum.times(hn::Div(all(1), total)).store(mean + x, meanStep);
    }
}

void ahead(const BilateralRow& row, const float* lab, float contrast)
{
    (row.spread != nullptr ? sumAhead<VaryingWeights> : sumAhead<EvenWeights>)(row, lab, contrast);
}

void behind(const BilateralRow& row, float* mean, ptrdiff_t meanStep)
{
    (row.spread != nullptr ? sumBehind<VaryingWeights> : sumBehind<EvenWeights>)(row, mean, meanStep);
}

void spreadRow(const float* salience, const SpreadRule& rule, int count, float* spread, ptrdiff_t spreadStep)
{
    const Floats d;
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(d)) {
        const Vector share = salience != nullptr ? hn::LoadU(d, salience + x) : hn::Zero(d);
        const Vector sigma = between(all(rule.radius), all(rule.radius * rule.salientScale), share);
        const Vector exponent = hn::Div(all(-std::numbers::log2e_v<float> / 2), hn::Mul(sigma, sigma));
        const Vector blur = hn::NegMulAdd(share, all(rule.backgroundBlur), all(rule.backgroundBlur));
        hn::StoreU(twoToThe(d, exponent), d, spread + x);
        hn::StoreU(hn::Mul(blur, blur), d, spread + spreadStep + x);
    }
}

} // namespace gouache::cartoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::cartoon {

HWY_EXPORT(ahead);
HWY_EXPORT(behind);
HWY_EXPORT(spreadRow);

void addAhead(const BilateralRow& row, const float* lab, float contrast)
{
    HWY_DYNAMIC_DISPATCH(ahead)(row, lab, contrast);
}

void addBehind(const BilateralRow& row, float* mean, ptrdiff_t meanStep)
{
    HWY_DYNAMIC_DISPATCH(behind)(row, mean, meanStep);
}

void writeSpread(const float* salience, const SpreadRule& rule, int count, float* spread, ptrdiff_t spreadStep)
{
    HWY_DYNAMIC_DISPATCH(spreadRow)(salience, rule, count, spread, spreadStep);
}

} // namespace gouache::cartoon
#endif
