#include "methods/kuwahara/sparse.h"

#include "core/memory.h"
#include "core/rows.h"
#include "methods/kuwahara/sectors.h"
#include "methods/kuwahara/sparse_rows.h"

namespace gouache::kuwahara {
namespace {

/// The sharpest bends, in levels, that are interpolated between pixels two apart, and four apart.
constexpr float fineBend = 20;
constexpr float coarseBend = 14;

/// The points of a grid half as fine that a cubic reads for the points from `first` to `end`.
std::pair<int, int> coarserSpan(int first, int end)
{
    return {(first >> 1) - 1, ((end - 1) >> 1) + 3};
}

/// Leaves a kernel at least 40 pairs of taps, and more if it is large or needs care.
int thinningFor(double radius, double care)
{
    const int thinning = int(radius * std::min(radius, 11.5) / (25 * std::pow(care, 0.75)));
    return std::clamp(thinning, radius > largestKernel ? 2 : 1, thinnestKernel);
}

/// The pixel of an axis of `to` pixels that lies under one of `from`.
int pixelUnder(int pixel, int from, int to)
{
    return int((2 * int64_t(pixel) + 1) * to / (2 * int64_t(from)));
}

std::vector<int> pixelsUnder(int first, int count, int from, int to)
{
    std::vector<int> pixels(count);
    for (int i = 0; i < count; ++i)
        pixels[i] = pixelUnder(first + i, from, to);
    return pixels;
}

} // namespace

class SparseEllipses::Painter {
public:
    Painter(const SparseEllipses& ellipses, Rect area, const ReadColour& colour, const Image& shapes, const Stop& stop)
        : m_blend(ellipses.m_blend), m_tolerance(ellipses.m_tolerance), m_shapes(shapes), m_stop(stop),
          m_bank(KernelBank::shared(ellipses.m_design)), m_centres(ellipses.centresOf(area)),
          m_read(m_centres.grown(ellipses.m_design.reach())), m_window(allocate<float>(windowStride * m_read.height)),
          m_baseColumns(pixelsUnder(m_centres.x, m_centres.width, ellipses.m_picture.width, ellipses.m_base.width)),
          m_baseRows(pixelsUnder(m_centres.y, m_centres.height, ellipses.m_picture.height, ellipses.m_base.height))
    {
        // The blur stands in for the taps that are left out.
        const float blur = std::min(1.0F / 3, 0.045F * float(ellipses.m_design.thinning - 1));
        // A few rows at a time stay in the CPU's cache. Each band holds some of the picture.
        constexpr int bandHeight = 32;
        for (int top = m_read.y, bottom = 0; top < m_read.bottom(); top = bottom) {
            bottom = std::max(top, 0) + bandHeight;
            if (bottom >= std::min(m_read.bottom(), ellipses.m_picture.height))
                bottom = m_read.bottom();
            const Rect band = Rect::between(m_read.x, top, m_read.right(), bottom);
            writeBlurredMoments(colour(band.grown(1)), band, blur, m_window.get() + (top - m_read.y) * windowStride,
                                windowStride);
        }
    }

    /// An area of the grid whose points lie `step` pixels apart. Its rows and its columns are doubled in turn.
    Image grid(Rect area, Size step)
    {
        Image points = step.width == widestStep    ? filtered(area, step)
                       : step.width == step.height ? withRowsBetween(area, step)
                                                   : withColumnsBetween(area, step);
        flush(points);
        return points;
    }

private:
    static constexpr int batch = 128;

    Image filtered(Rect area, Size step)
    {
        Image points(area, 3);
        for (int y = area.y; y < area.bottom(); ++y)
            for (int x = area.x; x < area.right(); ++x)
                filter(points, x, y, step);
        return points;
    }

    Image withRowsBetween(Rect area, Size step)
    {
        const auto [top, bottom] = coarserSpan(area.y, area.bottom());
        const Image known = grid({area.x, top, area.width, bottom - top}, {step.width, 2 * step.height});
        Image points(area, 3);
        for (int y = area.y; y < area.bottom(); ++y) {
            if (y % 2 == 0) {
                for (int c = 0; c < 3; ++c)
                    std::copy_n(known.row(c, y / 2), area.width, points.row(c, y));
                continue;
            }
            const Gaps gaps{known.row(0, y >> 1), known.stride(), channelStep(known), area.width, bendAt(step)};
            for (const int x : bridgeGaps(gaps, points.row(0, y), channelStep(points), m_bent))
                filter(points, area.x + x, y, step);
        }
        return points;
    }

