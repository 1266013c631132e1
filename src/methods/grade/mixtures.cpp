// Mixing is easy to do and hard to undo. So many mixtures are made, and each colour takes the nearest.
#include "methods/grade/mixtures.h"

#include "core/parallel.h"
#include "fields/lab.h"
#include "methods/grade/flat_paints.h"
#include "methods/grade/pigment.h"
#include "methods/srgb_scene.h"

#include <opencv2/core.hpp>

#include <unordered_set>

namespace gouache::grade {
namespace {

/// In CIELAB. The gamut has one mixture in each cell of this side.
constexpr float cellSide = 4;

/// The paints themselves, and then mixtures of two to four of them in very unequal parts.
Image someMixtures(std::span<const Rgb> paints)
{
    constexpr int bands = 16;
    const int count = int(std::min<size_t>(paints.size() * paints.size() * 60, 2000)) * bands;
    const std::vector<Pigment> pigments(paints.begin(), paints.end());
    const ToneCurves srgb({});
    Image colors({0, 0, count, 1}, 3);
    parallelFor(bands, [&](int band) {
        cv::RNG random(band + 1);
        for (int x = band * (count / bands); x < (band + 1) * (count / bands); ++x) {
            std::array<Portion, 4> portions{};
            for (Portion& portion : portions) {
                portion.pigment = &pigments[random.uniform(0, int(pigments.size()))];
                portion.amount = std::exp2(random.uniform(-5.0F, 0.0F)) / portion.pigment->tintingStrength();
            }
            const bool pure = x < std::ssize(pigments);
            if (pure)
                portions[0].pigment = &pigments[x];
            const cv::Vec3f light = mixed(std::span(portions).first(pure ? 1 : 2 + x % 3));
            for (int c = 0; c < 3; ++c)
                *colors.at(c, x, 0) = 255 * srgb.levelOf(c, light[c]);
        }
    });
    return colors;
}

Image labOf(const Image& rgb)
{
    Image lab(rgb.area(), 3);
    convertToLab(rgb, lab);
    return lab;
}

std::array<float, 3> colorAt(const Image& row, int x)
{
    return {*row.at(0, x, 0), *row.at(1, x, 0), *row.at(2, x, 0)};
}

Gamut gamutOf(std::span<const Rgb> paints)
{
    const Image rgb = someMixtures(paints);
    const Image lab = labOf(rgb);
    std::unordered_set<int> cells;
    std::vector<int> kept;
    for (int x = 0; x < rgb.area().width; ++x) {
        const auto [l, a, b] = colorAt(lab, x);
        const auto cell = [](float along) { return int(along / cellSide + 128); };
        if (cells.insert(cell(l * lightnessWeight) << 16 | cell(a) << 8 | cell(b)).second || x < std::ssize(paints))
            kept.push_back(x);
    }
    const Rect row{0, 0, roundUp(int(kept.size()), Image::margin), 1};
    Gamut gamut{Image(row, 3), Image(row, 3)};
    gamut.lab.fill(1e6F);
    gamut.rgb.fill(0);
    for (int c = 0; c < 3; ++c) {
        for (int x = 0; x < std::ssize(kept); ++x) {
            *gamut.lab.at(c, x, 0) = *lab.at(c, kept[x], 0);
            *gamut.rgb.at(c, x, 0) = *rgb.at(c, kept[x], 0);
        }
    }
    return gamut;
}

} // namespace

Mixtures::Mixtures(std::span<const Rgb> paints)
{
    constexpr int side = 17;
    Image nodes({0, 0, side * side * side, 1}, 3);
    for (int x = 0; x < nodes.area().width; ++x)
        for (int c = 0, rest = x; c < 3; ++c, rest /= side)
            *nodes.at(c, x, 0) = 255.0F * float(rest % side) / (side - 1);
    const Image lab = labOf(nodes);
    const Gamut gamut = gamutOf(paints);
    cube = {.side = side, .colors = std::vector<float>(size_t(3) * nodes.area().width)};
    parallelBands(0, nodes.area().width, side * side, [&](int first, int end) {
        for (int x = first; x < end; ++x) {
            const NearestMixture nearest = nearestMixture(gamut, colorAt(lab, x));
            // A colour that lies between neighbouring mixtures can be mixed too, and stays.
            const float pull = std::clamp(std::sqrt(nearest.squaredDistance) / cellSide * 1.5F - 1, 0.0F, 1.0F);
            for (int c = 0; c < 3; ++c)
                cube.colors[3 * x + c] = std::lerp(*nodes.at(c, x, 0), nearest.rgb[c], pull) / 255;
        }
    });
}

} // namespace gouache::grade
