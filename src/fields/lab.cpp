#include "fields/lab.h"

#include "core/rows.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fields/lab.cpp"
#include <hwy/foreach_target.h>

#include "fields/lab-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::HWY_NAMESPACE {
using namespace cielab::HWY_NAMESPACE;

void convertAll(const Image& rgb, Image& lab)
{
    const Floats d;
    const Rect area = rgb.area();
    const ptrdiff_t inStep = channelStep(rgb);
    const ptrdiff_t outStep = channelStep(lab);
    for (int y = area.y; y < area.bottom(); ++y) {
        const float* in = rgb.row(0, y);
        float* out = lab.at(0, area.x, y);
        // Two short chains of operations overlap better than a long one.
        for (int c = 0; c < 3; ++c)
            for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d))
                hn::StoreU(decoded(hn::LoadU(d, in + c * inStep + x)), d, out + c * outStep + x);
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d))
            labOf(Triple::load(out + x, outStep)).store(out + x, outStep);
    }
}

} // namespace gouache::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache {

HWY_EXPORT(convertAll);

void convertToLab(const Image& rgb, Image& lab)
{
    HWY_DYNAMIC_DISPATCH(convertAll)(rgb, lab);
}

} // namespace gouache
#endif
