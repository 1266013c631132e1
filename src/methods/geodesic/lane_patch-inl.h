// What a search in lanes does to one patch. Every lane is another centre, and all of them walk the same cells, so
// nothing is gathered. Highway includes this once for each target.
#if defined(GOUACHE_GEODESIC_LANE_PATCH) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_GEODESIC_LANE_PATCH
#undef GOUACHE_GEODESIC_LANE_PATCH
#else
#define GOUACHE_GEODESIC_LANE_PATCH
#endif

#include "methods/geodesic/graph.h"

#include <hwy/highway.h>

#if HWY_TARGET != HWY_SCALAR
HWY_BEFORE_NAMESPACE();
namespace gouache::geodesic::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Shorts = hn::CappedTag<int16_t, 32>;
using Ints = hn::Repartition<int32_t, Shorts>;
using Floats = hn::Repartition<float, Shorts>;
using Vector = hn::Vec<Shorts>;

constexpr size_t maxLanes = hn::MaxLanes(Shorts());
constexpr int side = Patch::side;
constexpr int16_t far = Patch::impassable;

/// A number for each lane.
struct alignas(2 * maxLanes) Row {
    int16_t lane[maxLanes];
};

/// A float for each lane takes two vectors: the even lanes and the odd ones, as they lie in 32-bit words.
struct alignas(2 * maxLanes) WideRow {
    float half[2][maxLanes / 2];

    float& operator[](size_t lane) { return half[lane % 2][lane / 2]; }
};

/// The colours of the centres, as in |h - c|^2 = h.h - 2 h.c + c.c, which is exact in floats.
struct Origins {
    WideRow minusTwice[3];
    WideRow square;
};

/// What a search knows of one patch.
struct Slot {
    Row distance[Patch::cells];
    Row range[Patch::cells]; ///< the range term of a straight step into each cell
    Row nearest;             ///< the least of the distances
    const Patch* patch;
    int place;
};

/// The slots of a patch and its neighbours, in reading order.
using Around = std::array<const Slot*, 9>;

HWY_INLINE Vector load(const Row& row)
{
    return hn::Load(Shorts(), row.lane);
}

HWY_INLINE void store(Vector values, Row& row)
{
    hn::Store(values, Shorts(), row.lane);
}

HWY_INLINE Vector all(int value)
{
    return hn::Set(Shorts(), int16_t(value));
}

HWY_INLINE bool anyBelow(Vector a, Vector b)
{
    return !hn::AllFalse(Shorts(), hn::Lt(a, b));
}

HWY_INLINE Vector edgeCost(const Patch& patch, int x, int y, int dx, int dy)
{
    return hn::BitCast(Shorts(), hn::Set(Ints(), int32_t(patch.edge(x, y, dx, dy))));
}

HWY_INLINE Vector diagonal(Vector range)
{
    return hn::Add(range, hn::MulFixedPoint15(range, all(diagonalExtra)));
}

HWY_INLINE hn::Vec<Ints> rangeOfHalf(const Patch::Guide& cell, const Origins& origins, int half)
{
    const Floats d;
    auto square = hn::Add(hn::Set(d, cell.square), hn::Load(d, origins.square.half[half]));
    HWY_UNROLL(3)
    for (int c = 0; c < 3; ++c)
        square = hn::MulAdd(hn::Set(d, cell.color[c]), hn::Load(d, origins.minusTwice[c].half[half]), square);
    // Adding 2^23 rounds to a whole number, which then stands in the low bits.
    return hn::BitCast(Ints(), hn::Add(hn::Sqrt(square), hn::Set(d, 0x1p23F)));
}

HWY_INLINE void fillRanges(Slot& slot, const Origins& shared)
{
    const Origins origins = shared; // no store can alias a copy, so it stays in registers
    const Patch& patch = *slot.patch;
    for (int cell = 0; cell < Patch::cells; ++cell) {
        const auto even = hn::BitCast(Shorts(), rangeOfHalf(patch.guide[cell], origins, 0));
        const auto odd = hn::BitCast(Shorts(), hn::ShiftLeft<16>(rangeOfHalf(patch.guide[cell], origins, 1)));
        store(hn::Max(hn::OddEven(odd, even), all(1)), slot.range[cell]);
    }
}

/// The distance of the cell at (x + dx, y + dy), plus the edge from there to (x, y).
HWY_INLINE Vector arrival(const Slot& own, const Around& around, const Patch& patch, int x, int y, int dx, int dy)
{
    const int column = (x + dx + side) / side;
    const int row = (y + dy + side) / side;
    const Slot& from = column == 1 && row == 1 ? own : *around[3 * row + column];
    return hn::SaturatedAdd(load(from.distance[Patch::cellAt(x + dx, y + dy)]), edgeCost(patch, x, y, dx, dy));
}

/// The order of a sweep: line by line in the direction (aheadX, aheadY), and along each line in (alongX, alongY).
struct Heading {
    int aheadX;
    int aheadY;
    int alongX;
    int alongY;

    /// From three bits. Flipping the lower two gives the opposite heading.
    static constexpr Heading numbered(int number)
    {
        const int dx = (number & 1) != 0 ? -1 : 1;
        const int dy = (number & 2) != 0 ? -1 : 1;
        return (number & 4) != 0 ? Heading{dx, 0, 0, dy} : Heading{0, dy, dx, 0};
    }
    /// The number of the heading that is closest to a direction.
    static int towards(int x, int y) { return int(x < 0) | int(y < 0) << 1 | int(std::abs(x) > std::abs(y)) << 2; }
};

