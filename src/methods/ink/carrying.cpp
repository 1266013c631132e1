#include "methods/ink/carrying.h"

#include "fields/coverage.h"
#include "fields/patches.h"
#include "fields/point_grid.h"
#include "fields/ramps.h"
#include "methods/ink/along.h"

#include <array>

// Ink is never grey, so a line comes and goes by its width.
namespace gouache::ink {
namespace {

using PenStrokes = std::vector<PenStroke>;

/// Ink that is thinning out ends at this width.
constexpr float thinnestInk = 0.1F;
/// Less unrest than this counts as none.
constexpr float leastUnrest = 0.1F;

/// The points of some strokes, to find one that runs the same way near a place.
class InkIndex {
public:
    struct Dot {
        Vec2 place;
        Vec2 heading;
        float width = 0;
    };

    explicit InkIndex(Size size) : m_grid(size, 4) {}
    InkIndex(const PenStrokes& strokes, Size size) : InkIndex(size)
    {
        for (const PenStroke& stroke : strokes)
            add(stroke);
    }

    void add(const PenStroke& stroke)
    {
        const std::vector<Vec2> headings = headingsOf(stroke.path);
        m_grid.add(stroke.path);
        for (size_t i = 0; i < headings.size(); ++i)
            m_dots.push_back({stroke.path[i], headings[i], stroke.widths[i]});
    }

    /// Null where there is none. `alike` is the least cosine between the two headings.
    const Dot* beside(Vec2 place, Vec2 heading, float radius, float alike = 0.7F) const
    {
        const auto found =
            m_grid.nearest(place, radius, [&](int i) { return std::abs(m_dots[i].heading.dot(heading)) >= alike; });
        return found ? &m_dots[*found] : nullptr;
    }

