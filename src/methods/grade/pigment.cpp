#include "methods/grade/pigment.h"

#include "methods/srgb_scene.h"

#include <opencv2/core.hpp>

namespace gouache::grade {
namespace {

constexpr int bands = Pigment::bands;
using Spectrum = Pigment::Spectrum;
using Observer = cv::Matx<float, 3, bands>;

/// From reflectance between 400 and 700 nm to linear sRGB, by the fits of Wyman, Sloan and Shirley (2013).
Observer makeObserver()
{
    Observer xyz;
    for (int band = 0; band < bands; ++band) {
        const float nanometres = 400 + 300 * (float(band) + 0.5F) / bands;
        const auto lobe = [nanometres](float peak, float below, float above) {
            const float away = (nanometres - peak) / (nanometres < peak ? below : above);
            return std::exp(-away * away / 2);
        };
        xyz(0, band) =
            1.056F * lobe(599.8F, 37.9F, 31) + 0.362F * lobe(442, 16, 26.7F) - 0.065F * lobe(501.1F, 20.4F, 26.2F);
        xyz(1, band) = 0.821F * lobe(568.8F, 46.9F, 40.5F) + 0.286F * lobe(530.9F, 16.3F, 31.1F);
        xyz(2, band) = 1.217F * lobe(437, 11.8F, 36) + 0.681F * lobe(459, 26, 13.8F);
    }
    const cv::Vec3f white = xyz * Spectrum::all(1);
    const cv::Matx33f toSrgb(3.0799551F, -1.5371390F, -0.5428161F, -0.9212586F, 1.8760111F, 0.0452475F, 0.0528874F,
                             -0.2040259F, 1.1511385F);
    return toSrgb * cv::Matx33f::diag({1 / white[0], 1 / white[1], 1 / white[2]}) * xyz;
}

const Observer& observer()
{
    static const Observer matrix = makeObserver();
    return matrix;
}

Spectrum logistic(Spectrum logits)
{
    for (float& value : logits.val)
        value = 1 / (1 + std::exp(-value));
    return logits;
}

/// The smoothest reflectance between 0 and 1 that has this colour (Burns 2020), by damped Gauss-Newton steps.
Spectrum reflectanceOf(cv::Vec3f light)
{
    constexpr float smoothness = 1e-3F, damping = 1e-4F;
    cv::Matx<float, bands - 1, bands> slopes;
    for (int band = 0; band < bands - 1; ++band) {
        slopes(band, band) = -1;
        slopes(band, band + 1) = 1;
    }
    using Square = cv::Matx<float, bands, bands>;
    const Square roughness = smoothness * (slopes.t() * slopes);
    const auto weights = cv::Matx33f::diag({1 / (light[0] + 0.02F), 1 / (light[1] + 0.02F), 1 / (light[2] + 0.02F)});
    Spectrum logits;
    for (int round = 0; round < 24; ++round) {
        const Spectrum now = logistic(logits);
        const Observer jacobian = weights * observer() * Square::diag(now.mul(Spectrum::all(1) - now));
        const Square normal = jacobian.t() * jacobian + roughness + damping * Square::eye();
        const Spectrum step = normal.solve(
            Spectrum(jacobian.t() * (weights * (light - observer() * now)) - roughness * logits), cv::DECOMP_LU);
        logits += step / std::max(1.0, cv::norm(step, cv::NORM_INF));
    }
    return logistic(logits);
}

} // namespace

Pigment::Pigment(Rgb color)
{
    const ToneCurves srgb({});
    const auto lightOf = [&](uint8_t level) { return srgb.lightOf(0, float(level) / 255); };
    const cv::Vec3f light(lightOf(color.red), lightOf(color.green), lightOf(color.blue));
    // Real blues let some green through, which the screen's does not, and no paint is quite black or white.
    cv::Vec3f real = light;
    real[1] += 0.25F * std::max(0.0F, light[2] - std::max(light[0], light[1]));
    const Spectrum reflectance = reflectanceOf(cv::Vec3f::all(0.015F) + 0.945F * real);
    for (int band = 0; band < bands; ++band)
        absorption[band] = (1 - reflectance[band]) * (1 - reflectance[band]) / (2 * reflectance[band]);
    residual = light - observer() * reflectance;
}

float Pigment::tintingStrength() const
{
    return 0.1F + std::sqrt(absorption.dot(Spectrum::all(1.0F / bands)));
}

cv::Vec3f mixed(std::span<const Portion> portions)
{
    float total = 0;
    for (const Portion& portion : portions)
        total += portion.amount;
    Spectrum spectrum;
    cv::Vec3f residual;
    for (const Portion& portion : portions) {
        spectrum += portion.amount / total * portion.pigment->absorption;
        // A residual fades as its paint is thinned.
        float share = 0;
        for (const Portion& other : portions)
            share += other.pigment == portion.pigment ? other.amount / total : 0;
        residual += portion.amount / total * share * portion.pigment->residual;
    }
    for (float& value : spectrum.val)
        value = 1 / (1 + value + std::sqrt(value * (value + 2)));
    return observer() * spectrum + residual;
}

} // namespace gouache::grade
