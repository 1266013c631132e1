#include "fields/comb.h"

#include "core/gaussian.h"
#include "core/resample.h"
#include "fields/direction.h"
#include "fields/draws.h"

namespace gouache::comb {
namespace {

constexpr float stride = 2;
constexpr double edgeSigma = 2;
constexpr float edgeContrast = 30;

/// What a path reads at one pixel, side by side in memory.
struct Spot {
    std::array<float, 3> color;
    std::array<float, 3> soft; ///< blurred, to tell edges from texture
    float noise;
    float x; ///< the direction's unit vector, in either sense; 0 outside the field
    float y;
    float weight;
};

class Ground {
public:
    Ground(const Image& picture, const Image& field, Rect area, double width) : m_area(area)
    {
        Image draws(area.grown(gaussianReach(width)), 1);
        for (int y = draws.area().y; y < draws.area().bottom(); ++y)
            for (int x = draws.area().x; x < draws.area().right(); ++x)
                *draws.at(0, x, y) = 2 * unitOf(cellHash(x, y, 0)) - 1;
        const Image noise = gaussianBlur(draws, width, area);
        const Image soft = gaussianBlur(picture, edgeSigma, area);
        m_spots.reserve(size_t(area.size().pixels()));
        for (int y = area.y; y < area.bottom(); ++y) {
            for (int x = area.x; x < area.right(); ++x) {
                const Point doubled = directionAt(field, {x + 0.5, y + 0.5});
                const auto weight = float(std::sqrt(doubled.x * doubled.x + doubled.y * doubled.y));
                const float cos = weight > 0 ? std::clamp(float(doubled.x) / weight, -1.0F, 1.0F) : 0;
                const float unit = weight > 0 ? 1 : 0;
                m_spots.push_back({{*picture.at(0, x, y), *picture.at(1, x, y), *picture.at(2, x, y)},
                                   {*soft.at(0, x, y), *soft.at(1, x, y), *soft.at(2, x, y)},
                                   *noise.at(0, x, y),
                                   unit * std::sqrt((1 + cos) / 2),
                                   std::copysign(unit * std::sqrt((1 - cos) / 2), float(doubled.y)),
                                   weight});
            }
        }
    }

    const Spot& at(int x, int y) const { return m_spots[size_t(y - m_area.y) * m_area.width + (x - m_area.x)]; }

private:
    Rect m_area;
    std::vector<Spot> m_spots;
};

/// Follows the field both ways from a pixel. The smear stops at edges, and the streaks do not.
std::array<float, 3> changeAt(const Ground& ground, int x, int y, std::span<const float> falloff, float streakGain)
{
    const Spot& start = ground.at(x, y);
    std::array<float, 3> smear{};
    float smearTotal = 1;
    float noise = start.noise;
    float total = 1;
    for (const float sense : {1.0F, -1.0F}) {
        float headingX = sense * start.x;
        float headingY = sense * start.y;
        float awayX = 0;
        float awayY = 0;
        float contrast = 0;
        float passing = 1;
        for (const float weight : falloff) {
            awayX += stride * headingX;
            awayY += stride * headingY;
            const Spot& spot = ground.at(x + int(std::floor(awayX + 0.5F)), y + int(std::floor(awayY + 0.5F)));
            float squared = 0;
            for (size_t c = 0; c < 3; ++c)
                squared += (spot.soft[c] - start.soft[c]) * (spot.soft[c] - start.soft[c]);
            if (squared > contrast) {
                contrast = squared;
                passing = std::exp(-contrast / (2 * edgeContrast * edgeContrast));
            }
            for (size_t c = 0; c < 3; ++c)
                smear[c] += weight * passing * (spot.color[c] - start.color[c]);
            smearTotal += weight * passing;
            noise += weight * spot.noise;
            total += weight;
            if (spot.weight > 0) {
                const float turn = std::copysign(1.0F, spot.x * headingX + spot.y * headingY);
                headingX = turn * spot.x;
                headingY = turn * spot.y;
            }
        }
    }
    for (float& change : smear)
        change = start.weight * (change / smearTotal + streakGain * noise / total);
    return smear;
}

bool isSteered(const Image& field, Rect tile)
{
    const Rect cells = Rect::between(tile.x / directionStep, tile.y / directionStep, tile.right() / directionStep + 1,
                                     tile.bottom() / directionStep + 1)
                           .grown(1)
                           .intersected(field.area());
    for (int y = cells.y; y < cells.bottom(); ++y)
        for (int x = cells.x; x < cells.right(); ++x)
            if (*field.at(0, x, y) != 0 || *field.at(1, x, y) != 0)
                return true;
    return false;
}

} // namespace

LayerPtr changeLayer(const LayerPtr& picture, const LayerPtr& field, const Values& values)
{
    const double length = values[streakLength];
    const double width = values[streakWidth];
    std::vector<float> falloff;
    for (int step = 1; step <= int(length); ++step)
        falloff.push_back(float(std::exp(-std::pow(stride * float(step) / length, 2) / 2)));
    // This makes the deviation of the streaks 1 before `streaks` scales it.
    const auto gain = float(values[streaks] * std::sqrt(width * length) / 0.171);
    const int reach = int(stride) * int(length) + 1;
    const auto compute = [=](const Inputs& inputs, Rect tile, const Stop& stop) {
        const Image steering = inputs.image(1);
        Image change(tile, 3);
        change.fill(0);
        if (!isSteered(steering, tile))
            return imageResult(change);
        const Ground ground(inputs.image(0), steering, tile.grown(reach), width);
        for (int y = tile.y; y < tile.bottom(); ++y) {
            stop.throwIfRequested();
            for (int x = tile.x; x < tile.right(); ++x) {
                if (ground.at(x, y).weight == 0)
                    continue;
                const std::array<float, 3> levels = changeAt(ground, x, y, falloff, gain);
                for (int c = 0; c < 3; ++c)
                    *change.at(c, x, y) = levels[c];
            }
        }
        return imageResult(change);
    };
    return makeLayer({.key = Key::of("comb change", values.key(streaks, streakWidth, streakLength)),
                      .size = picture->size,
                      .inputs = {around(picture, reach + gaussianReach(edgeSigma)), whole(field)},
                      .compute = compute});
}

LayerPtr combedLayer(const LayerPtr& picture, const LayerPtr& change)
{
    const Resampler resampler(change->size, picture->size);
    const auto compute = [resampler](const Inputs& inputs, Rect tile, const Stop&) {
        const Image plain = inputs.image(0);
        Image result(tile, 3);
        resampler.resample(inputs.image(1), result);
        for (int c = 0; c < 3; ++c)
            for (int y = tile.y; y < tile.bottom(); ++y)
                std::transform(result.row(c, y), result.row(c, y) + tile.width, plain.row(c, y), result.row(c, y),
                               std::plus());
        result.clampLevels();
        return imageResult(result);
    };
    return makeLayer(
        {.key = Key::of("combed"),
         .size = picture->size,
         .retention = Retention::None,
         .inputs = {within(picture), {change, [resampler](Rect tile) { return resampler.sourceArea(tile); }}},
         .compute = compute});
}

} // namespace gouache::comb
