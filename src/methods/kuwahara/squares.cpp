#include "methods/kuwahara/squares.h"

#include "core/memory.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/kuwahara/squares.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/powers-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::kuwahara::HWY_NAMESPACE {
using namespace gouache::HWY_NAMESPACE;
using Doubles = hn::CappedTag<double, momentCount>;
using Floats = hn::Rebind<float, Doubles>;
using Vector = hn::Vec<Doubles>;

/// The moments summed over all pixels above and to the left of each corner, which makes every size of square
/// cost the same. Floats would lose the variance in such large sums.
class SummedMoments {
public:
    SummedMoments(const Image& colour, Rect area)
        : m_area(area), m_stride(ptrdiff_t(momentCount) * (area.width + 1)),
          m_sums(allocate<double>(m_stride * (area.height + 1)))
    {
        const Doubles d;
        Image line = momentRows(area.width, 0, 1);
        const float* moments = line.row(0, 0);
        std::fill_n(m_sums.get(), m_stride, 0.0);
        for (int y = area.y; y < area.bottom(); ++y) {
            writeMoments(colour, {area.x, y, area.width, 1}, line.row(0, 0), 0);
            double* sums = at(area.x, y + 1);
            const double* above = at(area.x, y);
            for (size_t m = 0; m < momentCount; m += hn::Lanes(d)) {
                Vector alongRow = hn::Zero(d);
                hn::Store(alongRow, d, sums + m);
                for (size_t i = m + momentCount; i < size_t(m_stride); i += momentCount) {
                    alongRow = hn::Add(alongRow, hn::PromoteTo(d, hn::Load(Floats(), moments + i - momentCount)));
                    hn::Store(hn::Add(alongRow, hn::Load(d, above + i)), d, sums + i);
                }
            }
        }
    }

    /// The top left corner of a pixel.
    double* at(int x, int y) const
    {
        return m_sums.get() + (y - m_area.y) * m_stride + ptrdiff_t(x - m_area.x) * momentCount;
    }
    ptrdiff_t stride() const { return m_stride; }

private:
    Rect m_area;
    ptrdiff_t m_stride;
    std::shared_ptr<double[]> m_sums;
};

/// The mean of the square that starts at `corner` and runs `side` plus `fraction` steps each way.
HWY_INLINE Vector squareMean(const double* corner, ptrdiff_t stepX, ptrdiff_t stepY, int side, Vector fraction,
                             Vector scale)
{
    const Doubles d;
    const auto alongX = [&](const double* start) HWY_ATTR {
        const double* end = start + side * stepX;
        return hn::Sub(between(hn::Load(d, end), hn::Load(d, end + stepX), fraction), hn::Load(d, start));
    };
    const double* far = corner + side * stepY;
    return hn::Mul(hn::Sub(between(alongX(far), alongX(far + stepY), fraction), alongX(corner)), scale);
}

Image paintAll(const Settings& settings, const TileInputs& source, const Stop& stop)
{
    const Doubles d;
    const Rect tile = source.tile;
    const SummedMoments sums(source.colour, tile.grown(squaresReach(settings)));
    const ptrdiff_t right = momentCount;
    const ptrdiff_t down = sums.stride();
    Image squares = momentRows(tile.width, 0, 4);
    const ptrdiff_t nextSquare = squares.stride();
    Image result(tile, 3);
    for (int y = tile.y; y < tile.bottom(); ++y) {
        stop.throwIfRequested();
        const float* salience = source.salience.empty() ? nullptr : source.salience.row(0, y);
        const double* corner = sums.at(tile.x, y);
        float* out = squares.row(0, 0);
        for (int x = 0; x < tile.width; ++x, corner += right, out += momentCount) {
            const double length =
                1 + std::min(settings.radius, settings.radiusAt(salience != nullptr ? salience[x] : 0));
            const int side = int(length);
            const Vector fraction = hn::Set(d, length - side);
            const Vector scale = hn::Set(d, 1 / (length * length));
            for (size_t m = 0; m < momentCount; m += hn::Lanes(d)) {
                const double* at = corner + m;
                const auto put = [&](int square, Vector mean) HWY_ATTR {
                    hn::Store(hn::DemoteTo(Floats(), mean), Floats(), out + square * nextSquare + m);
                };
                put(0, squareMean(at, right, down, side, fraction, scale));
                put(1, squareMean(at + right, -right, down, side, fraction, hn::Neg(scale)));
                put(2, squareMean(at + down, right, -down, side, fraction, hn::Neg(scale)));
                put(3, squareMean(at + right + down, -right, -down, side, fraction, scale));
            }
        }
        blendRegions(squares, settings.blend, tile.width, {result.row(0, y), result.row(1, y), result.row(2, y)});
    }
    return result;
}

} // namespace gouache::kuwahara::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::kuwahara {

HWY_EXPORT(paintAll);

int squaresReach(const Settings& settings)
{
    return int(1 + settings.radius);
}

Image paintSquares(const Settings& settings, const TileInputs& source, const Stop& stop)
{
    return HWY_DYNAMIC_DISPATCH(paintAll)(settings, source, stop);
}

} // namespace gouache::kuwahara
#endif
