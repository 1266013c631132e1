#include "fields/vector_rows.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fields/vector_rows.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "fields/noise-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::test::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;

std::vector<float> noiseRow(const std::vector<float>& x, const std::vector<float>& y, uint32_t key)
{
    const hn::ScalableTag<float> d;
    std::vector<float> out(x.size());
    for (size_t i = 0; i < out.size(); i += hn::Lanes(d))
        hn::StoreU(valueNoise(d, hn::LoadU(d, &x[i]), hn::LoadU(d, &y[i]), key), d, &out[i]);
    return out;
}

std::vector<float> smoothstepRow(float from, float to, const std::vector<float>& values)
{
    const hn::ScalableTag<float> d;
    std::vector<float> out(values.size());
    for (size_t i = 0; i < out.size(); i += hn::Lanes(d))
        hn::StoreU(smoothstep(d, from, to, hn::LoadU(d, &values[i])), d, &out[i]);
    return out;
}

} // namespace gouache::test::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::test {

HWY_EXPORT(noiseRow);
HWY_EXPORT(smoothstepRow);

std::vector<float> vectorNoise(const std::vector<float>& x, const std::vector<float>& y, uint32_t key)
{
    return HWY_DYNAMIC_DISPATCH(noiseRow)(x, y, key);
}

std::vector<float> vectorSmoothstep(float from, float to, const std::vector<float>& values)
{
    return HWY_DYNAMIC_DISPATCH(smoothstepRow)(from, to, values);
}

} // namespace gouache::test
#endif
