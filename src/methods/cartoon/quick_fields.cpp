#include "methods/cartoon/quick_fields.h"

#include "core/enlarge.h"
#include "core/rows.h"
#include "methods/cartoon/sketch.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/cartoon/quick_fields.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/cartoon/rough_lab-inl.h"

#include <climits>
#include <cstring>

HWY_BEFORE_NAMESPACE();
namespace gouache::cartoon::HWY_NAMESPACE {

using Wholes = hn::RebindToSigned<Floats>;

constexpr int bandHeight = 16;

/// Some channels of a sketch, enlarged as an Enlarger does, for rising rows.
class EnlargedRows {
public:
    /// One row, to be read vector by vector.
    struct Row {
        std::array<const float*, 4> lines;
        std::array<float, 4> weights;
        ptrdiff_t channelStep;

        HWY_INLINE Vector at(int channel, size_t x) const
        {
            const auto line = [&](int i) HWY_ATTR { return hn::Load(Floats(), lines[i] + channel * channelStep + x); };
            return hn::MulAdd(line(0), all(weights[0]),
                              hn::MulAdd(line(1), all(weights[1]),
                                         hn::MulAdd(line(2), all(weights[2]), hn::Mul(line(3), all(weights[3])))));
        }
    };

    EnlargedRows(const QuickFields::Curve& curve, Image sketch, Rect area)
        : m_sketch(std::move(sketch)), m_rows(curve.rows), m_columns(roundUp(area.width, Image::margin)),
          m_weights({0, 0, int(m_columns.size()), 1}, 4), m_lines({0, 0, area.width, 4}, m_sketch.channels())
    {
        for (int x = 0; x < int(m_columns.size()); ++x) {
            const int column = std::clamp(area.x + std::min(x, area.width - 1), 0, int(curve.columns.size()) - 1);
            const FourTaps& taps = curve.columns[column];
            m_columns[x] = taps.first - m_sketch.area().x;
            for (int tap = 0; tap < 4; ++tap)
                *m_weights.at(tap, x, 0) = taps.weights[tap];
        }
    }

    Row row(int y)
    {
        const FourTaps& taps = m_rows[std::clamp(y, 0, int(m_rows.size()) - 1)];
        Row row{.weights = taps.weights, .channelStep = channelStep(m_lines)};
        for (int i = 0; i < 4; ++i) {
            const int line = taps.first + i;
            if (line >= m_next)
                widen(line);
            row.lines[i] = m_lines.row(0, line & 3);
        }
        return row;
    }

private:
    void widen(int line)
    {
        const Floats d;
        const float* in = m_sketch.row(0, line);
        const float* weights = m_weights.row(0, 0);
        const int32_t* columns = m_columns.data();
        float* out = m_lines.row(0, line & 3);
        const ptrdiff_t inStep = channelStep(m_sketch), weightStep = channelStep(m_weights);
        const ptrdiff_t outStep = channelStep(m_lines);
        const int channels = m_lines.channels();
        for (size_t x = 0, width = m_lines.area().width; x < width; x += hn::Lanes(d)) {
            const auto shuffle =
                hn::IndicesFromVec(d, hn::Min(hn::Sub(hn::LoadU(Wholes(), columns + x), hn::Set(Wholes(), columns[x])),
                                              hn::Set(Wholes(), int(hn::Lanes(d)) - 1)));
            const Triple early = Triple::load(weights + x, weightStep);
            const Vector last = hn::Load(d, weights + 3 * weightStep + x);
            for (int c = 0; c < channels; ++c) {
                const float* first = in + c * inStep + columns[x];
                const auto tap = [&](int i) HWY_ATTR { return hn::TableLookupLanes(hn::LoadU(d, first + i), shuffle); };
                const Vector sum = hn::MulAdd(early.second, tap(1), hn::Mul(early.first, tap(0)));
                hn::Store(hn::MulAdd(last, tap(3), hn::MulAdd(early.third, tap(2), sum)), d, out + c * outStep + x);
            }
        }
        m_next = line + 1;
    }

