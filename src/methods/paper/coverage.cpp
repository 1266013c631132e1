#include "methods/paper/coverage.h"

#include "core/memory.h"
#include "methods/paper/washes.h"

#include <hwy/cache_control.h>

#include <array>
#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/paper/coverage.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/paper/pixels-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::paper::HWY_NAMESPACE {

// The fields of one base pixel lie side by side in a record, and each glaze has a lane. One bilinear read of three
// vectors then serves all glazes, where planes would take 31 gathers. The lane left over carries the other fields.
constexpr int laneCount = glazeCount + 1;
constexpr int depths = 0, widths = laneCount, weights = 2 * laneCount, recordSize = 3 * laneCount;
constexpr int gapSlot = depths + glazeCount, insideSlot = widths + glazeCount, aroundSlot = weights + glazeCount;

/// What goes into one slot of the records.
HWY_INLINE Vector slotValue(Pixels at, const Image& fields, int slot, float antialiasing)
{
    const int lane = slot % laneCount, part = slot - lane;
    if (lane == glazeCount)
        return at(fields, slot == gapSlot ? Washes::Gap : slot == insideSlot ? Washes::Inside : Washes::Around);
    const int first = Washes::firstOf(lane);
    if (first >= fields.channels())
        return hn::Zero(d);
    if (part == widths)
        return at(fields, first + Washes::Softness) + antialiasing * at(fields, first + Washes::Slope);
    return at(fields, first + (part == depths ? Washes::Depth : Washes::Weight));
}

void interleaveRow(const Image& fields, Rect row, float scale, float* records)
{
    const float antialiasing = 0.7F / scale;
    forEachVector(row, [&](Pixels at) HWY_ATTR {
        const int count = std::min(int(hn::Lanes(d)), row.right() - at.x);
        float* first = records + ptrdiff_t(at.x - row.x) * recordSize;
        // There are more planes than the CPU can foresee reads in.
        for (int c = Washes::Gap; at.y + 1 < fields.area().bottom() && c < fields.channels(); ++c)
            hwy::Prefetch(fields.at(c, at.x, at.y + 1));
        HWY_UNROLL(6)
        for (int slot = 0; slot < recordSize; slot += 4) {
            const auto value = [&](int next) HWY_ATTR { return slotValue(at, fields, slot + next, antialiasing); };
            HWY_ALIGN std::array<float, 4 * hn::MaxLanes(d)> fours;
            hn::StoreInterleaved4(value(0), value(1), value(2), value(3), d, fours.data());
            for (ptrdiff_t pixel = 0; pixel < count; ++pixel)
                hwy::CopyBytes<4 * sizeof(float)>(&fours[4 * pixel], first + pixel * recordSize + slot);
        }
    });
}

/// The latest few rows of an area's records, which stay in the CPU's cache.
/// A bilinear read at the area's last row or column gives the next one no weight, so that only has to be finite.
class Records {
public:
    Records(std::span<const Inputs::Piece> washes, Rect area, int rowsKept, float scale)
        : m_washes(washes), m_area(area), m_scale(scale), m_next(area.y),
          m_rowMask(int(std::bit_ceil(unsigned(rowsKept))) - 1), m_stride(ptrdiff_t(area.width + 1) * recordSize),
          m_floats(allocate<float>(size_t(m_stride) * size_t(m_rowMask + 1)))
    {
        std::fill_n(m_floats.get(), m_stride * (m_rowMask + 1), 0.0F);
    }

    void readThrough(int lastRow)
    {
        for (; m_next <= lastRow; ++m_next)
            for (const Inputs::Piece& piece : m_washes)
                if (const Rect row = piece.area.intersected({m_area.x, m_next, m_area.width, 1}); !row.empty())
                    interleaveRow(*piece.result->pixels(), row, m_scale, at(row.x, row.y));
    }

    float* at(int x, int y) const
    {
        return &m_floats[(y & m_rowMask) * m_stride + ptrdiff_t(x - m_area.x) * recordSize];
    }

private:
    std::span<const Inputs::Piece> m_washes;
    Rect m_area;
    float m_scale;
    int m_next;
    int m_rowMask;
    ptrdiff_t m_stride;
    std::shared_ptr<float[]> m_floats;
};

enum Place { Column, Row, Across, Down, Holdback, Blur, PlaceCount };