    Image withColumnsBetween(Rect area, Size step)
    {
        const auto [left, right] = coarserSpan(area.x, area.right());
        const Image known = grid({left, area.y, right - left, area.height}, {2 * step.width, step.height});
        const int first = left + 1;
        const int count = right - left - 3;
        Image points({2 * first, area.y, 2 * count, area.height}, 3);
        Image between({0, 0, count, 1}, 3);
        for (int y = area.y; y < area.bottom(); ++y) {
            const Gaps gaps{known.at(0, first, y), 1, channelStep(known), count, bendAt(step)};
            const std::span bent = bridgeGaps(gaps, between.row(0, 0), channelStep(between), m_bent);
            for (int c = 0; c < 3; ++c)
                alternate(known.at(c, first, y), between.row(c, 0), count, points.row(c, y));
            for (const int x : bent)
                filter(points, 2 * (first + x) + 1, y, step);
        }
        return points.cropped(area);
    }

    float bendAt(Size step) const { return m_tolerance * (step.width == 1 ? fineBend : coarseBend); }

    /// The point gets its colour with the next flush().
    void filter(Image& points, int column, int row, Size step)
    {
        const int x = std::clamp(column * step.width, m_centres.x, m_centres.right() - 1);
        const int y = std::clamp(row * step.height, m_centres.y, m_centres.bottom() - 1);
        const int shape =
            m_shapes.empty() ? 0 : int(*m_shapes.at(0, m_baseColumns[x - m_centres.x], m_baseRows[y - m_centres.y]));
        m_footprints[m_waiting] = {m_window.get() + (y - m_read.y) * windowStride +
                                       ptrdiff_t(x - m_read.x) * momentCount,
                                   m_bank->kernel(shape)};
        m_places[m_waiting] = points.at(0, column, row);
        if (++m_waiting == batch)
            flush(points);
    }

    void flush(const Image& points)
    {
        m_stop.throwIfRequested();
        averageSectors(std::span(m_footprints).first(m_waiting), m_sectors);
        const std::array colours = {m_colours.row(0, 0), m_colours.row(1, 0), m_colours.row(2, 0)};
        blendRegions(m_sectors, m_blend, m_waiting, colours);
        const ptrdiff_t step = channelStep(points);
        for (int i = 0; i < m_waiting; ++i)
            for (int c = 0; c < 3; ++c)
                m_places[i][c * step] = colours[c][i];
        m_waiting = 0;
    }

    Blend m_blend;
    float m_tolerance;
    const Image& m_shapes;
    const Stop& m_stop;
    std::shared_ptr<KernelBank> m_bank;
    Rect m_centres; ///< where kernels may lie
    Rect m_read;    ///< what the window holds
    std::shared_ptr<float[]> m_window;
    std::vector<int> m_baseColumns; ///< under each of m_centres
    std::vector<int> m_baseRows;

    int m_waiting = 0;
    std::array<Footprint, batch> m_footprints{};
    std::array<float*, batch> m_places{};
    std::array<int32_t, longestSide + 2 * Image::margin> m_bent{};
    Image m_sectors = momentRows(batch, 0, 8);
    Image m_colours{{0, 0, batch, 1}, 3};
};

bool SparseEllipses::suits(const Settings& settings)
{
    return settings.radius >= 4 && settings.radius <= 48 && settings.radius * (1 + settings.anisotropy) <= 96;
}

SparseEllipses::SparseEllipses(const Settings& settings, double care, Size base, Size picture)
    : m_design{settings.radius, settings.anisotropy, settings.sectors, thinningFor(settings.radius, care)},
      m_blend(settings.blend), m_tolerance(float(1 / std::sqrt(care))), m_base(base), m_picture(picture)
{
}

Size SparseEllipses::tileSize() const
{
    const int room = int(windowStride / momentCount) - Image::margin - 2 * (gridReach + m_design.reach());
    return {std::min(longestSide, room / Image::margin * Image::margin), longestSide};
}

Rect SparseEllipses::shapedArea(Rect area) const
{
    const Rect centres = centresOf(area);
    const auto column = [&](int x) { return pixelUnder(x, m_picture.width, m_base.width); };
    const auto row = [&](int y) { return pixelUnder(y, m_picture.height, m_base.height); };
    return Rect::between(column(centres.x), row(centres.y), column(centres.right() - 1) + 1,
                         row(centres.bottom() - 1) + 1);
}

Image SparseEllipses::paint(Rect area, const ReadColour& colour, const Image& shapes, const Stop& stop) const
{
    return Painter(*this, area, colour, shapes, stop).grid(area, {1, 1});
}

} // namespace gouache::kuwahara
