#include "methods/kuwahara/sparse_rows.h"

#include "core/rows.h"
#include "methods/kuwahara/kernel_bank.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/kuwahara/sparse_rows.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/powers-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::kuwahara::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;

void blurMoments(const Image& colour, Rect area, float blur, float* moments, ptrdiff_t stride)
{
    const Floats d;
    const Vector grey = hn::Set(d, midGrey);
    const Vector given = hn::Set(d, blur);
    const Vector kept = hn::Set(d, 1 - 2 * blur);
    const auto blurred = [&](Vector before, Vector own, Vector after)
                             HWY_ATTR { return hn::MulAdd(given, hn::Add(before, after), hn::Mul(kept, own)); };
    Image line({-1, 0, area.width + 2, 1}, momentCount);
    const ptrdiff_t down = colour.stride();
    const ptrdiff_t inStep = channelStep(colour);
    const ptrdiff_t lineStep = channelStep(line);
    float* out = line.row(0, 0);
    for (int y = area.y; y < area.bottom(); ++y, moments += stride) {
        const float* in = colour.at(0, area.x - 1, y);
        for (size_t x = 0; x < size_t(area.width) + 2; x += hn::Lanes(d)) {
            Vector squares = hn::Zero(d);
            HWY_UNROLL(3)
            for (int c = 0; c < 3; ++c) {
                const float* at = in + c * inStep + x;
                const Vector above = hn::Sub(hn::LoadU(d, at - down), grey);
                const Vector own = hn::Sub(hn::LoadU(d, at), grey);
                const Vector below = hn::Sub(hn::LoadU(d, at + down), grey);
                hn::Store(blurred(above, own, below), d, out + c * lineStep + x);
                squares = hn::MulAdd(given, hn::MulAdd(above, above, hn::Mul(below, below)),
                                     hn::MulAdd(hn::Mul(kept, own), own, squares));
            }
            hn::Store(squares, d, out + 3 * lineStep + x);
        }
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
            const auto across = [&](int moment) HWY_ATTR {
                const float* at = out + moment * lineStep + x;
                return blurred(hn::Load(d, at), hn::LoadU(d, at + 1), hn::LoadU(d, at + 2));
            };
            hn::StoreInterleaved4(across(0), across(1), across(2), across(3), d, moments + momentCount * x);
        }
    }
}

size_t bridgeRow(const Gaps gaps, float* colour, ptrdiff_t channelStep, int32_t* bent)
{
    const Floats d;
    const hn::RebindToSigned<Floats> whole;
    const Vector limit = hn::Set(d, gaps.sharpestBend * gaps.sharpestBend);
    size_t found = 0;
    for (int x = 0; x < gaps.count; x += int(hn::Lanes(d))) {
        Vector bend = hn::Zero(d);
        HWY_UNROLL(3)
        for (int c = 0; c < 3; ++c) {
            const float* at = gaps.before + c * gaps.channelStep + x;
            const Vector before = hn::LoadU(d, at);
            const Vector after = hn::LoadU(d, at + gaps.step);
            const Vector rise = hn::Sub(after, before);
            const Vector early = hn::Sub(rise, hn::Sub(before, hn::LoadU(d, at - gaps.step)));
            const Vector late = hn::Sub(hn::Sub(hn::LoadU(d, at + 2 * gaps.step), after), rise);
            bend = hn::MulAdd(early, early, hn::MulAdd(late, late, bend));
            const Vector middle = hn::MulAdd(rise, hn::Set(d, 0.5F), before);
            hn::StoreU(clampTo(d, hn::NegMulAdd(hn::Add(early, late), hn::Set(d, 1.0F / 16), middle), 0, 255), d,
                       colour + c * channelStep + x);
        }
        const auto sharp = hn::And(hn::Gt(bend, limit), hn::FirstN(d, std::min<size_t>(gaps.count - x, hn::Lanes(d))));
        if (!hn::AllFalse(d, sharp))
            found += hn::CompressStore(hn::Add(hn::Iota(whole, 0), hn::Set(whole, x)), hn::RebindMask(whole, sharp),
                                       whole, bent + found);
    }
    return found;
}

void alternateRows(const float* even, const float* odd, int count, float* both)
{
    const Floats d;
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(d))
        hn::StoreInterleaved2(hn::LoadU(d, even + x), hn::LoadU(d, odd + x), d, both + 2 * x);
}

} // namespace gouache::kuwahara::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::kuwahara {

HWY_EXPORT(blurMoments);
HWY_EXPORT(bridgeRow);
HWY_EXPORT(alternateRows);

void writeBlurredMoments(const Image& colour, Rect area, float blur, float* moments, ptrdiff_t stride)
{
    HWY_DYNAMIC_DISPATCH(blurMoments)(colour, area, blur, moments, stride);
}

std::span<const int32_t> bridgeGaps(const Gaps& gaps, float* colour, ptrdiff_t channelStep, std::span<int32_t> room)
{
    return room.first(HWY_DYNAMIC_DISPATCH(bridgeRow)(gaps, colour, channelStep, room.data()));
}

void alternate(const float* even, const float* odd, int count, float* both)
{
    HWY_DYNAMIC_DISPATCH(alternateRows)(even, odd, count, both);
}

} // namespace gouache::kuwahara
#endif