/// For one row of the output: which record each pixel reads, how far towards the next, and what the tooth does there.
void fillPlaces(const Touch& touch, Rect source, const Scaling& scaling, Image& places)
{
    const float perColumn = float(scaling.base.width) / float(scaling.output.width);
    const float perRow = float(scaling.base.height) / float(scaling.output.height);
    const float blur = 0.2F / scaling.scale();
    forEachVector(places.area(), [&](Pixels at) HWY_ATTR {
        const Vector x = clampTo(d, (at.centreX() + at(touch.offsets, 0)) * perColumn - 0.5F, float(source.x),
                                 float(source.right() - 1));
        const Vector y = clampTo(d, (at.centreY() + at(touch.offsets, 1)) * perRow - 0.5F, float(source.y),
                                 float(source.bottom() - 1));
        at.set(places, Column, hn::Floor(x));
        at.set(places, Row, hn::Floor(y));
        at.set(places, Across, x - hn::Floor(x));
        at.set(places, Down, y - hn::Floor(y));
        at.set(places, Holdback, at(touch.catching) * at(touch.tooth));
        at.set(places, Blur, at(touch.catching) * blur);
    });
}

void coverRow(const Records& records, const Image& places, Image& coverage)
{
    const hn::CappedTag<float, laneCount> lanes;
    const int y = places.area().y;
    std::array<const float*, PlaceCount> place{};
    for (int c = 0; c < PlaceCount; ++c)
        place[c] = places.row(c, y);
    std::array<float*, Coverage::Count> out{};
    for (int c = 0; c < Coverage::Count; ++c)
        out[c] = coverage.row(c, y);
    const auto half = hn::Set(lanes, 0.5F);

    for (int x = 0; x < places.area().width; ++x) {
        const float* record = records.at(int(place[Column][x]), int(place[Row][x]));
        const ptrdiff_t below = records.at(int(place[Column][x]), int(place[Row][x]) + 1) - record;
        const auto across = hn::Set(lanes, place[Across][x]), down = hn::Set(lanes, place[Down][x]);
        HWY_ALIGN std::array<float, recordSize> blended;
        const auto blend = [&](int slot) HWY_ATTR {
            const float* at = record + slot;
            const auto upper = between(hn::Load(lanes, at), hn::Load(lanes, at + recordSize), across);
            const auto lower = between(hn::Load(lanes, at + below), hn::Load(lanes, at + below + recordSize), across);
            const auto value = between(upper, lower, down);
            hn::Store(value, lanes, &blended[slot]);
            return value;
        };
        auto density = hn::Zero(lanes);
        for (int lane = 0; lane < laneCount; lane += int(hn::Lanes(lanes))) {
            const auto depth = blend(depths + lane) - hn::Set(lanes, place[Holdback][x]);
            const auto width = blend(widths + lane) + hn::Set(lanes, place[Blur][x]);
            const auto cover = eased(lanes, saturate(lanes, hn::MulAdd(half, depth / width, half)));
            density = density + hn::IfThenElseZero(hn::FirstN(lanes, glazeCount - lane), cover * blend(weights + lane));
            if (lane == 0)
                out[Coverage::FirstGlaze][x] = hn::GetLane(cover);
        }
        out[Coverage::Density][x] = hn::GetLane(hn::SumOfLanes(lanes, density));
        out[Coverage::Gap][x] = blended[gapSlot];
        out[Coverage::Inside][x] = blended[insideSlot];
        out[Coverage::Around][x] = blended[aroundSlot];
    }
}

Image cover(std::span<const Inputs::Piece> washes, Rect source, const Scaling& scaling, const Touch& touch)
{
    const Rect area = touch.offsets.area();
    const double perRow = double(scaling.base.height) / scaling.output.height;
    Records records(washes, source, int(2 * touch.reach * perRow) + 5, scaling.scale());
    Image coverage(area, Coverage::Count);
    Image places({area.x, area.y, area.width, 1}, PlaceCount);
    for (int y = area.y; y < area.bottom(); ++y) {
        places = places.movedTo(area.x, y);
        fillPlaces(touch, source, scaling, places);
        records.readThrough(int((y + 0.5 + touch.reach) * perRow) + 1);
        coverRow(records, places, coverage);
    }
    return coverage;
}

} // namespace gouache::paper::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::paper {

HWY_EXPORT(cover);

Image coverageOf(std::span<const Inputs::Piece> washes, Rect source, const Scaling& scaling, const Touch& touch)
{
    return HWY_DYNAMIC_DISPATCH(cover)(washes, source, scaling, touch);
}

} // namespace gouache::paper
#endif
