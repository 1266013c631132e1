#include "methods/regions/coloring.h"

#include "methods/regions/palette.h"

#include <numeric>

namespace gouache::regions {
namespace {

template <typename Visit>
void forEachColor(const BasePicture& picture, Runs pixels, Visit visit)
{
    for (const Run& run : pixels)
        for (const Rgb rgb : std::span(picture.colors.row(run.y) + run.left, run.right - run.left))
            visit(rgb);
}

double meanLightness(const BasePicture& picture, const Stop& stop)
{
    const LabConverter& convert = LabConverter::instance();
    const Size size = picture.size();
    int64_t sum = 0;
    for (int y = 0; y < size.height; ++y) {
        stop.throwIfRequested();
        for (const Rgb rgb : std::span(picture.colors.row(y), size.width))
            sum += convert(rgb).l;
    }
    return double(sum) / double(size.pixels());
}

bool liesMostlyIn(const Image& mask, Runs pixels)
{
    double sum = 0;
    for (const Run& run : pixels)
        sum = std::accumulate(mask.at(0, run.left, run.y), mask.at(0, run.right, run.y), sum);
    return 2 * sum > areaOf(pixels);
}

constexpr int binOf(Rgb rgb)
{
    return rgb.red / 32 * 64 + rgb.green / 32 * 8 + rgb.blue / 32;
}

/// Ties go to the lowest bin.
int fullestBin(std::span<const Rgb> colors)
{
    constexpr int bins = 512;
    std::array<int, bins> counts{};
    int64_t best = 0;
    for (const Rgb rgb : colors)
        best = std::max(best, int64_t(++counts[binOf(rgb)]) * bins + (bins - 1 - binOf(rgb)));
    return bins - 1 - int(best % bins);
}

} // namespace

Rgb modeOf(const BasePicture& picture, Runs pixels)
{
    std::vector<Rgb> colors(areaOf(pixels));
    for (Rgb* next = colors.data(); const Run& run : pixels)
        next = std::copy_n(picture.colors.row(run.y) + run.left, run.right - run.left, next);

    const int fullest = fullestBin(colors);
    MeanColor inBin;
    for (const Rgb rgb : colors)
        inBin.add(rgb, binOf(rgb) == fullest ? 1 : 0);
    const Rgb rough = inBin.valueOr({});

    // A second mean, around the first, takes in the part of a cluster that lies in the next bin.
    constexpr int reach = 16;
    const auto near = [](int level, int centre) { return int(unsigned(level - centre + reach) <= 2 * reach); };
    MeanColor nearby;
    for (const Rgb rgb : colors)
        nearby.add(rgb, near(rgb.red, rough.red) & near(rgb.green, rough.green) & near(rgb.blue, rough.blue));
    return nearby.valueOr(rough);
}

Coloring::Coloring(const BasePicture& picture, const Values& values, const Palette& palette, std::vector<InkArea> areas,
                   const Stop& stop)
    : m_picture(picture), m_kind(values.choice<ColorKind>(color)), m_palette(palette.colors),
      m_entries(toLab(palette.matched)), m_areas(std::move(areas))
{
    if (m_kind == ColorKind::BlackWhite)
        m_darkestWhite = std::max(1.0, values[blackLevel] > 0 ? 2 * values[blackLevel] : meanLightness(picture, stop));
}

Key Coloring::keyOf(const Values& values)
{
    return isBlackAndWhite(values) ? values.key(color, blackLevel) : values.key(color);
}

Rgb Coloring::operator()(Runs pixels) const
{
    if (isMode())
        return modeOf(m_picture, pixels);
    for (const InkArea& area : m_areas)
        if (liesMostlyIn(area.mask, pixels))
            return area.ink;
    MeanColor mean;
    forEachColor(m_picture, pixels, [&](Rgb rgb) { mean.add(rgb); });
    const Lab lab = toLab(mean.valueOr({}));
    if (m_kind == ColorKind::Palette)
        return m_palette[nearestEntry(m_entries, lab)];
    return lab.l >= m_darkestWhite ? Rgb{255, 255, 255} : Rgb();
}

} // namespace gouache::regions
