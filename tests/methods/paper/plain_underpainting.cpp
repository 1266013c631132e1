#include "plain_underpainting.h"

#include "core/resample.h"
#include "methods/paper/parameters.h"
#include "plain_marks.h"

#include <opencv2/imgproc.hpp>

namespace gouache::paper {
namespace {

using Rgb = cv::Vec3d;
/// Stops, the brightness of the darks, lift, warmth, tinting and fade.
using Lighting = cv::Vec6d;

double brightness(const Rgb& colour)
{
    return (luma(colour) + std::ranges::max(colour.val)) / 2;
}

cv::Mat_<Lighting> coarseLighting(const test::Colours& photo, const test::Plane& salience, const Values& values)
{
    cv::Mat_<cv::Vec4d> full(photo.size());
    for (auto pixel = full.begin(); pixel != full.end(); ++pixel) {
        const double own = brightness(photo(pixel.pos())), dark = ramp(0.25, 0.03, own);
        *pixel = {own * own, dark, dark * own, salience(pixel.pos())};
    }
    cv::Mat means;
    cv::resize(full, means, {ceilDiv(photo.cols, 8), ceilDiv(photo.rows, 8)}, 0, 0, cv::INTER_AREA);
    const cv::Mat_<cv::Vec4d> broad = test::plainGaussian(means, 7), near = test::plainGaussian(means, 2.5);

    const PlainMarks marks(values, photo.size());
    cv::Mat_<Lighting> lighting(means.size());
    for (auto cell = lighting.begin(); cell != lighting.end(); ++cell) {
        const Place centre(cell.pos().x + 0.5, cell.pos().y + 0.5);
        const Place place = centre * std::max(photo.cols, photo.rows) / std::max(means.cols, means.rows);
        const auto [squared, share, darkSum, salient] = near(cell.pos()).val;
        const double stops =
            values[glow] * std::clamp(0.9 * std::log2(0.56 / (std::sqrt(broad(cell.pos())[0]) + 0.03)), 0.0, 1.6);
        const double darks = std::exp2(0.85 * stops) * darkSum / (share + 0.01);
        const double mass = ramp(0.1, 1, share) * ramp(0.4, 0, darks) * (1 + 0.45 * marks.noise(608, place, 130, 3));
        const double free = values[glow] * (1 - 0.4 * salient);
        const double radius =
            std::pow(std::pow(2 * centre[0] / means.cols - 1, 4) + std::pow(2 * centre[1] / means.rows - 1, 4), 0.25);
        const double beyond = radius + 0.13 * marks.noise(616, place, 150, 4, 0.55) - 0.95 + 0.4 * values[vignette];
        *cell = {stops,
                 darks,
                 free * (0.04 + 0.17 * mass),
                 ramp(-0.1, 1, marks.noise(600, place, 170, 3)),
                 0.06 * free,
                 std::min(4 * values[vignette], 1.0) * ramp(0, 0.4, beyond) * (1 - 0.75 * salient)};
    }
    return lighting;
}

Rgb lit(Rgb colour, const Lighting& lighting)
{
    const auto [stops, darks, lift, warmth, tinting, fade] = lighting.val;
    const double gain =
        std::exp2(stops * (1 + 0.22 * std::min(std::log2(2.5 * brightness(colour) + 0.08) + stops, 0.6)));
    colour *= gain / std::sqrt(1 + (gain * gain - 1) * std::pow(std::ranges::max(colour.val), 2));

    const auto [least, most] = std::ranges::minmax(colour.val);
    const double grey = ramp(0.45, 0.1, (most - least) / (most + 0.12));
    const Rgb shadow = (1 - warmth) * Rgb(0.68, 1, 1.64) + warmth * Rgb(1.33, 0.86, 0.85);
    const Rgb hue = 0.8 * (1 - grey) * (colour + Rgb::all(0.12)) / (luma(colour) + 0.12) + (0.2 + 0.8 * grey) * shadow;
    const double accent = std::pow(std::min((brightness(colour) + 0.06) / (darks + 0.06), 1.0), 2);
    colour += hue * (lift * accent * ramp(0.6, 0, brightness(colour))) +
              (shadow - Rgb::all(1)) * (tinting * grey * ramp(0.8, 0.25, luma(colour)) * ramp(0, 0.2, luma(colour)));
    for (double& level : colour.val)
        level = lightThrough(density(level) * (1 - fade));
    return colour;
}

} // namespace

double luma(const Rgb& colour)
{
    return colour.dot({0.3, 0.55, 0.15});
}

double density(double light)
{
    return -std::log(0.03 + 0.97 * std::max(light, 0.0));
}

double lightThrough(double density)
{
    return (std::exp(-std::max(density, 0.0)) - 0.03) / 0.97;
}

test::Colours plainUnderpainting(const test::Colours& photo, const test::Plane& salience, const Values& values)
{
    if (values[glow] == 0 && values[vignette] == 0)
        return photo;
    const Image coarse = test::imageOfDoubles(coarseLighting(photo, salience, values));
    Image fine({0, 0, photo.cols, photo.rows}, coarse.channels());
    Resampler(coarse.area().size(), fine.area().size(), Interpolation::Smooth).resample(coarse, fine);
    const cv::Mat_<Lighting> lighting = test::doublesOf(fine);
    test::Colours result = photo.clone();
    for (auto pixel = result.begin(); pixel != result.end(); ++pixel)
        *pixel = lit(*pixel, lighting(pixel.pos()));
    return result;
}

} // namespace gouache::paper