    Image m_sketch;
    std::span<const FourTaps> m_rows;
    std::vector<int32_t> m_columns; ///< of each pixel's first tap
    Image m_weights;
    Image m_lines; ///< the latest four rows of the sketch, widened
    int m_next = INT_MIN;
};

/// The photo in Lab, for rising rows. Only the latest few are kept.
class PhotoRows {
public:
    PhotoRows(const QuickFields::ReadPhoto& read, Rect area, Size picture, int kept)
        : m_read(read), m_area(area), m_lastRow(picture.height - 1), m_lab({area.x, 0, area.width, kept}, 3),
          m_next(area.y)
    {
    }

    ptrdiff_t step() const { return channelStep(m_lab); }

    const float* at(int x, int y)
    {
        while (m_next <= y)
            convert(m_next++);
        return m_lab.at(0, x, slotOf(y));
    }

private:
    int slotOf(int y) const { return (y - m_area.y) % m_lab.area().height; }

    void convert(int y)
    {
        const int nearest = std::clamp(y, 0, m_lastRow);
        if (m_band.empty() || nearest == m_band.area().bottom())
            m_band = m_read(Rect{m_area.x, nearest, m_area.width, bandHeight}.intersected(m_area));
        const Floats d;
        const float* in = m_band.row(0, nearest);
        float* out = m_lab.row(0, slotOf(y));
        const ptrdiff_t inStep = channelStep(m_band), outStep = step();
        const size_t width = m_area.width;
        for (int c = 0; c < 3; ++c)
            for (size_t x = 0; x < width; x += hn::Lanes(d))
                hn::Store(roughlyDecoded(hn::LoadU(d, in + c * inStep + x)), d, out + c * outStep + x);
        for (size_t x = 0; x < width; x += hn::Lanes(d))
            labOf<roughlyCompressed>(Triple::load(out + x, outStep)).store(out + x, outStep);
    }

    const QuickFields::ReadPhoto& m_read;
    Rect m_area;
    int m_lastRow;
    Image m_band;
    Image m_lab;
    int m_next;
};

/// Two values within 128 of 0 in one word. The lower one's bits are noise below the upper one's last.
HWY_INLINE Vector packed(Vector upper, Vector lower)
{
    const auto fixed = [](Vector value) HWY_ATTR {
        return hn::NearestInt(hn::Mul(clampTo(Floats(), value, -127.9F, 127.9F), all(256)));
    };
    return hn::BitCast(Floats(),
                       hn::Or(hn::ShiftLeft<16>(fixed(upper)), hn::And(fixed(lower), hn::Set(Wholes(), 0xFFFF))));
}

/// Mixes four corners of packed() pairs bilinearly.
HWY_INLINE void unpackBetween(const Vector (&corners)[4], Vector right, Vector down, float* upper, float* lower)
{
    const Floats d;
    const auto mixed = [&](int shift) HWY_ATTR {
        const auto value = [&](int i) HWY_ATTR {
            return hn::ConvertTo(d, hn::ShiftLeftSame(hn::BitCast(Wholes(), corners[i]), shift));
        };
        return hn::Mul(between(between(value(0), value(1), right), between(value(2), value(3), right), down),
                       all(0x1p-24F));
    };
    hn::Store(mixed(0), d, upper);
    hn::Store(mixed(16), d, lower);
}

/// The warped fields of an area, for rising rows.
class WarpedRows {
public:
    WarpedRows(const QuickFields& fields, Rect tile, const Image& sketch, const QuickFields::ReadPhoto& photo)
        : m_fields(fields), m_area(tile.grown(1)), m_read(tile.grown(fields.reach())),
          m_unwarped({0, m_read.y, 2 * m_read.width, m_read.height}, 1),
          m_smooth(fields.smooth, sketch.channel(Sketch::Offset, 4), m_read),
          m_response(fields.exact, sketch.channel(Sketch::Response), m_read),
          m_shifts(fields.exact, sketch.channel(Sketch::Shifts, 2), m_area),
          m_photo(photo, tile.grown(fields.photoReach()), fields.size, 2 * fields.grainReach() + 1),
          m_offsets(roundUp(m_area.width, Image::margin)), m_shares({0, 0, m_area.width, 1}, 2),
          m_corners({0, 0, 4 * int(m_offsets.size()), 1}, 2), m_next(m_read.y)
    {
        static_assert(Sketch::Gain == Sketch::Offset + 3);
    }

