// From the distances of a search in lanes to each lane's mask and mean. Highway includes this once for each target.
#if defined(GOUACHE_GEODESIC_LANE_MEAN) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_GEODESIC_LANE_MEAN
#undef GOUACHE_GEODESIC_LANE_MEAN
#else
#define GOUACHE_GEODESIC_LANE_MEAN
#endif

#include "methods/geodesic/lane_patch-inl.h"
#include "methods/geodesic/search.h"

#if HWY_TARGET != HWY_SCALAR
HWY_BEFORE_NAMESPACE();
namespace gouache::geodesic::HWY_NAMESPACE {

using Slots = std::span<const Slot* const>;

/// The weight of a cell that is wholly in the mask.
constexpr int fullWeight = 1 << 14;
/// Means are summed in whole numbers of this many to a level, so the order of the patches cannot show in them.
constexpr float unitsPerLevel = 0x1p22F;

HWY_INLINE Vector countBelow(Slots slots, Vector threshold)
{
    Vector count = all(0);
    for (const Slot* slot : slots)
        count = hn::SaturatedAdd(count, countBelow(*slot, threshold));
    return count;
}

HWY_INLINE Vector farthest(Slots slots)
{
    Vector most = all(0);
    for (const Slot* slot : slots)
        for (const Row& distance : slot->distance)
            most = hn::Max(most, load(distance));
    return most;
}

/// Two distances for each lane: too few cells lie below the lower one, and enough below the higher.
struct Bracket {
    Row low;
    Row high;
    Row belowLow;
    Row belowHigh;

    HWY_INLINE Vector width() const { return hn::Sub(load(high), load(low)); }

