#include "methods/regions/base_picture.h"

#include <numeric>

namespace gouache::regions {

double BasePicture::meanSalience(Runs pixels) const
{
    if (salience.empty())
        return 0;
    int64_t sum = 0;
    for (const Run& run : pixels)
        sum = std::accumulate(salience.row(run.y) + run.left, salience.row(run.y) + run.right, sum);
    return double(sum) / (255.0 * areaOf(pixels));
}

std::array<double, 256> bySalience(const Values& values, const Parameter& plain, const Parameter& salient)
{
    const double start = values[plain];
    const double ratio = std::min(values[salient] / start, 1.0);
    std::array<double, 256> settings{};
    for (size_t level = 0; level < settings.size(); ++level)
        settings[level] = start * std::pow(ratio, double(level) / 255);
    return settings;
}

} // namespace gouache::regions
