#include "methods/brush/drawing.h"

#include "fields/noise.h"
#include "methods/brush/mark.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "methods/brush/drawing.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include "methods/brush/blocks-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gouache::brush::HWY_NAMESPACE {

/// Makes a strip bare canvas, whose tooth is threads each way, slubs along them, and the grit of the primer.
void prime(const Canvas& canvas, const Strip& strip)
{
    const Floats threadGain = all(0.15F * visibility(0.8F, canvas.scale()));
    const Floats slubGain = all(0.35F * visibility(1.3F, canvas.scale()));
    const Floats gritGain = all(0.4F * visibility(0.7F, canvas.scale()));
    const auto noise = [&](Floats x, Floats y, float width, float height, uint32_t number) HWY_ATTR {
        return valueNoise(d, x * all(1 / width), y * all(1 / height), canvas.paint.seed + number);
    };
    forEachPatch(strip, canvas, 0, int(strip.blocks.size()), [&](const Patch& patch) HWY_ATTR {
        const Floats x = hn::MulAdd(noise(patch.x, patch.y, 6, 6, 2), all(0.7F), patch.x);
        const Floats y = hn::MulAdd(noise(patch.x, patch.y, 6, 6, 3), all(0.7F), patch.y);
        const Floats threads = sine(x * all(pi / 1.2F)) + sine(y * all(pi / 1.2F));
        const Floats slubs = noise(x, y, 1.3F, 7, 4) + noise(x, y, 7, 1.3F, 5);
        patch.set(Block::Tooth, threads * threadGain + slubs * slubGain + noise(x, y, 0.7F, 0.7F, 6) * gritGain);
        for (const Block::Plane plane : {Block::Luma, Block::Warmth, Block::Green, Block::Height})
            patch.set(plane, all(0));
        patch.set(Block::OpenToColor, all(1));
        patch.set(Block::OpenToHeight, all(1));
    });
}

/// 1 along an unfinished edge, and 0 well inside it.
HWY_INLINE Floats nearEdge(const Canvas& canvas, int x, int y)
{
    if (canvas.paint.margin == 0)
        return all(0);
    const auto inward = [](Floats at, int side) HWY_ATTR { return hn::Min(at, all(float(side)) - at); };
    const Floats across = inward(centres(x, canvas.pixelWidth()), canvas.base.width);
    const Floats down = inward(all((float(y) + 0.5F) * canvas.pixelHeight()), canvas.base.height);
    return smoothstep(d, 4 * canvas.paint.margin + 1, 2 * canvas.paint.margin, hn::Min(across, down));
}

/// Puts the toned ground beneath the paint. `paint` has a channel for each plane of a block.
void addGround(const Image& paint, const Image& wash, const Canvas& canvas, Image& colors)
{
    const Paint& settings = canvas.paint;
    constexpr Color sienna = fromRgb(205, 130, 75);
    constexpr Color primer = fromRgb(240, 234, 222);
    const Colors plainTone = all(primer + (fromRgb(196, 160, 118) - primer) * settings.ground);
    forEachVector(paint.area().intersected(colors.area()), [&](int x, int y) HWY_ATTR {
        const Colors washed = loadColors(wash, x, y);
        const Colors tone =
            plus(all(Color()), all(sienna), between(d, 0.15F, 1.0F, smoothstep(d, 0, 160, washed.luma)));
        // Where much of the ground stays bare, the underpainting would show as a blur.
        const Colors toned = mixed(mixed(washed, tone, all(settings.ground)), plainTone, nearEdge(canvas, x, y));
        const Colors ground = mixed(all(primer), toned, all(settings.washed));
        const Floats share = load(paint, Block::OpenToColor, x, y) * scaled(load(paint, Block::Tooth, x, y), 0.1F, 1);
        storeColors(plus(loadColors(paint, x, y), ground, share), colors, x, y);
    });
}

/// The weave shows only where the paint is thin.
void addUpHeights(const Image& paint, const Paint& settings, Image& heights)
{
    forEachVector(paint.area().intersected(heights.area()), [&](int x, int y) HWY_ATTR {
        const Floats height = load(paint, Block::Height, x, y);
        const Floats weave = load(paint, Block::Tooth, x, y) * smoothstep(d, 0.7F, 0.1F, height);
        store(hn::MulAdd(height, all(settings.relief), weave * all(0.5F * settings.weave)), heights, 0, x, y);
    });
}