/// Shortens the distances along every edge that runs with the sweep. True if any of them changed.
template <bool Diagonals, int Number>
bool sweep(Slot& own, const Around& neighbors)
{
    constexpr Heading h = Heading::numbered(Number);
    const Around around = neighbors; // no store can alias a copy
    const Patch& patch = *own.patch;
    Vector changes = all(0);
    HWY_UNROLL(4)
    for (int line = 0; line < side; ++line) {
        HWY_UNROLL(4)
        for (int i = 0; i < side; ++i) {
            const int x = (h.aheadX + h.alongX < 0 ? side - 1 : 0) + line * h.aheadX + i * h.alongX;
            const int y = (h.aheadY + h.alongY < 0 ? side - 1 : 0) + line * h.aheadY + i * h.alongY;
            const int cell = Patch::cellAt(x, y);
            const Vector range = load(own.range[cell]);
            const Vector before = load(own.distance[cell]);
            Vector best = before;
            if constexpr (Diagonals) {
                const Vector slanted =
                    hn::Min(arrival(own, around, patch, x, y, -h.aheadX - h.alongX, -h.aheadY - h.alongY),
                            arrival(own, around, patch, x, y, -h.aheadX + h.alongX, -h.aheadY + h.alongY));
                best = hn::Min(best, hn::SaturatedAdd(slanted, diagonal(range)));
            }
            const Vector straight = hn::Min(arrival(own, around, patch, x, y, -h.aheadX, -h.aheadY),
                                            arrival(own, around, patch, x, y, -h.alongX, -h.alongY));
            best = hn::Min(best, hn::SaturatedAdd(straight, range));
            changes = hn::Or(changes, hn::Xor(before, best));
            store(best, own.distance[cell]);
        }
    }
    return anyBelow(all(0), changes);
}

/// Sweeps there and back until the patch is at rest.
template <bool Diagonals>
HWY_INLINE void settle(Slot& own, const Around& around, int heading)
{
    static constexpr std::array sweeps = {sweep<Diagonals, 0>, sweep<Diagonals, 1>, sweep<Diagonals, 2>,
                                          sweep<Diagonals, 3>, sweep<Diagonals, 4>, sweep<Diagonals, 5>,
                                          sweep<Diagonals, 6>, sweep<Diagonals, 7>};
    sweeps[heading](own, around);
    do
        heading ^= 3;
    while (sweeps[heading](own, around));
}

/// Keeps changes beyond the bound from counting as changes.
HWY_INLINE void cutTo(Vector bound, Slot& slot)
{
    HWY_UNROLL(16)
    for (Row& distance : slot.distance)
        store(hn::Min(load(distance), bound), distance);
}

HWY_INLINE Vector nearestIn(const Slot& slot)
{
    Vector nearest = all(far);
    HWY_UNROLL(16)
    for (const Row& distance : slot.distance)
        nearest = hn::Min(nearest, load(distance));
    return nearest;
}

/// The least distance with which this patch improves on a cell of its neighbour at (Dx, Dy), or `far`.
template <bool Diagonals, int Dx, int Dy>
HWY_INLINE Vector offer(const Slot& own, const Slot& neighbor)
{
    constexpr bool corner = Dx != 0 && Dy != 0;
    constexpr int length = corner ? 1 : side;
    const Patch& patch = *own.patch;
    Vector best = all(far);
    HWY_UNROLL(4)
    for (int i = 0; i < length; ++i) {
        const int x = Dx == 0 ? i : Dx < 0 ? 0 : side - 1;
        const int y = Dy == 0 ? i : Dy < 0 ? 0 : side - 1;
        const int target = Patch::cellAt(x + Dx, y + Dy);
        const Vector range = load(neighbor.range[target]);
        const Vector left = hn::SaturatedAdd(load(own.distance[Patch::cellAt(x, y)]), edgeCost(patch, x, y, Dx, Dy));
        Vector reached = hn::SaturatedAdd(left, corner ? diagonal(range) : range);
        if constexpr (Diagonals && !corner) {
            Vector slanted = all(far);
            HWY_UNROLL(2)
            for (int aside = -1; aside <= 1; aside += 2) {
                if (i + aside < 0 || i + aside >= side)
                    continue;
                const int u = Dx == 0 ? x + aside : x;
                const int v = Dy == 0 ? y + aside : y;
                slanted = hn::Min(slanted, hn::SaturatedAdd(load(own.distance[Patch::cellAt(u, v)]),
                                                            edgeCost(patch, u, v, x + Dx - u, y + Dy - v)));
            }
            reached = hn::Min(reached, hn::SaturatedAdd(slanted, diagonal(range)));
        }
        best = hn::IfThenElse(hn::Lt(reached, load(neighbor.distance[target])), hn::Min(best, reached), best);
    }
    return best;
}

HWY_INLINE Vector countOne(Vector count, hn::Mask<Shorts> counted)
{
    // With mask registers the first form is one instruction; without them, the second.
    if constexpr (maxLanes == 32)
        return hn::IfThenElse(counted, hn::Add(count, all(1)), count);
    return hn::Sub(count, hn::VecFromMask(Shorts(), counted));
}

HWY_INLINE Vector countBelow(const Slot& slot, Vector threshold)
{
    Vector count = all(0);
    HWY_UNROLL(16)
    for (const Row& distance : slot.distance)
        count = countOne(count, hn::Lt(load(distance), threshold));
    return count;
}

} // namespace gouache::geodesic::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif

#endif
