// Vectors of a strip's pixels. Include this after <hwy/highway.h>, once for each target.
#if defined(GOUACHE_BRUSH_BLOCKS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GOUACHE_BRUSH_BLOCKS_INL_H
#undef GOUACHE_BRUSH_BLOCKS_INL_H
#else
#define GOUACHE_BRUSH_BLOCKS_INL_H
#endif

#include "methods/brush/mark.h"

#include <hwy/highway.h>

#include "methods/brush/vectors-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

/// One vector of a block's pixels.
struct Patch {
    Block& block;
    int first;
    Floats x; ///< in base pixels
    Floats y;

    HWY_INLINE Floats get(Block::Plane plane) const { return hn::Load(d, &block.planes[plane][first]); }
    HWY_INLINE void set(Block::Plane plane, Floats values) const { hn::Store(values, d, &block.planes[plane][first]); }
};

/// Calls visit(patch) for all of the blocks from `first` up to `end`.
template <class Visit>
HWY_INLINE void forEachPatch(const Strip& strip, const Canvas& canvas, int first, int end, Visit visit)
{
    const Floats pixelWidth = all(canvas.pixelWidth());
    for (int lane = 0; lane < Block::side * Block::side; lane += laneCount) {
        const Ints pixels = hn::Iota(ints, lane);
        const Floats columns =
            hn::ConvertTo(d, pixels & hn::Set(ints, Block::side - 1)) + all(float(strip.area.x) + 0.5F);
        const Floats rows = hn::ConvertTo(d, hn::ShiftRight<2>(pixels)) + all(float(strip.area.y) + 0.5F);
        const Floats y = rows * all(canvas.pixelHeight());
        for (int block = first; block < end; ++block)
            visit(Patch{strip.blocks[block], lane, (columns + all(float(block * Block::side))) * pixelWidth, y});
    }
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
