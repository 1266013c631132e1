#include "methods/kuwahara/ellipses.h"

#include "core/memory.h"
#include "core/rows.h"
#include "methods/kuwahara/sectors.h"

#include <bit>
#include <cstring>

namespace gouache::kuwahara {
namespace {

/// 1, 2, 3, 4, 6, 8, 12 and so on: few enough for one tile to need few.
int strideFor(double radius, double smallestKernel)
{
    const unsigned most = std::max(1U, unsigned(radius / smallestKernel));
    const unsigned power = std::bit_floor(most);
    return int(power | (most & power / 2));
}

/// Salience picks radii from one fixed series, so that their banks serve every stride and setting.
double quantized(double radius)
{
    constexpr double stepsPerDoubling = 18;
    return std::exp2(std::round(std::log2(radius) * stepsPerDoubling) / stepsPerDoubling);
}

/// A box `stride` pixels wide and centred on a pixel, so an even one ends in halves.
std::vector<float> boxWeights(int stride)
{
    std::vector<float> weights(stride | 1, 1.0F / float(stride));
    if (stride % 2 == 0)
        weights.front() = weights.back() = 0.5F / float(stride);
    return weights;
}

/// The mean moments of the boxes around all pixels of `count` rows, which lie `stride` apart from `top` down.
/// The first box is the leftmost that `moments` has room for.
Image boxMoments(const Image& moments, int stride, int top, int count)
{
    const std::vector<float> weights = boxWeights(stride);
    const int width = moments.area().width;
    Image line({0, 0, width, 1}, 1);
    Image boxes({0, 0, width, count}, 1);
    std::vector<const float*> above(weights.size());
    std::vector<const float*> beside(weights.size());
    for (int row = 0; row < count; ++row) {
        for (size_t i = 0; i < weights.size(); ++i) {
            above[i] = moments.row(0, top + row * stride - stride / 2 + int(i));
            beside[i] = line.row(0, 0) + i * momentCount;
        }
        weightedSum(above, weights, line.row(0, 0), width);
        weightedSum(beside, weights, boxes.row(0, row), width - int(weights.size() - 1) * momentCount);
    }
    return boxes;
}

} // namespace

/// Paints one tile, stride by stride. A strided kernel reads one pixel in every stride x stride, so the pixels that
/// share such a lattice are painted together, from a window that holds just that lattice.
class Ellipses::Painter {
public:
    Painter(const Ellipses& ellipses, const TileInputs& source, const Stop& stop)
        : m_ellipses(ellipses), m_source(source), m_stop(stop), m_banks(ellipses.m_scales.size()),
          m_scales(source.tile.size().pixels()), m_result(source.tile, 3)
    {
    }

    Image paint()
    {
        const std::vector<Rect> areas = assignScales();
        const std::vector<Scale>& scales = m_ellipses.m_scales;
        for (size_t next = 0; next < scales.size();) {
            Pass pass{.stride = scales[next].stride};
            for (; next < scales.size() && scales[next].stride == pass.stride; ++next) {
                if (areas[next].empty())
                    continue;
                m_banks[next] = KernelBank::shared(scales[next].design);
                pass.area = pass.area.united(areas[next]);
                pass.reach = std::max(pass.reach, scales[next].design.reach());
            }
            if (!pass.area.empty())
                run(pass);
            std::ranges::fill(m_banks, nullptr);
        }
        return m_result;
    }

private:
    /// The pixels of one stride.
    struct Pass {
        int stride = 1;
        Rect area;
        int reach = 0; ///< in strides
    };

    uint8_t* scalesAt(int x, int y)
    {
        const Rect tile = m_source.tile;
        return &m_scales[size_t(y - tile.y) * tile.width + x - tile.x];
    }

    /// Gives the bounds of the pixels of each scale.
    std::vector<Rect> assignScales()
    {
        const Rect tile = m_source.tile;
        std::vector<Rect> areas(m_banks.size());
        if (m_source.salience.empty()) {
            areas.front() = tile;
            return areas;
        }
        for (int y = tile.y; y < tile.bottom(); ++y) {
            const float* salience = m_source.salience.row(0, y);
            uint8_t* scales = scalesAt(tile.x, y);
            for (int x = 0; x < tile.width; ++x)
                scales[x] = m_ellipses.m_scaleAt[uint8_t(int(salience[x] * 510 + 1) / 2)];
            for (int start = 0, end = 0; start < tile.width; start = end) {
                while (end < tile.width && scales[end] == scales[start])
                    ++end;
                areas[scales[start]] = areas[scales[start]].united({tile.x + start, y, end - start, 1});
            }
        }
        return areas;
    }

