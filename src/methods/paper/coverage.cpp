#include "methods/paper/coverage.h"

#include "core/memory.h"
#include "methods/paper/washes.h"

#include <array>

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

void interleaveRow(const Image& fields, Rect row, float scale, float* records)
{
    const auto copy = [&](int channel, int slot) {
        const float* in = fields.at(channel, row.x, row.y);
        for (ptrdiff_t x = 0; x < row.width; ++x)
            records[x * recordSize + slot] = in[x];
    };
    if (fields.channels() == Washes::Glazes)
        std::fill_n(records, row.width * recordSize, 0.0F);
    const float antialiasing = 0.7F / scale;
    for (int glaze = 0; Washes::firstOf(glaze) < fields.channels(); ++glaze) {
        const auto own = [&](int channel) { return fields.at(Washes::firstOf(glaze) + channel, row.x, row.y); };
        const float *depth = own(Washes::Depth), *slope = own(Washes::Slope);
        const float *softness = own(Washes::Softness), *weight = own(Washes::Weight);
        float* record = records + glaze;
        for (int x = 0; x < row.width; ++x, record += recordSize) {
            record[depths] = depth[x];
            record[widths] = softness[x] + antialiasing * slope[x];
            record[weights] = weight[x];
        }
    }
    copy(Washes::Gap, gapSlot);
    copy(Washes::Inside, insideSlot);
    copy(Washes::Around, aroundSlot);
}

/// The records of an area. A bilinear read at its last row or column gives the next one no weight, so those are 0.
class Records {
public:
    Records(std::span<const Inputs::Piece> washes, Rect area, float scale)
        : m_area(area), m_stride(ptrdiff_t(area.width + 1) * recordSize),
          m_floats(allocate<float>(size_t(m_stride) * size_t(area.height + 1)))
    {
        for (const Inputs::Piece& piece : washes) {
            const Rect part = piece.area.intersected(area);
            for (int y = part.y; !part.empty() && y < part.bottom(); ++y)
                interleaveRow(*piece.result->pixels(), {part.x, y, part.width, 1}, scale, at(part.x, y));
        }
        for (int y = area.y; y < area.bottom(); ++y)
            std::fill_n(at(area.right(), y), recordSize, 0.0F);
        std::fill_n(at(area.x, area.bottom()), m_stride, 0.0F);
    }

    float* at(int x, int y) const
    {
        return &m_floats[(y - m_area.y) * m_stride + ptrdiff_t(x - m_area.x) * recordSize];
    }
    ptrdiff_t stride() const { return m_stride; }

private:
    Rect m_area;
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
    const ptrdiff_t below = records.stride();
    const auto half = hn::Set(lanes, 0.5F);

    for (int x = 0; x < places.area().width; ++x) {
        const float* record = records.at(int(place[Column][x]), int(place[Row][x]));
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
    const Records records(washes, source, scaling.scale());
    Image coverage(area, Coverage::Count);
    Image places({area.x, area.y, area.width, 1}, PlaceCount);
    for (int y = area.y; y < area.bottom(); ++y) {
        places = places.movedTo(area.x, y);
        fillPlaces(touch, source, scaling, places);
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
