#include "fields/orientation.h"

#include "core/bands.h"
#include "core/borders.h"
#include "core/gaussian.h"
#include "core/rows.h"

#include <array>
#include <vector>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fields/orientation.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "core/sobel-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::HWY_NAMESPACE {
namespace {

constexpr hn::ScalableTag<float> d;
using Floats = hn::Vec<decltype(d)>;

constexpr int rounds = 3;

/// Tangents, and the strengths of the edges that they came from.
struct FieldRow {
    float* x;
    float* y;
    float* strength;
};

HWY_INLINE void storeUnit(Floats vx, Floats vy, const FieldRow& out, int x)
{
    const Floats inverse = hn::Set(d, 1) / hn::Sqrt(hn::MulAdd(vx, vx, hn::MulAdd(vy, vy, hn::Set(d, 1e-4F))));
    hn::StoreU(vx * inverse, d, out.x + x);
    hn::StoreU(vy * inverse, d, out.y + x);
}

/// At right angles to Sobel's gradient.
void findTangents(const float* above, const float* level, const float* below, FieldRow out, int width)
{
    const Floats eighth = hn::Set(d, 0.125F);
    for (int x = 0; x < width; x += int(hn::Lanes(d))) {
        Floats gx, gy;
        sobelAt(d, above + x, level + x, below + x, gx, gy);
        gx *= eighth;
        gy *= eighth;
        const Floats length = hn::Sqrt(hn::MulAdd(gx, gx, gy * gy));
        hn::StoreU(hn::Min(length * hn::Set(d, 1.0F / 128), hn::Set(d, 1)), d, out.strength + x);
        storeUnit(hn::Neg(gy), gx, out, x);
    }
}

/// The sum over q of (1 + h(q) - h(p)) * (t(p) . t(q)) * t(q), for one vector of pixels p.
class TangentSum {
public:
    HWY_INLINE TangentSum(const FieldRow& centre, int x)
        : m_tx(hn::LoadU(d, centre.x + x)), m_ty(hn::LoadU(d, centre.y + x)),
          m_complement(hn::Set(d, 1) - hn::LoadU(d, centre.strength + x)), m_sumX(hn::Zero(d)), m_sumY(hn::Zero(d))
    {
    }

    HWY_INLINE void add(const FieldRow& tap, int x)
    {
        const Floats ux = hn::LoadU(d, tap.x + x);
        const Floats uy = hn::LoadU(d, tap.y + x);
        const Floats weight = (m_complement + hn::LoadU(d, tap.strength + x)) * hn::MulAdd(m_tx, ux, m_ty * uy);
        m_sumX = hn::MulAdd(weight, ux, m_sumX);
        m_sumY = hn::MulAdd(weight, uy, m_sumY);
    }

    HWY_INLINE void store(const FieldRow& out, int x) const { storeUnit(m_sumX, m_sumY, out, x); }

private:
    Floats m_tx, m_ty, m_complement, m_sumX, m_sumY;
};

/// Two vectors at a time hide the latency of the sums; the rows' margins have room for that.
void smooth(std::span<const FieldRow> taps, FieldRow out, int width)
{
    const int lanes = int(hn::Lanes(d));
    const FieldRow centre = taps[taps.size() / 2];
    for (int x = 0; x < width; x += 2 * lanes) {
        TangentSum first(centre, x);
        TangentSum second(centre, x + lanes);
        for (const FieldRow& tap : taps) {
            first.add(tap, x);
            second.add(tap, x + lanes);
        }
        first.store(out, x);
        second.store(out, x + lanes);
    }
}

/// Streams a band through all the rounds. Each smooths along x and then along y, `radius` rows behind the last.
class Smoother {
public:
    Smoother(const Image& picture, int radius)
        : m_picture(picture), m_size(picture.area().size()), m_radius(radius), m_luma(m_size, 3, 1),
          m_strength(m_size, (rounds + 1) * radius + 1, 1), m_line(m_size, 1, 2), m_taps(2 * radius + 1)
    {
        for (int round = 0; round < rounds; ++round)
            m_alongX.emplace_back(m_size, 2 * radius + 1, 2);
    }

