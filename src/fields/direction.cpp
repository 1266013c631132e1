#include "fields/direction.h"

#include "core/gaussian.h"
#include "core/parallel.h"
#include "fields/ramps.h"

#include <cmath>

namespace gouache {
namespace {

/// The piece of a line that lies in one cell.
struct Sample {
    float x = 0;
    float y = 0;
    float cos = 0; ///< of the doubled angle, times how much line there is
    float sin = 0;
    float reach = 0;
};

enum CellChannel { Cos, Sin, Energy, Paint, PaintX, PaintY, Peak, CellChannels };

/// For each cell, the structure tensor of its lines, their paint with its moments, and their highest level.
Image cellsOf(const Image& lines, Size cells, const Stop& stop)
{
    Image sums(Rect::of(cells), CellChannels);
    sums.fill(0);
    const Rect all = lines.area();
    parallelBands(0, all.height, 8 * directionStep, [&](int top, int bottom) {
        stop.throwIfRequested();
        const Image soft = gaussianBlur(lines, 1.2, Rect::between(-1, top - 1, all.width + 1, bottom + 1));
        for (int y = top; y < bottom; ++y) {
            for (int x = 0; x < all.width; ++x) {
                const auto sum = [&](int c) -> float& { return *sums.at(c, x / directionStep, y / directionStep); };
                const float level = *lines.at(0, x, y);
                const float across = *soft.at(0, x + 1, y) - *soft.at(0, x - 1, y);
                const float down = *soft.at(0, x, y + 1) - *soft.at(0, x, y - 1);
                sum(Cos) += down * down - across * across;
                sum(Sin) -= 2 * across * down;
                sum(Energy) += down * down + across * across;
                sum(Paint) += level;
                sum(PaintX) += level * (float(x) + 0.5F);
                sum(PaintY) += level * (float(y) + 0.5F);
                sum(Peak) = std::max(sum(Peak), level);
            }
        }
    });
    return sums;
}

std::vector<Sample> samplesOf(const Image& sums)
{
    const Rect all = sums.area();
    const Image tensor = gaussianBlur(sums.channel(Cos, 3), 1.2, all);
    std::vector<Sample> samples;
    for (int y = 0; y < all.height; ++y) {
        for (int x = 0; x < all.width; ++x) {
            const float paint = *sums.at(Paint, x, y);
            const float energy = *tensor.at(Energy, x, y);
            if (paint == 0 || energy < 1e-6F)
                continue;
            // The soft edge of a line has lower levels than its middle, which may lie in the next cell.
            float peak = 0;
            const Rect near = Rect{x, y, 1, 1}.grown(1).intersected(all);
            for (int row = near.y; row < near.bottom(); ++row)
                peak = std::max(peak, *std::max_element(sums.at(Peak, near.x, row), sums.at(Peak, near.right(), row)));
            const float share = paint / (peak * directionStep * directionStep);
            if (share > 0.2F)
                samples.push_back({*sums.at(PaintX, x, y) / paint, *sums.at(PaintY, x, y) / paint,
                                   share * *tensor.at(Cos, x, y) / energy, share * *tensor.at(Sin, x, y) / energy,
                                   std::max(8.0F, 255 * peak)});
        }
    }
    return samples;
}

/// V = sum k (cos, sin), with k = 1 / (d^2 + (r/4)^2)^2. The weight falls from r to 2r, and where the samples disagree.
void spread(const std::vector<Sample>& samples, Image field)
{
    const Rect band = field.area();
    enum { Total, Weight };
    Image sums(band, 2);
    sums.fill(0);
    field.fill(0);
    for (const Sample& sample : samples) {
        const Rect cell{int(sample.x) / directionStep, int(sample.y) / directionStep, 1, 1};
        const Rect reached = cell.grown(int(2 * sample.reach) / directionStep + 1).intersected(band);
        const float size = std::hypot(sample.cos, sample.sin);
        for (int y = reached.y; y < reached.bottom(); ++y) {
            const float down = (float(y) + 0.5F) * directionStep - sample.y;
            for (int x = reached.x; x < reached.right(); ++x) {
                const float across = (float(x) + 0.5F) * directionStep - sample.x;
                const float squared = across * across + down * down;
                const float softened = squared + sample.reach * sample.reach / 16;
                const float k = 1 / (softened * softened);
                *field.at(0, x, y) += k * sample.cos;
                *field.at(1, x, y) += k * sample.sin;
                *sums.at(Total, x, y) += k * size;
                float& weight = *sums.at(Weight, x, y);
                weight = std::max(weight, smoothstep(2 * sample.reach, sample.reach, std::sqrt(squared)));
            }
        }
    }
    for (int y = band.y; y < band.bottom(); ++y) {
        for (int x = band.x; x < band.right(); ++x) {
            const float length = std::hypot(*field.at(0, x, y), *field.at(1, x, y));
            const float agreement = length > 0 ? smoothstep(0.1F, 0.5F, length / *sums.at(Total, x, y)) : 0;
            for (const int c : {0, 1})
                *field.at(c, x, y) *= agreement > 0 ? *sums.at(Weight, x, y) * agreement / length : 0;
        }
    }
}

} // namespace

LayerPtr directionField(const LayerPtr& lines)
{
    if (!lines->source.key(Rect::of(lines->size)))
        return nullptr;
    const Size cells{ceilDiv(lines->size.width, directionStep), ceilDiv(lines->size.height, directionStep)};
    const auto compute = [](const Inputs& inputs, Rect all, const Stop& stop) {
        const std::vector<Sample> samples = samplesOf(cellsOf(inputs.image(0), all.size(), stop));
        Image field(all, 2);
        parallelBands(0, all.height, 8, [&](int top, int bottom) {
            stop.throwIfRequested();
            spread(samples, field.cropped(Rect::between(0, top, all.width, bottom)));
        });
        return imageResult(field);
    };
    return makeLayer({.key = Key::of("direction field"),
                      .size = cells,
                      .tile = cells,
                      .inputs = {whole(lines)},
                      .compute = compute});
}

Point directionAt(const Image& field, Point place)
{
    const Rect all = field.area();
    const double x = std::clamp(place.x / directionStep - 0.5, 0.0, all.width - 1.0);
    const double y = std::clamp(place.y / directionStep - 0.5, 0.0, all.height - 1.0);
    const int left = int(x);
    const int top = int(y);
    const auto along = [&](int c, int row) {
        return between(*field.at(c, left, row), *field.at(c, std::min(left + 1, all.width - 1), row), float(x - left));
    };
    const auto part = [&](int c) {
        return between(along(c, top), along(c, std::min(top + 1, all.height - 1)), float(y - top));
    };
    return {part(0), part(1)};
}

} // namespace gouache
