#include "methods/regions/palette.h"

#include "core/photo.h"
#include "core/samples.h"
#include "methods/regions/inks.h"
#include "methods/regions/parameters.h"

#include <numeric>

namespace gouache::regions {
namespace {

std::vector<Rgb> samplesOf(const cv::Mat& picture, uint32_t seed)
{
    constexpr uint32_t count = 4096;
    std::vector<Rgb> samples;
    for (uint32_t i = 0; i < count; ++i) {
        const size_t place = scramble(i, 0, seed) % picture.total();
        const cv::Point at(int(place % picture.cols), int(place / picture.cols));
        const cv::Vec3b rgb =
            picture.depth() == CV_8U ? picture.at<cv::Vec3b>(at) : cv::Vec3b(picture.at<cv::Vec3w>(at) / 257.0);
        samples.push_back({rgb[0], rgb[1], rgb[2]});
    }
    return samples;
}

/// k-means++: a sample's chance to be the next centre grows with its squared distance from those so far.
std::vector<Rgb> firstCentres(const std::vector<Rgb>& samples, const std::vector<Lab>& labs, size_t count,
                              uint32_t seed)
{
    std::vector<Rgb> centres{samples.front()};
    std::vector<int64_t> distances(samples.size(), std::numeric_limits<int64_t>::max());
    std::vector<int64_t> running(samples.size());
    while (centres.size() < count) {
        const Lab latest = toLab(centres.back());
        for (size_t i = 0; i < samples.size(); ++i)
            distances[i] = std::min<int64_t>(distances[i], squaredDistance(labs[i], latest));
        std::partial_sum(distances.begin(), distances.end(), running.begin());
        if (running.back() == 0)
            break;
        const int64_t lot = scramble(uint32_t(centres.size()), 1, seed) % running.back();
        centres.push_back(samples[std::ranges::upper_bound(running, lot) - running.begin()]);
    }
    return centres;
}

/// Each of the artist's inks takes the place of the nearest colour that was found, so that locking one moves no other.
ResultPtr paletteOf(std::vector<Rgb> found, const std::vector<Ink>& inks)
{
    auto palette = std::make_shared<Palette>();
    for (const Ink& ink : inks) {
        if (!found.empty())
            found.erase(found.begin() + ptrdiff_t(nearestEntry(toLab(found), toLab(ink.matched))));
        palette->colors.push_back(ink.color);
        palette->matched.push_back(ink.matched);
    }
    for (std::vector<Rgb>* list : {&palette->colors, &palette->matched})
        list->insert(list->end(), found.begin(), found.end());
    return palette;
}

std::vector<Rgb> clusterCentres(const cv::Mat& picture, size_t count, uint32_t seed, const Stop& stop)
{
    constexpr int rounds = 20;
    const std::vector<Rgb> samples = samplesOf(picture, seed);
    const std::vector<Lab> labs = toLab(samples);
    std::vector<Rgb> centres = firstCentres(samples, labs, count, seed);
    for (int round = 0; round < rounds; ++round) {
        stop.throwIfRequested();
        const std::vector<Lab> entries = toLab(centres);
        std::vector<MeanColor> means(centres.size());
        for (size_t i = 0; i < samples.size(); ++i)
            means[nearestEntry(entries, labs[i])].add(samples[i]);
        std::ranges::transform(means, centres, centres.begin(), &MeanColor::valueOr);
    }
    return centres;
}

} // namespace

LayerPtr paletteLayer(const Scene& scene, const Values& values)
{
    const PhotoPtr source = values.picture(paletteImage);
    const auto compute = [source, values](const Inputs& inputs, Rect, const Stop& stop) {
        std::vector<Rgb> found;
        if (findsPalette(values))
            found = clusterCentres(source ? source->color : toSamples(inputs.image(0)), values.integer(paletteSize),
                                   values.integer(paletteSeed), stop);
        return paletteOf(std::move(found), lockedInks(values));
    };
    return makeLayer({
        .key =
            Key::of("regions palette", values.key(paletteImage, paletteSize, paletteSeed, paints, paintsFor, findRest)),
        .size = {1, 1},
        .inputs =
            source || !findsPalette(values) ? std::vector<Input>() : std::vector{whole(scene.picture(scene.base))},
        .compute = compute,
    });
}

size_t nearestEntry(std::span<const Lab> entries, Lab target)
{
    const auto distance = [&](const Lab& entry) { return squaredDistance(entry, target); };
    return std::ranges::min_element(entries, {}, distance) - entries.begin();
}

std::vector<Lab> toLab(std::span<const Rgb> colors)
{
    std::vector<Lab> labs(colors.size());
    std::ranges::transform(colors, labs.begin(), std::cref(LabConverter::instance()));
    return labs;
}

} // namespace gouache::regions