    void write(int y, Image& band)
    {
        while (m_next < y + m_fields.reach())
            writeUnwarped(m_next++);
        locate(y);

        // Two pixels side by side are one small copy, which is several times quicker than gathers.
        const float* in = m_unwarped.at(0, 2 * (m_area.x - m_read.x), y);
        const ptrdiff_t stride = m_unwarped.stride(), step = channelStep(band);
        const int32_t* offsets = m_offsets.data();
        float* above = m_corners.row(0, 0);
        float* below = m_corners.row(1, 0);
        const size_t width = m_area.width;
        for (size_t x = 0; x < width; ++x) {
            const float* corner = in + offsets[x];
            std::memcpy(above + 4 * x, corner, 4 * sizeof(float));
            std::memcpy(below + 4 * x, corner + stride, 4 * sizeof(float));
        }

        const Floats d;
        const std::array shares = {m_shares.row(0, 0), m_shares.row(1, 0)};
        float* out = band.row(0, y);
        for (size_t x = 0; x < width; x += hn::Lanes(d)) {
            Vector first[4], second[4];
            hn::LoadInterleaved4(d, above + 4 * x, first[0], second[0], first[1], second[1]);
            hn::LoadInterleaved4(d, below + 4 * x, first[2], second[2], first[3], second[3]);
            const Vector right = hn::Load(d, shares[0] + x), down = hn::Load(d, shares[1] + x);
            unpackBetween(first, right, down, out + x, out + 2 * step + x);
            unpackBetween(second, right, down, out + step + x, out + 3 * step + x);
        }
    }

private:
    void locate(int y)
    {
        const Floats d;
        const EnlargedRows::Row shifts = m_shifts.row(y);
        const Vector scale = all(float(m_fields.size.longEdge()) / float(m_fields.base.longEdge()));
        const auto limit = float(m_fields.longestShift);
        const auto shift = [&](int axis, size_t x) HWY_ATTR {
            const Vector wanted = hn::Mul(shifts.at(axis, x), scale);
            return clampTo(d, hn::IfThenElseZero(hn::Eq(wanted, wanted), wanted), -limit, limit); // NaN is no index
        };
        const Vector stride = all(float(m_unwarped.stride()));
        const std::array shares = {m_shares.row(0, 0), m_shares.row(1, 0)};
        int32_t* offsets = m_offsets.data();
        Vector column = hn::Iota(d, 0);
        for (size_t x = 0, width = m_area.width; x < width; x += hn::Lanes(d)) {
            const Vector right = shift(0, x), down = shift(1, x);
            const Vector left = hn::Floor(right), top = hn::Floor(down);
            hn::StoreU(hn::NearestInt(hn::MulAdd(top, stride, hn::Mul(hn::Add(left, column), all(2)))), Wholes(),
                       offsets + x);
            hn::Store(hn::Sub(right, left), d, shares[0] + x);
            hn::Store(hn::Sub(down, top), d, shares[1] + x);
            column = hn::Add(column, all(float(hn::Lanes(d))));
        }
    }