    /// The same for a line that runs past the place, and does not end before it.
    const Dot* abreast(Vec2 place, Vec2 heading, float radius) const
    {
        const Dot* dot = beside(place, heading, radius);
        return dot != nullptr && std::abs(dot->heading.dot(dot->place - place)) < 1 ? dot : nullptr;
    }

private:
    PointGrid m_grid;
    std::vector<Dot> m_dots;
};

/// Adds the stretches of a stroke that still have ink, unless they are crumbs.
void addInkedParts(const PenStroke& stroke, ptrdiff_t shortest, PenStrokes& parts)
{
    const std::vector<float>& widths = stroke.widths;
    const auto inked = [](float width) { return width > 0; };
    for (auto end = widths.begin(); end != widths.end();) {
        const auto first = std::find_if(end, widths.end(), inked);
        end = std::find_if_not(first, widths.end(), inked);
        const auto start = stroke.path.begin() + (first - widths.begin());
        if (end - first >= std::min(shortest, std::ssize(widths)))
            parts.push_back({{start, start + (end - first)}, {first, end}});
    }
}

/// A stroke breaks where the motion would tear it, and ends a little beyond the picture.
/// It bends only with motion that is smooth over `stiffness` pixels.
PenStrokes movedStrokes(const PenStrokes& strokes, const Drift& drift, float stiffness)
{
    constexpr float spare = 12;
    const cv::Rect2f bounds(-spare, -spare, float(drift.base.width) + 2 * spare, float(drift.base.height) + 2 * spare);
    PenStrokes moved;
    for (PenStroke stroke : strokes) {
        const std::vector<Vec2> measured = valuesAlong(stroke.path, [&](Vec2 place) { return drift.wayFrom(place); });
        const std::vector<Vec2> ways = smoothed(measured, stiffness);
        for (size_t i = 0; i < ways.size(); ++i) {
            stroke.path[i] += ways[i];
            const bool torn =
                lengthOf(ways[i] - measured[i]) > 1.5F || (i > 0 && lengthOf(stroke.path[i] - stroke.path[i - 1]) > 3);
            if (torn || !bounds.contains(stroke.path[i]))
                stroke.widths[i] = 0;
        }
        addInkedParts(stroke, 4, moved);
    }
    return moved;
}

/// The width that is left of ink which the picture no longer asks for.
float thinned(float width, float unrest)
{
    if (unrest < leastUnrest)
        return width;
    const float left = width * (1 - unrest) - 0.5F * unrest;
    return left < thinnestInk ? 0 : left;
}

/// How near two lines must be to stand for the same edge.
float sameEdge(float width)
{
    return 2 + 0.4F * width;
}

/// A fresh line as it takes over from the old ones, or nothing if they still do its work.
/// It starts from their places and widths, so that it changes only as much as the picture has.
std::optional<PenStroke> takingOver(const PenStroke& fresh, const InkIndex& old, const Drift& drift)
{
    const size_t count = fresh.path.size();
    const std::vector<Vec2> headings = headingsOf(fresh.path);
    std::vector<Vec2> shifts(count);
    std::vector<float> changes(count);
    float news = 0;
    std::optional<size_t> lastMatch;
    for (size_t i = 0; i < count; ++i) {
        const Vec2 place = fresh.path[i];
        const float width = fresh.widths[i];
        const float unrest = drift.unrestAt(place);
        if (const InkIndex::Dot* dot = old.abreast(place, headings[i], sameEdge(width))) {
            // A short break in the old line is mended wherever it is.
            if (constexpr size_t longestBreak = 10; lastMatch && i - *lastMatch > 1 && i - *lastMatch <= longestBreak) {
                std::fill(&changes[*lastMatch + 1], &changes[i], dot->width - width);
                news += float(i - *lastMatch - 1);
            }
            lastMatch = i;
            const Vec2 normal = across(headings[i]);
            const float aside = normal.dot(dot->place - place);
            shifts[i] = normal * (aside * (1 - unrest));
            changes[i] = (dot->width - width) * (1 - 0.5F * unrest);
            news += unrest * std::min(1.0F, std::abs(aside) + std::abs(dot->width - width));
        } else {
            changes[i] = -width * (1 - unrest);
            news += unrest;
        }
    }
    if (news < std::min(1.5F, 0.1F * float(count)))
        return std::nullopt;

    shifts = smoothed(shifts, 2);
    changes = smoothed(changes, 2);
    PenStroke line = fresh;
    for (size_t i = 0; i < count; ++i) {
        line.path[i] += shifts[i];
        line.widths[i] += changes[i];
        if (line.widths[i] < thinnestInk)
            line.widths[i] = 0;
    }
    return line;
}

PenStrokes carriedLines(const PenStrokes& before, const Drift& drift, const PenStrokes& fresh)
{
    PenStrokes moved = movedStrokes(before, drift, 5);
    const InkIndex old(moved, drift.base);
    PenStrokes lines;
    for (const PenStroke& line : fresh)
        if (const std::optional<PenStroke> taken = takingOver(line, old, drift))
            addInkedParts(*taken, 4, lines);

    const InkIndex replacing(lines, drift.base);
    const InkIndex wanted(fresh, drift.base);
    for (PenStroke& line : moved) {
        const std::vector<Vec2> headings = headingsOf(line.path);
        const bool isSpeck = line.path.size() < 8 || std::ranges::max(line.widths) < 0.6F;
        for (size_t i = 0; i < headings.size(); ++i) {
            const Vec2 place = line.path[i];
            float& width = line.widths[i];
            // It gives way to its own successor, and not to a neighbour.
            const InkIndex::Dot* own = wanted.beside(place, headings[i], sameEdge(width));
            const float reach = own != nullptr ? lengthOf(own->place - place) + 0.75F : sameEdge(width);
            if (replacing.abreast(place, headings[i], reach) != nullptr)
                width = 0;
            else if (own == nullptr)
                width = thinned(width, std::max(drift.unrestAt(place), isSpeck ? 0.3F : 0));
        }
        addInkedParts(line, 4, lines);
    }
    return lines;
}

/// Lets a line of hatching run on from its last point through shade that has come free. New lines there would be
/// mere dashes, as little comes free in one frame.
void runOn(PenStroke& stroke, const Drift& drift, const InkIndex& wanted, InkIndex& drawn, float spacing)
{
    Polyline& path = stroke.path;
    const auto count = std::ssize(path);
    const Vec2 start = unitVector(path.back() - path[std::max<ptrdiff_t>(0, count - 4)]);
    Vec2 heading = start;
    while (float(path.size()) < 24 * spacing) {
        const Vec2 next = path.back() + heading;
        const InkIndex::Dot* dot = wanted.beside(next, heading, 0.7F * spacing, 0.85F);
        // It looks far enough ahead not to find its own tip.
        if (dot == nullptr || drift.unrestAt(next) < leastUnrest || heading.dot(start) < 0.7F ||
            drawn.beside(next + heading * (0.45F * spacing), heading, 0.45F * spacing, 0) != nullptr)
            break;
        heading = unitVector(heading + dot->heading * std::copysign(0.15F, dot->heading.dot(heading)));
        path.push_back(next);
        stroke.widths.push_back(between(stroke.widths.back(), dot->width, 0.3F));
    }
    if (std::ssize(path) > count)
        drawn.add({{path.begin() + count - 1, path.end()}, {stroke.widths.begin() + count - 1, stroke.widths.end()}});
}

/// Shade reaches farther than what casts it, so a line follows a clear change of it even where the picture is at rest.
void followShade(PenStroke& stroke, const InkIndex& wanted, float spacing)
{
    float own = 0, asked = 0;
    for (size_t i = 0; i < stroke.path.size(); i += 3) {
        if (const InkIndex::Dot* dot = wanted.beside(stroke.path[i], {}, 0.6F * spacing, 0)) {
            own += stroke.widths[i];
            asked += dot->width;
        }
    }
    if (own == 0 || (asked < 1.3F * own && own < 1.5F * asked))
        return;
    for (float& width : stroke.widths)
        width = std::min(width * (asked > own ? 1.1F : 0.92F), 0.5F * spacing);
}

/// Fresh hatching never lies on the old. It only says where there is shade, and how dark, and fills the gaps.
PenStrokes carriedHatching(const PenStrokes& before, const Drift& drift, const PenStrokes& fresh, float spacing)
{
    const InkIndex wanted(fresh, drift.base);
    InkIndex drawn(drift.base);
    PenStrokes hatching;
    const auto add = [&](const PenStroke& stroke, float shortest) {
        const size_t first = hatching.size();
        addInkedParts(stroke, ptrdiff_t(shortest), hatching);
        for (size_t i = first; i < hatching.size(); ++i)
            drawn.add(hatching[i]);
    };
    for (PenStroke& stroke : movedStrokes(before, drift, 10 * spacing)) {
        followShade(stroke, wanted, spacing);
        const std::vector<Vec2> headings = headingsOf(stroke.path);
        std::vector<float> changes(headings.size());
        for (size_t i = 0; i < headings.size(); ++i) {
            const Vec2 place = stroke.path[i];
            const float unrest = drift.unrestAt(place);
            if (unrest < leastUnrest)
                continue;
            const InkIndex::Dot* dot = wanted.beside(place, headings[i], 0.8F * spacing, 0.8F);
            const bool crowded = drawn.beside(place, headings[i], 0.35F * spacing, 0) != nullptr;
            float& width = stroke.widths[i];
            if (dot == nullptr || crowded)
                width = thinned(width, unrest);
            else
                changes[i] = (dot->width - width) * 0.5F * unrest;
        }
        changes = smoothed(changes, spacing);
        for (size_t i = 0; i < changes.size(); ++i)
            if (float& width = stroke.widths[i]; width > 0)
                width = std::max(thinnestInk, width + changes[i]);
        add(stroke, spacing);
    }
    for (PenStroke& stroke : hatching) {
        for (int end = 0; end < 2; ++end) {
            runOn(stroke, drift, wanted, drawn, spacing);
            std::ranges::reverse(stroke.path);
            std::ranges::reverse(stroke.widths);
        }
    }
    for (PenStroke stroke : fresh) {
        std::vector<float> unrest = valuesAlong(stroke.path, [&](Vec2 place) { return drift.unrestAt(place); });
        const float most = std::ranges::max(unrest);
        if (most < leastUnrest)
            continue;
        for (size_t i = 0; i < unrest.size(); ++i)
            if (drawn.beside(stroke.path[i], {}, 0.7F * spacing, 0) != nullptr)
                stroke.widths[i] = 0;
        add(stroke, 2 * spacing);
    }
    return hatching;
}

/// Mixes the two covers and traces the half. With less than half a share, a fresh black can only nudge an old rim.
Rings carriedFills(Rings before, const Drift& drift, const Rings& fresh)
{
    constexpr float leastShare = 0.25F;
    if (before.empty() && fresh.empty())
        return {};
    for (Polyline& ring : before)
        for (Vec2& place : ring)
            place += drift.wayFrom(place);
    Image inside = coverOf(before, drift.base);
    const Image wanted = coverOf(fresh, drift.base);
    for (int y = 0; y < drift.base.height; ++y) {
        float* levels = inside.row(0, y);
        const float* goals = wanted.row(0, y);
        for (int x = 0; x < drift.base.width; ++x) {
            if (std::abs(levels[x] - goals[x]) > 0.01F) {
                const float unrest = drift.unrestAt({float(x) + 0.5F, float(y) + 0.5F});
                levels[x] = between(levels[x], goals[x], std::max(leastShare, smoothstep(0, 0.55F, unrest)));
            }
            levels[x] -= 0.5F;
        }
    }
    Rings fills;
    for (Rings& patch : patchesOf(inside, 2))
        std::ranges::move(patch, std::back_inserter(fills));
    return fills;
}

} // namespace

std::shared_ptr<StrokeArt> carriedDrawing(const StrokeArt& before, const Drift& drift, const StrokeArt& fresh,
                                          float spacing, const Stop& stop)
{
    auto art = std::make_shared<StrokeArt>();
    const std::array<std::function<void()>, 3> tasks{
        [&] { art->hatching = carriedHatching(before.hatching, drift, fresh.hatching, spacing); },
        [&] { art->lines = carriedLines(before.lines, drift, fresh.lines); },
        [&] { art->fills = carriedFills(before.fills, drift, fresh.fills); },
    };
    parallelFor(tasks.size(), [&](int task) {
        stop.throwIfRequested();
        tasks[task]();
    });
    return art;
}

} // namespace gouache::ink
