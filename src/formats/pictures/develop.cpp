// From what a file stores to what the filters work on.
#include "core/parallel.h"
#include "core/samples.h"
#include "formats/pictures/profile.h"
#include "formats/pictures/raster.h"

#include <opencv2/core.hpp>

#include <limits>

namespace gouache::pictures {
namespace {

template <typename Sample>
class Developer {
public:
    Developer(Raster& raster, const std::string& name, std::vector<Error>& warnings)
        : m_raster(raster), m_name(name), m_warnings(warnings)
    {
    }

    /// Leaves straight RGB, and a profile only where that is not sRGB.
    void run()
    {
        if (m_raster.premultiplied && !m_raster.alpha.empty())
            unpremultiply();
        switch (m_raster.model) {
        case ColorModel::Grey:
            return fromGrey();
        case ColorModel::Rgb:
            return fromRgb();
        case ColorModel::Cmyk:
            return fromInks();
        case ColorModel::Lab:
            return becomeSrgb(convertedToSrgb(m_raster.color, ColorModel::Lab, Profile::lab()));
        }
    }

private:
    static constexpr unsigned full = std::numeric_limits<Sample>::max();
    static constexpr int rgbType = CV_MAKETYPE(cv::DataType<Sample>::depth, 3);

    /// Calls change(pixel of the raster, pixel of `other`) everywhere.
    template <typename Change>
    void forEachPixel(cv::Mat& other, Change change)
    {
        cv::Mat& color = m_raster.color;
        const ptrdiff_t step = color.channels(), otherStep = other.channels(), width = color.cols;
        parallelBands(0, color.rows, 64, [&](int top, int bottom) {
            for (int y = top; y < bottom; ++y) {
                Sample* row = color.ptr<Sample>(y);
                Sample* otherRow = other.ptr<Sample>(y);
                for (ptrdiff_t x = 0; x < width; ++x)
                    change(row + x * step, otherRow + x * otherStep);
            }
        });
    }

    void unpremultiply()
    {
        forEachPixel(m_raster.alpha, [channels = m_raster.color.channels()](Sample* pixel, const Sample* alpha) {
            for (int c = 0; c < channels && *alpha != 0 && *alpha != full; ++c)
                pixel[c] = Sample(std::min(full, (pixel[c] * full + *alpha / 2U) / *alpha));
        });
    }

    void becomeSrgb(const cv::Mat& color)
    {
        m_raster.color = color;
        m_raster.profile.clear();
    }

    void fromGrey()
    {
        cv::Mat_<Sample> levels(1, int(full) + 1);
        for (unsigned level = 0; level <= full; ++level)
            levels(int(level)) = Sample(level);
        if (const auto profile = Profile::open(m_raster.profile, ColorModel::Grey)) {
            if (!m_raster.linear)
                cv::extractChannel(convertedToSrgb(levels, ColorModel::Grey, *profile), levels, 1);
            m_raster.profile.clear();
        }
        cv::Mat rgb = allocateSamples(sizeOf(m_raster.color), rgbType);
        forEachPixel(rgb,
                     [table = levels[0]](const Sample* grey, Sample* out) { out[0] = out[1] = out[2] = table[*grey]; });
        m_raster.color = rgb;
        // Some programs give grey pictures an RGB profile.
        fromRgb();
    }

    void fromRgb()
    {
        std::optional<Profile> profile = Profile::open(m_raster.profile, ColorModel::Rgb);
        if (!profile && (m_raster.profileLost || !m_raster.profile.empty()))
            m_warnings.emplace_back(
                translatable("Pictures", "The colour profile of %1 cannot be used, so it is taken as sRGB."),
                std::vector{m_name});

        const bool linearProfile = profile && profile->isLinear();
        if (linearProfile || m_raster.linear)
            encode(linearProfile ? &*profile : nullptr);
        if (linearProfile || (m_raster.linear && profile && profile->hasCurves())) {
            profile->takeSrgbCurves();
            m_raster.profile = profile->bytes();
        }
        if (!profile || profile->isSrgb())
            m_raster.profile.clear();
    }

    /// Filters judge differences as the eye does only on a curve like sRGB's. Without a profile, samples are light.
    void encode(const Profile* profile)
    {
        std::vector<std::array<Sample, 3>> table(full + 1);
        for (unsigned level = 0; level <= full; ++level) {
            const double share = double(level) / full;
            for (int c = 0; c < 3; ++c)
                table[level][c] =
                    cv::saturate_cast<Sample>(full * srgbLevel(profile != nullptr ? profile->light(c, share) : share));
        }
        forEachPixel(m_raster.color, [&](const Sample* pixel, Sample* out) {
            for (int c = 0; c < 3; ++c)
                out[c] = table[pixel[c]][c];
        });
    }

    void fromInks()
    {
        if (const auto profile = Profile::open(m_raster.profile, ColorModel::Cmyk))
            return becomeSrgb(convertedToSrgb(m_raster.color, ColorModel::Cmyk, *profile));
        m_warnings.emplace_back(
            translatable("Pictures", "%1 is CMYK without a usable profile, so its colours are approximate."),
            std::vector{m_name});
        cv::Mat rgb = allocateSamples(sizeOf(m_raster.color), rgbType);
        forEachPixel(rgb, [](const Sample* inks, Sample* out) {
            for (int c = 0; c < 3; ++c)
                out[c] = Sample(((full - inks[c]) * (full - inks[3]) + full / 2) / full);
        });
        becomeSrgb(rgb);
    }

    Raster& m_raster;
    const std::string& m_name;
    std::vector<Error>& m_warnings;
};

} // namespace

Picture develop(Raster raster, const std::string& name, std::vector<Error>& warnings)
{
    if (raster.damaged)
        warnings.emplace_back(
            translatable("Pictures", "%1 is damaged or cut off, so parts of the picture may be wrong."),
            std::vector{name});
    if (raster.hasMorePictures)
        warnings.emplace_back(translatable("Pictures", "%1 has several pages or frames; only the first is used."),
                              std::vector{name});
    if (raster.assumedLinear)
        warnings.emplace_back(
            translatable("Pictures", "%1 has float samples and no colour profile, so they are taken as linear light."),
            std::vector{name});

    if (raster.color.depth() == CV_8U)
        Developer<uint8_t>(raster, name, warnings).run();
    else
        Developer<uint16_t>(raster, name, warnings).run();
    turnUpright(raster);
    // What every format that we write can state.
    const bool plausible = raster.dpi > 1 && raster.dpi <= 65535;
    // Programs that crop a panorama often leave its tags behind.
    if (const auto& panorama = raster.metadata.panorama;
        panorama &&
        std::abs(double(raster.color.cols) / raster.color.rows * panorama->area.height / panorama->area.width - 1) >
            0.01)
        raster.metadata.panorama.reset();
    return {raster.color, raster.alpha, std::move(raster.profile), plausible ? raster.dpi : 0,
            std::move(raster.metadata)};
}

} // namespace gouache::pictures