    void writeUnwarped(int y)
    {
        const Floats d;
        const Rect area = m_read;
        const int apart = m_fields.grainReach();
        const float* below = m_photo.at(area.x, y + apart);
        const float* own = m_photo.at(area.x, y);
        const float* above = m_photo.at(area.x, y - apart);
        const ptrdiff_t step = m_photo.step();
        // Four neighbours spread the lightness as far as the bilateral filter does, and (1 - x / 2)^2 stands in for
        // e^-x.
        const Blur& blur = m_fields.denoise;
        const double root = blur.radius / apart / std::sqrt(2.0);
        const Vector nearest = all(float(root));
        const Vector fall = all(float(root / (4 * blur.contrast * blur.contrast)));

        const EnlargedRows::Row smooth = m_smooth.row(y);
        const EnlargedRows::Row response = m_response.row(y);
        float* out = m_unwarped.row(0, y);
        for (size_t x = 0; x < size_t(area.width); x += hn::Lanes(d)) {
            Triple photo = Triple::load(own + x, step);
            const Vector centre = photo.first;
            const auto add = [&](const float* neighbour) HWY_ATTR {
                const Vector change = hn::Sub(hn::LoadU(d, neighbour + x), centre);
                const Vector likeness = hn::Max(hn::NegMulAdd(hn::Mul(change, change), fall, nearest), hn::Zero(d));
                photo.first = hn::MulAdd(hn::Mul(likeness, likeness), change, photo.first);
            };
            add(above);
            add(own - apart);
            add(own + apart);
            add(below);
            const Triple lab = Triple{smooth.at(0, x), smooth.at(1, x), smooth.at(2, x)}.plus(smooth.at(3, x), photo);
            hn::StoreInterleaved2(packed(lab.first, lab.third), packed(lab.second, response.at(0, x)), d, out + 2 * x);
        }
    }

    const QuickFields& m_fields;
    Rect m_area;
    Rect m_read;
    Image m_unwarped; ///< two words for each pixel: L packed with b, and a with the response
    EnlargedRows m_smooth;
    EnlargedRows m_response;
    EnlargedRows m_shifts;
    PhotoRows m_photo;
    std::vector<int32_t> m_offsets; ///< for one row: of the pixel above and to the left of where each looks
    Image m_shares;                 ///< the way on from there, to the right and down
    Image m_corners;                ///< that pixel and the next, and the two below them
    int m_next;
};

void makeBands(const QuickFields& fields, Rect tile, const Image& sketch, const QuickFields::ReadPhoto& photo,
               const QuickFields::TakeBand& take)
{
    WarpedRows rows(fields, tile, sketch, photo);
    Image band(Rect{tile.x, tile.y, tile.width, bandHeight}.grown(1), 4);
    for (int top = tile.y, y = top - 1; top < tile.bottom(); top += bandHeight) {
        const Rect area = Rect{tile.x, top, tile.width, bandHeight}.intersected(tile);
        while (y <= area.bottom())
            rows.write(y++, band);
        take(area, band);
        // Its last two rows are the first of the next.
        Image next = band.movedTo(tile.x - 1, top + bandHeight - 1);
        next.paste(band);
        band = next;
    }
}

} // namespace gouache::cartoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::cartoon {

HWY_EXPORT(makeBands);

QuickFields::Curve::Curve(Size base, Size size, Interpolation kind)
{
    for (int x = 0; x < size.width; ++x)
        columns.push_back(curveTaps(x, base.width, size.width, kind));
    for (int y = 0; y < size.height; ++y)
        rows.push_back(curveTaps(y, base.height, size.height, kind));
}

Rect QuickFields::sketchArea(Rect tile) const
{
    return Enlarger(base, size).sourceArea(tile.grown(reach())).grown(2);
}

void QuickFields::make(Rect tile, const Image& sketch, const ReadPhoto& photo, const TakeBand& take) const
{
    HWY_DYNAMIC_DISPATCH(makeBands)(*this, tile, sketch, photo, take);
}

} // namespace gouache::cartoon
#endif
