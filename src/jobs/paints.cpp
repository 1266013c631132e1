#include "jobs/paints.h"

#include "core/samples.h"
#include "formats/colors/palette_file.h"
#include "formats/files/file.h"
#include "formats/pictures/color.h"
#include "formats/pictures/read.h"

#include <QFileInfo>

#include <opencv2/imgproc.hpp>

namespace gouache {
namespace {

std::vector<Rgb> colorsOf(std::initializer_list<int> codes)
{
    std::vector<Rgb> colors;
    std::ranges::transform(codes, std::back_inserter(colors), Rgb::unpacked);
    return colors;
}

} // namespace

std::span<const ClassicPalette> classicPalettes()
{
    static const std::vector<ClassicPalette> all = {
        {"zorn", translatable("Paints", "Zorn: white, ochre, vermilion, black"),
         colorsOf({0xF7F4EC, 0xC9962F, 0xD2381E, 0x1B1D22})},
        {"earth", translatable("Paints", "Earths: ochre, sienna, umber, green earth"),
         colorsOf({0xF5EFE0, 0xC9962F, 0x9A4426, 0x5E6E4C, 0x2A1E17})},
        {"sienna-blue", translatable("Paints", "Burnt sienna and ultramarine"),
         colorsOf({0xF7F4EC, 0xA04A26, 0x232C7A, 0x1C1718})},
        {"primaries", translatable("Paints", "Primaries: yellow, red, blue"),
         colorsOf({0xFBFAF6, 0xF7D117, 0xC81E3C, 0x16348C, 0x17151C})},
        {"impressionist", translatable("Paints", "Impressionist, without black"),
         colorsOf({0xFBFAF6, 0xF7D117, 0xE0502A, 0x8E1838, 0x1B7A62, 0x2A56B0, 0x22205E})},
        {"sepia", translatable("Paints", "Sepia on cream"), colorsOf({0xF6ECD6, 0x8A5A32, 0x2E1C12})},
    };
    return all;
}

std::vector<Rgb> paintsOf(const Picture& picture)
{
    constexpr int side = 64, clusters = 24, count = 8;
    Picture small{.profile = picture.profile};
    cv::resize(picture.color, small.color, {side, side}, 0, 0, cv::INTER_NEAREST);
    small.color = atDepth(small.color, CV_8U);
    const cv::Mat3f samples = toSrgb(small).color.reshape(3, side * side);
    cv::Mat labels, found;
    cv::setRNGSeed(1);
    cv::kmeans(samples, clusters, labels, {cv::TermCriteria::COUNT, 20, 0}, 1, cv::KMEANS_PP_CENTERS, found);
    const cv::Mat3b centres = found.reshape(3, clusters);

    // A mixture is duller than its paints, so these are the clusters that lie farthest apart.
    std::vector<Rgb> colors;
    const auto distanceToChosen = [&](cv::Vec3b centre) {
        double least = colors.empty() ? 1 + cv::norm(centre) : 1e9;
        for (const Rgb color : colors)
            least = std::min(least, cv::norm(cv::Vec3i(centre) - cv::Vec3i(color.red, color.green, color.blue)));
        return least;
    };
    const std::vector<cv::Vec3b> candidates(centres.begin(), centres.end());
    while (colors.size() < count) {
        const cv::Vec3b next = std::ranges::max(candidates, {}, distanceToChosen);
        if (distanceToChosen(next) == 0)
            break;
        colors.push_back({next[0], next[1], next[2]});
    }
    std::ranges::stable_sort(colors, std::greater(), [](Rgb color) { return color.luma(); });
    return colors;
}

std::vector<Rgb> readPaints(const QString& path)
{
    if (paletteSuffixes().contains(QFileInfo(path).suffix().toLower()))
        return decodePalette(readFile(path, largestPaletteFile + 1), path);
    return paintsOf(*readPicture(path).photo);
}

QStringList paletteSuffixes()
{
    return {"gpl", "ase"};
}

} // namespace gouache
