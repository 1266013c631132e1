#include "methods/brush/settings.h"

#include "fields/ramps.h"
#include "methods/brush/parameters.h"

#include <bit>
#include <numbers>

namespace gouache::brush {

namespace p = parameter;

float Brush::smallness() const
{
    return saturate(std::log(9 / radius) / 2);
}

int Brush::step() const
{
    constexpr float leastRadiusInSteps = 2.8F;
    return int(std::bit_floor(std::max(1U, unsigned(radius / leastRadiusInSteps))));
}

Manner::Manner(const Values& values)
    : key(values.key(p::size, p::finest, p::salientFinest, p::detail, p::length, p::angle, p::looseness, p::steadiness,
                     p::likeness, p::skin, p::subtlety, p::seed)),
      size(float(values[p::size])), finest(std::min(size, float(values[p::finest]))),
      salientFinest(std::min(finest, float(values[p::salientFinest]))), detail(float(values[p::detail])),
      length(float(values[p::length])), angle(float(-values[p::angle] * std::numbers::pi / 180)),
      looseness(float(values[p::looseness])), steadiness(float(values[p::steadiness])),
      likeness(float(values[p::likeness])), skin(float(values[p::skin])), subtlety(float(values[p::subtlety])),
      seed(uint32_t(values.integer(p::seed)))
{
}

std::vector<Brush> Manner::brushes() const
{
    constexpr float largestRatio = 1.85F;
    const int last = int(std::ceil(std::log(size / salientFinest) / std::log(largestRatio)));
    std::vector<Brush> all;
    for (int index = 0; index <= last; ++index)
        all.push_back({index, size / 2 * std::pow(salientFinest / size, float(index) / float(std::max(last, 1)))});
    return all;
}

float Manner::stretch(const Brush& brush)
{
    return 2.5F * smoothstep(14, 1, brush.radius);
}

float Manner::exactness(const Brush& brush) const
{
    return likeness * smoothstep(5, 1.2F, brush.radius);
}

float Manner::reluctance(float contrast) const
{
    constexpr float usualContrast = 11;
    return std::exp2(2.5F - 4 * detail) * std::pow(std::clamp(contrast / usualContrast, 0.55F, 1.2F), 1.5F * subtlety);
}

Paint::Paint(const Values& values)
    : key(values.key(p::variation, p::bristles, p::dryness, p::tidiness, p::shadows, p::blending, p::relief, p::weave,
                     p::ground, p::margin, p::progress, p::seed)),
      variation(float(values[p::variation])), bristles(float(values[p::bristles])), dryness(float(values[p::dryness])),
      tidiness(float(values[p::tidiness])), blending(float(values[p::blending])), relief(float(values[p::relief])),
      weave(float(values[p::weave])), shadows(float(values[p::shadows])), ground(float(values[p::ground])),
      margin(float(values[p::margin])), seed(uint32_t(values.integer(p::seed)))
{
    constexpr double washSteps = 5;
    washed = saturate(float(values[p::progress] / washSteps));
    laid = saturate(float((values[p::progress] - washSteps) / (p::progress.limits.high - washSteps)));
}

} // namespace gouache::brush
