#include "methods/cartoon/colour.h"

#include "core/rows.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/cartoon/colour.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "fields/lab-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::cartoon::HWY_NAMESPACE {
using namespace cielab::HWY_NAMESPACE;

/// The squared difference across two pixels, summed over both axes and all channels.
HWY_INLINE Vector edgeEnergy(const Image& lab, int x, int y)
{
    const float* at = lab.at(0, x, y);
    const ptrdiff_t step = channelStep(lab);
    const Triple alongX = Triple::load(at + 1, step) - Triple::load(at - 1, step);
    const Triple alongY = Triple::load(at + lab.stride(), step) - Triple::load(at - lab.stride(), step);
    return hn::Add(alongX.squaredLength(), alongY.squaredLength());
}

void fitAll(const Image& smoothed, const Image& photo, float contrast, Image& offset, Image& gain)
{
    const Floats d;
    const Rect area = offset.area();
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); x += int(hn::Lanes(d))) {
            const Vector kept = edgeEnergy(smoothed, x, y);
            const Vector before = hn::Max(kept, edgeEnergy(photo, x, y));
            const Vector share = hn::Div(kept, hn::Add(before, all(4 * contrast * contrast)));
            hn::StoreU(share, d, gain.at(0, x, y));
            Triple::load(smoothed.at(0, x, y), channelStep(smoothed))
                .plus(hn::Neg(share), Triple::load(photo.at(0, x, y), channelStep(photo)))
                .store(offset.at(0, x, y), channelStep(offset));
        }
    }
}

void addAll(const Image& photo, const Image& gain, Image& offset)
{
    const Floats d;
    const Rect area = offset.area();
    const ptrdiff_t photoStep = channelStep(photo);
    const ptrdiff_t step = channelStep(offset);
    for (int y = area.y; y < area.bottom(); ++y) {
        const float* detail = photo.at(0, area.x, y);
        const float* share = gain.at(0, area.x, y);
        float* out = offset.row(0, y);
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d))
            Triple::load(out + x, step)
                .plus(hn::LoadU(d, share + x), Triple::load(detail + x, photoStep))
                .store(out + x, step);
    }
}

} // namespace gouache::cartoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::cartoon {

HWY_EXPORT(fitAll);
HWY_EXPORT(addAll);

void fitToPhoto(const Image& smoothed, const Image& photo, float contrast, Image offset, Image gain)
{
    HWY_DYNAMIC_DISPATCH(fitAll)(smoothed, photo, contrast, offset, gain);
}

void addPhoto(const Image& photo, const Image& gain, Image offset)
{
    HWY_DYNAMIC_DISPATCH(addAll)(photo, gain, offset);
}

} // namespace gouache::cartoon
#endif
