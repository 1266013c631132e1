#include "methods/kuwahara/settings.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/kuwahara/shapes.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/powers-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::kuwahara::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;

/// atan(y / x) as a share of a right angle, for x and y that are not negative.
HWY_INLINE Vector quarterTurns(Floats d, Vector y, Vector x)
{
    const Vector ratio = hn::Div(hn::Min(x, y), hn::Max(hn::Max(x, y), hn::Set(d, 1e-20F)));
    const Vector series = polynomial(d, hn::Mul(ratio, ratio), -0.0248237F, 0.0931226F, -0.2044707F, 0.6361200F);
    const Vector turns = hn::Mul(ratio, series);
    return hn::IfThenElse(hn::Gt(y, x), hn::Sub(hn::Set(d, 1.0F), turns), turns);
}

void fillShapes(const Image& tensor, float step, Image& shapes)
{
    const Floats d;
    const Rect area = shapes.area();
    // Gives flat colour a disc.
    const Vector flat = hn::Set(d, 64 * 1e-4F);
    const Vector zero = hn::Zero(d);
    const auto nearest = [&](Vector share, float count) HWY_ATTR {
        return hn::Mul(hn::Round(hn::Mul(share, hn::Set(d, (count - 1) / step))), hn::Set(d, step));
    };
    for (int y = area.y; y < area.bottom(); ++y) {
        const std::array in = {tensor.row(0, y), tensor.row(1, y), tensor.row(2, y)};
        float* out = shapes.row(0, y);
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
            const Vector upright = hn::LoadU(d, in[0] + x);
            const Vector slanted = hn::LoadU(d, in[1] + x);
            const Vector energy = hn::Add(hn::Max(hn::LoadU(d, in[2] + x), zero), flat);
            const Vector directed = hn::Sqrt(hn::MulAdd(upright, upright, hn::Mul(slanted, slanted)));
            const Vector share = hn::Min(hn::Div(directed, energy), hn::Set(d, 1.0F));
            const Vector stretch = nearest(share, stretchCount);
            const Vector turns = quarterTurns(d, hn::Abs(slanted), hn::Abs(upright));
            const Vector angle = nearest(turns, angleCount);
            const Vector mirror = hn::Add(hn::IfThenElseZero(hn::Gt(upright, zero), hn::Set(d, 1.0F)),
                                          hn::IfThenElseZero(hn::Gt(slanted, zero), hn::Set(d, 2.0F)));
            const Vector slot = hn::MulAdd(stretch, hn::Set(d, angleCount), angle);
            const Vector shape = hn::MulAdd(slot, hn::Set(d, mirrorCount), mirror);
            hn::StoreU(hn::IfThenElseZero(hn::Ge(shape, zero), shape), d, out + x); // NaN must not become an index
        }
    }
}

} // namespace gouache::kuwahara::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::kuwahara {

HWY_EXPORT(fillShapes);

Image kernelShapes(const Image& tensor, int step)
{
    Image shapes(tensor.area(), 1);
    HWY_DYNAMIC_DISPATCH(fillShapes)(tensor, float(step), shapes);
    return shapes;
}

} // namespace gouache::kuwahara
#endif