    HWY_INLINE void probe(Slots slots, Vector wanted, Vector distance)
    {
        const Vector count = countBelow(slots, distance);
        const auto tooFew = hn::Lt(count, wanted);
        store(hn::IfThenElse(tooFew, distance, load(low)), low);
        store(hn::IfThenElse(tooFew, count, load(belowLow)), belowLow);
        store(hn::IfThenElse(tooFew, load(high), distance), high);
        store(hn::IfThenElse(tooFew, load(belowHigh), count), belowHigh);
    }
};

HWY_INLINE Vector eighthOf(Vector distance)
{
    return hn::ShiftRight<3>(distance);
}

/// A bound that still has the wanted number of cells below it, and is within about an eighth of the least such one.
HWY_INLINE Vector tightened(Slots slots, Vector bound, Vector wanted)
{
    // The steps down grow until one goes too far. In 32768ths of the bound.
    constexpr std::array steps = {4096, 10000, 20000, 26000, 26000, 26000, 26000, 26000};
    Bracket bracket = {};
    store(bound, bracket.high);
    for (const int step : steps) {
        const Vector high = load(bracket.high);
        if (!anyBelow(hn::Add(eighthOf(high), all(2)), bracket.width()))
            break;
        const Vector down = hn::IfThenElse(hn::Eq(load(bracket.low), all(0)), hn::MulFixedPoint15(high, all(step)),
                                           hn::ShiftRight<1>(bracket.width()));
        bracket.probe(slots, wanted, hn::Sub(high, down));
    }
    return load(bracket.high);
}

/// Closes the bracket around the distance of each mask's last cell.
HWY_INLINE Bracket lastCells(Slots slots, Vector bound, Vector wanted)
{
    Bracket bracket = {};
    store(bound, bracket.high);
    store(countBelow(slots, bound), bracket.belowHigh);
    bracket.probe(slots, wanted, hn::Sub(hn::Sub(bound, eighthOf(bound)), all(1)));
    while (anyBelow(all(1), bracket.width()))
        bracket.probe(slots, wanted, hn::Add(load(bracket.low), hn::ShiftRight<1>(bracket.width())));
    return bracket;
}

HWY_INLINE void addUnits(hn::Vec<Floats> sum, const float* scale, int32_t* total)
{
    const auto units = hn::NearestInt(hn::Mul(sum, hn::Load(Floats(), scale)));
    hn::Store(hn::Add(hn::Load(Ints(), total), units), Ints(), total);
}

struct alignas(2 * maxLanes) Totals {
    int32_t units[3][2][maxLanes / 2];
};

/// Cells at the last distance weigh `share`.
HWY_INLINE void addColors(const Slot& slot, Vector last, Vector share, const WideRow& scale, Totals& totals)
{
    const Floats d;
    auto evenRed = hn::Zero(d), evenGreen = evenRed, evenBlue = evenRed;
    auto oddRed = evenRed, oddGreen = evenRed, oddBlue = evenRed;
    for (int cell = 0; cell < Patch::cells; ++cell) {
        const Vector distance = load(slot.distance[cell]);
        const Vector tied = hn::IfThenElseZero(hn::Eq(distance, last), share);
        const auto weights = hn::BitCast(Ints(), hn::IfThenElse(hn::Lt(distance, last), all(fullWeight), tied));
        const auto even = hn::ConvertTo(d, hn::And(weights, hn::Set(Ints(), 0xFFFF)));
        const auto odd = hn::ConvertTo(d, hn::ShiftRight<16>(weights));
        const Color& color = slot.patch->color[cell];
        evenRed = hn::MulAdd(even, hn::Set(d, color[0]), evenRed);
        evenGreen = hn::MulAdd(even, hn::Set(d, color[1]), evenGreen);
        evenBlue = hn::MulAdd(even, hn::Set(d, color[2]), evenBlue);
        oddRed = hn::MulAdd(odd, hn::Set(d, color[0]), oddRed);
        oddGreen = hn::MulAdd(odd, hn::Set(d, color[1]), oddGreen);
        oddBlue = hn::MulAdd(odd, hn::Set(d, color[2]), oddBlue);
    }
    addUnits(evenRed, scale.half[0], totals.units[0][0]);
    addUnits(evenGreen, scale.half[0], totals.units[1][0]);
    addUnits(evenBlue, scale.half[0], totals.units[2][0]);
    addUnits(oddRed, scale.half[1], totals.units[0][1]);
    addUnits(oddGreen, scale.half[1], totals.units[1][1]);
    addUnits(oddBlue, scale.half[1], totals.units[2][1]);
}

/// A lane with too few cells below its bound has either met the limit or run out of bits.
HWY_NOINLINE void takeMeans(Slots slots, Vector bound, Vector wanted, std::span<const Centre* const> centres,
                            bool limited, std::span<Mean* const> means)
{
    const auto [last, beyond, nearer, reached] = lastCells(slots, bound, wanted);
    Row share = {};
    WideRow scale = {};
    for (size_t lane = 0; lane < centres.size(); ++lane) {
        const float weight = std::min(centres[lane]->count, float(reached.lane[lane]));
        const int tied = reached.lane[lane] - nearer.lane[lane];
        const float left = weight - float(nearer.lane[lane]);
        share.lane[lane] = int16_t(std::lrint(fullWeight * left / float(std::max(1, tied))));
        scale[lane] = unitsPerLevel / float(fullWeight * nearer.lane[lane] + share.lane[lane] * tied);
        means[lane]->weight = limited || weight == centres[lane]->count ? weight : 0;
        means[lane]->distance = last.lane[lane];
    }

    Totals totals = {};
    for (const Slot* slot : slots)
        if (anyBelow(load(slot->nearest), load(beyond)))
            addColors(*slot, load(last), load(share), scale, totals);
    for (size_t lane = 0; lane < centres.size(); ++lane) {
        const size_t pair = lane / 2;
        for (int c = 0; c < 3; ++c)
            means[lane]->color[c] = float(totals.units[c][lane % 2][pair]) / unitsPerLevel;
    }
}

} // namespace gouache::geodesic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#endif