    void run(const Pass& pass)
    {
        const int stride = pass.stride;
        const Rect area = pass.area;
        const auto window = allocate<float>(windowStride * (ceilDiv(area.height, stride) + 2 * pass.reach));
        if (stride == 1) {
            writeMoments(m_source.colour, area.grown(pass.reach), window.get(), windowStride);
            return paintLattice(pass, area.x, area.y, window.get());
        }

        const Rect read = area.grown(pass.reach * stride + stride / 2);
        Image moments = momentRows(read.width, read.y, read.height);
        writeMoments(m_source.colour, read, moments.row(0, read.y), moments.stride());
        for (int top = area.y; top < std::min(area.bottom(), area.y + stride); ++top) {
            const int rows = ceilDiv(area.bottom() - top, stride) + 2 * pass.reach;
            const Image boxes = boxMoments(moments, stride, top - pass.reach * stride, rows);
            for (int left = area.x; left < std::min(area.right(), area.x + stride); ++left) {
                const ptrdiff_t columns = ceilDiv(area.right() - left, stride) + 2 * pass.reach;
                for (int row = 0; row < rows; ++row) {
                    const float* from = boxes.at(0, (left - area.x) * momentCount, row);
                    float* to = window.get() + row * windowStride;
                    for (ptrdiff_t i = 0; i < columns * momentCount; i += momentCount)
                        std::memcpy(to + i, from + i * stride, momentCount * sizeof(float));
                }
                paintLattice(pass, left, top, window.get());
            }
        }
    }

    void paintLattice(const Pass& pass, int left, int top, const float* window)
    {
        const float* centres = window + pass.reach * (windowStride + momentCount);
        for (int y = top; y < pass.area.bottom(); y += pass.stride, centres += windowStride) {
            m_stop.throwIfRequested();
            const int count = placeKernels(pass, left, y, centres);
            averageSectors(std::span(m_footprints).first(count), m_sectors);
            const bool wholeRow = count == m_source.tile.width;
            Image colours = wholeRow ? m_result : m_colours.movedTo(0, y);
            blendRegions(m_sectors, m_ellipses.m_blend, count,
                         {colours.row(0, y), colours.row(1, y), colours.row(2, y)});
            for (int c = 0; c < 3 && !wholeRow; ++c) {
                const float* from = colours.row(c, y);
                float* to = m_result.at(c, left, y);
                for (int i = 0; i < count; ++i)
                    to[m_columns[i]] = from[i];
            }
        }
    }

    /// Lists the pass's pixels in one row of a lattice, and gives their number.
    int placeKernels(const Pass& pass, int left, int y, const float* centre)
    {
        const uint8_t* scales = scalesAt(left, y);
        const float* shapes = m_source.shapes.empty() ? nullptr : m_source.shapes.at(0, left, y);
        const int width = pass.area.right() - left;
        int count = 0;
        for (int x = 0; x < width; x += pass.stride, centre += momentCount) {
            if (KernelBank* bank = m_banks[scales[x]].get()) {
                m_footprints[count] = {centre, bank->kernel(shapes != nullptr ? int(shapes[x]) : 0)};
                m_columns[count++] = x;
            }
        }
        return count;
    }

    const Ellipses& m_ellipses;
    const TileInputs& m_source;
    const Stop& m_stop;
    std::vector<std::shared_ptr<KernelBank>> m_banks; ///< for each scale; null unless the running pass has it
    std::vector<uint8_t> m_scales;                    ///< for each pixel
    Image m_result;

    std::array<Footprint, widestTile> m_footprints{};
    std::array<int, widestTile> m_columns{};
    Image m_sectors = momentRows(widestTile, 0, 8);
    Image m_colours{{0, 0, widestTile, 1}, 3};
};

Ellipses::Ellipses(const Settings& settings) : m_blend(settings.blend)
{
    const int full = int(m_scaleAt.size()) - 1;
    for (int level = 0; level <= full; ++level) {
        const double wanted =
            std::clamp(settings.radiusAt(double(level) / full), settings.salientRadius, settings.radius);
        const int stride = strideFor(wanted, settings.smallestStrided);
        const double radius =
            level == 0 || level == full
                ? wanted / stride
                : std::clamp(quantized(wanted / stride), settings.salientRadius / stride, settings.radius / stride);
        const Scale scale{{radius, settings.anisotropy, settings.sectors}, stride};
        if (m_scales.empty() || m_scales.back() != scale)
            m_scales.push_back(scale);
        m_scaleAt[level] = uint8_t(m_scales.size() - 1);
    }
}

int Ellipses::reach() const
{
    int reach = 0;
    for (const Scale& scale : m_scales)
        reach = std::max(reach, scale.design.reach() * scale.stride + scale.stride / 2);
    return reach;
}

Image Ellipses::paint(const TileInputs& source, const Stop& stop) const
{
    return Painter(*this, source, stop).paint();
}

} // namespace gouache::kuwahara