/// Turns opponent colours into RGB, lit from the upper left with a little gloss.
void light(const Image& heights, float scale, Image& colors)
{
    forEachVector(colors.area(), [&](int x, int y) HWY_ATTR {
        const Floats rise = hn::MulAdd(load(heights, 0, x + 1, y) - load(heights, 0, x - 1, y), all(0.3F * scale),
                                       (load(heights, 0, x, y + 1) - load(heights, 0, x, y - 1)) * all(0.4F * scale));
        const Floats slope = rise / (hn::Abs(rise) + all(1));
        const Floats shade = scaled(slope, 0.3F, 1);
        const Floats gloss = slope * scaled(hn::Max(slope, all(0)), 80, 14);
        const auto put = [&](int channel, Floats level) HWY_ATTR {
            store(clampTo(d, hn::MulAdd(level, shade, gloss), 0.0F, 255.0F), colors, channel, x, y);
        };
        const Colors color = loadColors(colors, x, y);
        const Floats redAndBlue = dot(color, all(Color{1, -0.15F, -0.55F / 0.7F}));
        put(0, redAndBlue + color.warmth);
        put(1, hn::MulAdd(color.green, all(1 / 0.7F), redAndBlue));
        put(2, redAndBlue - color.warmth);
    });
}

} // namespace gouache::brush::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::brush {

HWY_EXPORT(prime);
HWY_EXPORT(addGround);
HWY_EXPORT(addUpHeights);
HWY_EXPORT(light);

namespace {

/// The marks that may touch an area of the output, the top one first.
std::vector<Mark> marksIn(Rect area, std::span<const Stroke> strokes, const Canvas& canvas)
{
    const Footprint::Span columns{float(area.x) * canvas.pixelWidth(), float(area.right()) * canvas.pixelWidth()};
    const Footprint::Span rows{float(area.y) * canvas.pixelHeight(), float(area.bottom()) * canvas.pixelHeight()};
    std::vector<Mark> marks;
    for (auto stroke = strokes.rbegin(); stroke != strokes.rend(); ++stroke) {
        // Far more than any stroke reaches, but quick.
        const float far = 2 * (stroke->length() + Mark::beyond(*stroke) + Mark::side(*stroke));
        if (!columns.overlaps(stroke->centre.x - far, stroke->centre.x + far) ||
            !rows.overlaps(stroke->centre.y - far, stroke->centre.y + far))
            continue;
        const std::optional<Stroke> kept = keptFromEdge(*stroke, canvas.paint.margin, canvas.base);
        if (!kept)
            continue;
        const Footprint footprint(*kept, Mark::side(*kept), Mark::beyond(*kept));
        if (footprint.rows().overlaps(rows.low, rows.high) &&
            footprint.columnsBetween(rows.low, rows.high).overlaps(columns.low, columns.high))
            marks.emplace_back(*kept, canvas);
    }
    return marks;
}

void copyToRows(const Strip& strip, Image& rows)
{
    for (int plane = 0; plane < Block::PlaneCount; ++plane) {
        for (int y = 0; y < Block::side; ++y) {
            float* row = rows.row(plane, strip.area.y + y);
            for (const Block& block : strip.blocks) {
                hwy::CopyBytes<Block::side * sizeof(float)>(&block.planes[plane][size_t(y) * Block::side], row);
                row += Block::side;
            }
        }
    }
}

} // namespace

Image draw(std::span<const Stroke> strokes, const Image& wash, const Canvas& canvas, const Stop& stop)
{
    // The light needs the height of one more pixel all round.
    const Rect area = wash.area().grown(1);
    const std::vector<Mark> marks = marksIn(area, strokes, canvas);
    std::vector<Block> blocks(ceilDiv(area.width, Block::side));
    Image rows({area.x, 0, int(blocks.size()) * Block::side, Block::side}, Block::PlaneCount);
    Image colors(wash.area(), 3);
    Image heights(area, 1);
    for (int top = area.y; top < area.bottom(); top += Block::side) {
        stop.throwIfRequested();
        rows = rows.movedTo(area.x, top);
        const Strip strip{rows.area(), blocks};
        HWY_DYNAMIC_DISPATCH(prime)(canvas, strip);
        const float from = float(top) * canvas.pixelHeight();
        const float to = float(top + Block::side) * canvas.pixelHeight();
        for (const Mark& mark : marks)
            if (mark.footprint.rows().overlaps(from, to))
                layBeneath(mark, canvas, strip);
        copyToRows(strip, rows);
        HWY_DYNAMIC_DISPATCH(addGround)(rows, wash, canvas, colors);
        HWY_DYNAMIC_DISPATCH(addUpHeights)(rows, canvas.paint, heights);
    }
    HWY_DYNAMIC_DISPATCH(light)(heights, canvas.scale(), colors);
    return colors;
}

} // namespace gouache::brush
#endif
