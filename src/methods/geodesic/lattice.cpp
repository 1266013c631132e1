#include "methods/geodesic/lattice.h"

namespace gouache::geodesic {
namespace {

/// The gap in colour, in levels, at which a corner no longer counts.
constexpr float unlikeLevels = 14;
/// A pixel whose corners count for less than this searches for itself.
constexpr float leastSupport = 0.06F;

/// The lattice's lines across one side of a tile: the multiples of the stride, and the picture's last pixel.
struct LatticeLines {
    LatticeLines(int first, int end, int extent, int stride)
    {
        const int start = first / stride * stride;
        for (int line = start; line < end + stride; line += stride)
            lines.push_back(std::min(line, extent - 1));
        for (int pixel = first; pixel < end; ++pixel) {
            const int line = (pixel - start) / stride;
            before.push_back(line);
            share.push_back(float(pixel - lines[line]) / float(std::max(1, lines[line + 1] - lines[line])));
        }
    }

    std::vector<int> lines;
    /// For each pixel of the tile: the last line up to it, and how far it is on the way to the next.
    std::vector<int> before;
    std::vector<float> share;
};

/// From 1 for the same colour and size of mask, to 0.
float resemblance(const Centre& a, const Centre& b, float perSquareStep)
{
    const Color gap = {a.guide[0] - b.guide[0], a.guide[1] - b.guide[1], a.guide[2] - b.guide[2]};
    const float alike = std::max(0.0F, 1 - (gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2]) * perSquareStep);
    return 4 * std::abs(a.size - b.size) < a.size ? alike * alike : 0;
}

} // namespace

Lattice::Lattice(double scale) : m_stride(scale < 1.5 ? 1 : std::clamp(int(std::lround(scale / 2)), 2, 8)) {}

std::vector<Mean> Lattice::means(const Query& query, const Graph& graph, std::span<const Centre> centres, Rect around,
                                 Rect tile, const Stop& stop) const
{
    const auto centreAt = [&](int x, int y) -> const Centre& {
        return centres[size_t(y - around.y) * around.width + x - around.x];
    };
    const LatticeLines columns(tile.x, tile.right(), query.size().width, m_stride);
    const LatticeLines rows(tile.y, tile.bottom(), query.size().height, m_stride);
    const int width = int(columns.lines.size());
    std::vector<Centre> corners;
    for (const int y : rows.lines)
        for (const int x : columns.lines)
            query.start(graph, x, y, corners.emplace_back(centreAt(x, y)));
    const std::vector<Mean> atCorners = query.means(graph, corners, width, stop);

    const float unlike = unlikeLevels * query.rules().stepsPerLevel;
    const auto fromCorners = [&, perSquareStep = 1 / (unlike * unlike)](int x, int y) {
        const Centre& own = centreAt(tile.x + x, tile.y + y);
        const float right = columns.share[x], down = rows.share[y];
        Mean mean;
        float support = 0;
        for (int i = 0; i < 4; ++i) {
            const int corner = (rows.before[y] + i / 2) * width + columns.before[x] + i % 2;
            const float weight = (i % 2 != 0 ? right : 1 - right) * (i / 2 != 0 ? down : 1 - down) *
                                 resemblance(own, corners[corner], perSquareStep);
            for (int c = 0; c < 3; ++c)
                mean.color[c] += weight * atCorners[corner].color[c];
            mean.weight += weight * atCorners[corner].weight;
            support += weight;
        }
        if (support < leastSupport)
            return Mean();
        const float part = 1 / support;
        return Mean{{mean.color[0] * part, mean.color[1] * part, mean.color[2] * part}, mean.weight * part};
    };

    // Down narrow bands, which keeps those that share a search close together.
    constexpr int band = 8;
    std::vector<Mean> means(tile.size().pixels());
    std::vector<Centre> strays;
    std::vector<int> placesOfStrays;
    for (int left = 0; left < tile.width; left += band) {
        for (int y = 0; y < tile.height; ++y) {
            for (int x = left; x < std::min(left + band, tile.width); ++x) {
                const int place = y * tile.width + x;
                means[place] = fromCorners(x, y);
                if (means[place].weight > 0)
                    continue;
                query.start(graph, tile.x + x, tile.y + y, strays.emplace_back(centreAt(tile.x + x, tile.y + y)));
                placesOfStrays.push_back(place);
            }
        }
    }
    if (!strays.empty())
        for (size_t i = 0; const Mean& mean : query.means(graph, strays, int(strays.size()), stop))
            means[placesOfStrays[i++]] = mean;
    return means;
}

} // namespace gouache::geodesic
