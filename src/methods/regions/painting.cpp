#include "methods/regions/painting.h"

#include "methods/regions/arithmetic.h"
#include "methods/regions/scanlines.h"

namespace gouache::regions {
namespace {

using Stretches = std::vector<Scanlines::Stretch>;

/// What a sample adds to its pixel: three levels and a share of the ground. Whole numbers keep flat colours exact.
using FixedColor = std::array<int, 4>;
constexpr int fullInk = 4096;

/// Averages rows of samples into a row of pixels. It notes only where the ink changes, so flat areas cost nothing.
class RowMixer {
public:
    RowMixer(std::span<const Shape> shapes, Rect area, int shift, double whiteness)
        : m_shapes(shapes), m_left(area.x << shift), m_right(area.right() << shift), m_shift(shift),
          m_whiteness(roundHalfUp(fullInk * whiteness)), m_changes(area.width + 1)
    {
    }

    void add(const Stretches& row)
    {
        m_ink = {};
        for (size_t i = 0; row[i].start < m_right; ++i)
            change(row[i].start, row[i].shape, 0);
    }

    /// A sample is part of an outline where the one `reach` to its right, or the one in `below`, has another shape.
    void addOutlined(const Stretches& row, const Stretches& below, int reach)
    {
        m_ink = {};
        size_t here = 0;
        size_t beside = 0;
        size_t under = 0;
        // Moves on to the stretch that holds x, and says where that ends.
        const auto seek = [](const Stretches& stretches, size_t& index, int x) {
            while (index + 1 < stretches.size() && stretches[index + 1].start <= x)
                ++index;
            return index + 1 < stretches.size() ? stretches[index + 1].start : std::numeric_limits<int>::max();
        };
        for (int x = m_left; x < m_right;) {
            const int next =
                std::min({seek(row, here, x), seek(row, beside, x + reach) - reach, seek(below, under, x)});
            const int shape = row[here].shape;
            change(x, shape, shape != row[beside].shape || shape != below[under].shape ? m_whiteness : 0);
            x = next;
        }
    }

    /// Lays what was added over a row of the target, and starts afresh.
    void flush(Image& target, int y)
    {
        const float unit = 1.0F / float(fullInk << (2 * m_shift));
        const std::array channels{target.row(0, y), target.row(1, y), target.row(2, y)};
        FixedColor sum{};
        for (size_t x = 0; x + 1 < m_changes.size(); ++x) {
            for (size_t i = 0; i < sum.size(); ++i)
                sum[i] += m_changes[x][i];
            for (size_t c = 0; c < channels.size(); ++c)
                channels[c][x] = (float(sum[c]) + float(sum[3]) * channels[c][x]) * unit;
        }
        std::ranges::fill(m_changes, FixedColor());
    }

private:
    void change(int x, int shape, int white)
    {
        const int kept = fullInk - white;
        const Rgb rgb = shape == Scanlines::ground ? Rgb() : m_shapes[shape].color;
        const FixedColor ink{rgb.red * kept + 255 * white, rgb.green * kept + 255 * white,
                             rgb.blue * kept + 255 * white, shape == Scanlines::ground ? kept : 0};
        const int pixel = (x - m_left) >> m_shift;
        const int before = x - m_left - (pixel << m_shift);
        for (size_t i = 0; i < ink.size(); ++i) {
            m_changes[pixel][i] += (ink[i] - m_ink[i]) * ((1 << m_shift) - before);
            m_changes[pixel + 1][i] += (ink[i] - m_ink[i]) * before;
        }
        m_ink = ink;
    }

    std::span<const Shape> m_shapes;
    int m_left;
    int m_right;
    int m_shift;
    int m_whiteness;
    std::vector<FixedColor> m_changes; ///< from each pixel's left neighbour to it
    FixedColor m_ink{};
};

} // namespace

void paintShapes(std::span<const Shape> shapes, const PaintStyle& style, Image& target, const Stop& stop)
{
    // Enlarged, borders are long and shallow enough to show the steps of 4 x 4 samples, and the sides of a curve.
    const bool enlarged = style.output != style.base;
    const int shift = enlarged ? 3 : 2;
    const Size all{style.output.width << shift, style.output.height << shift};
    const Point zoom{double(all.width) / style.base.width, double(all.height) / style.base.height};
    const Size reach = style.whiteness > 0 ? Size{roundHalfUp(zoom.x), roundHalfUp(zoom.y)} : Size();

    const Rect area = target.area();
    const Rect own = area.scaled(style.output, all);
    const Rect samples = Rect{own.x, own.y, own.width + reach.width, own.height + reach.height}.within(all);
    Scanlines scanlines(shapes, {samples, zoom, enlarged ? 0.75 : 0}, stop);
    RowMixer mixer(shapes, area, shift, style.whiteness);
    Stretches row;
    Stretches below;
    for (int y = area.y; y < area.bottom(); ++y) {
        stop.throwIfRequested();
        for (int line = y << shift; line < (y + 1) << shift; ++line) {
            scanlines.read(line, row);
            if (reach.empty()) {
                mixer.add(row);
            } else {
                scanlines.read(std::min(line + reach.height, all.height - 1), below);
                mixer.addOutlined(row, below, reach.width);
            }
        }
        mixer.flush(target, y);
    }
}

} // namespace gouache::regions