    void run(int top, int bottom, Image& field, const Stop& stop)
    {
        const auto needed = [&](int y, int halo) {
            return y >= std::max(0, top - halo) && y < std::min(m_size.height, bottom + halo);
        };
        const int reach = rounds * m_radius;
        for (int front = top - reach - 2; front < bottom + reach; ++front) {
            stop.throwIfRequested();
            if (needed(front + 1, reach + 1))
                findLuma(front + 1);
            if (needed(front, reach))
                start(front);
            for (int round = 0; round < rounds; ++round) {
                const int lag = (round + 1) * m_radius;
                const int y = front - lag;
                if (!needed(y, reach - lag))
                    continue;
                const bool last = round + 1 == rounds;
                smoothAlongY(round, y, last ? FieldRow{field.row(0, y), field.row(1, y), nullptr} : rowOf(m_line, y));
                if (!last)
                    smoothAlongX(round + 1, y);
            }
        }
    }

private:
    FieldRow rowOf(RowRing& ring, int y) { return {ring.row(0, y), ring.row(1, y), m_strength.row(0, y)}; }

    void findLuma(int y)
    {
        constexpr std::array weights{0.299F, 0.587F, 0.114F};
        const std::array rows{m_picture.row(0, y), m_picture.row(1, y), m_picture.row(2, y)};
        weightedSum(rows, weights, m_luma.row(0, y), m_size.width);
        repeatEnds(m_luma.row(0, y), m_size.width);
    }

    void start(int y)
    {
        findTangents(m_luma.row(0, y - 1), m_luma.row(0, y), m_luma.row(0, y + 1), rowOf(m_line, y), m_size.width);
        repeatEnds(m_strength.row(0, y), m_size.width);
        smoothAlongX(0, y);
    }

    void smoothAlongX(int round, int y)
    {
        const FieldRow line = rowOf(m_line, y);
        repeatEnds(line.x, m_size.width);
        repeatEnds(line.y, m_size.width);
        for (int i = -m_radius; i <= m_radius; ++i)
            m_taps[i + m_radius] = {line.x + i, line.y + i, line.strength + i};
        smooth(m_taps, rowOf(m_alongX[round], y), m_size.width);
    }

    void smoothAlongY(int round, int y, FieldRow out)
    {
        for (int i = -m_radius; i <= m_radius; ++i)
            m_taps[i + m_radius] = rowOf(m_alongX[round], y + i);
        smooth(m_taps, out, m_size.width);
    }

    const Image& m_picture;
    Size m_size;
    int m_radius;
    RowRing m_luma;
    RowRing m_strength;
    RowRing m_line; ///< what the next pass along x reads
    std::vector<RowRing> m_alongX;
    std::vector<FieldRow> m_taps;
};

} // namespace

void fillTensor(const Image& colour, Image& tensor)
{
    const Rect area = tensor.area();
    const ptrdiff_t stride = colour.stride();
    for (int y = area.y; y < area.bottom(); ++y) {
        const std::array in = {colour.at(0, area.x, y), colour.at(1, area.x, y), colour.at(2, area.x, y)};
        const std::array out = {tensor.row(0, y), tensor.row(1, y), tensor.row(2, y)};
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
            Floats e = hn::Zero(d), f = e, g = e;
            for (const float* channel : in) {
                Floats alongX, alongY;
                sobelAt(d, channel + x, stride, alongX, alongY);
                e = hn::MulAdd(alongX, alongX, e);
                f = hn::MulAdd(alongX, alongY, f);
                g = hn::MulAdd(alongY, alongY, g);
            }
            hn::StoreU(hn::Sub(e, g), d, out[0] + x);
            hn::StoreU(hn::Add(f, f), d, out[1] + x);
            hn::StoreU(hn::Add(e, g), d, out[2] + x);
        }
    }
}

void fieldBand(const Image& picture, int radius, int top, int bottom, Image& field, const Stop& stop)
{
    Smoother(picture, radius).run(top, bottom, field, stop);
}

} // namespace gouache::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache {

HWY_EXPORT(fillTensor);
HWY_EXPORT(fieldBand);

int tensorReach(double sigma)
{
    return gaussianReach(sigma) + 1;
}

Image structureTensor(const Image& colour, Size picture, double sigma, Rect area)
{
    const Rect wide = area.grown(gaussianReach(sigma));
    Image raw = Image(wide, 3).cropped(wide.within(picture));
    HWY_DYNAMIC_DISPATCH(fillTensor)(colour, raw);
    return gaussianBlur(raw, sigma, area);
}

Image tangentField(const Image& picture, int radius, const Stop& stop)
{
    Image field(picture.area(), 2);
    forEachBand(picture.area().height, 50 * radius, [&](int top, int bottom) {
        HWY_DYNAMIC_DISPATCH(fieldBand)(picture, radius, top, bottom, field, stop);
    });
    return field;
}

} // namespace gouache
#endif
