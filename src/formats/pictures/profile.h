#pragma once

#include "formats/pictures/raster.h"

#include <array>
#include <memory>
#include <optional>
#include <string>

namespace gouache::pictures {

/// The x and y of white, red, green and blue.
using Chromaticities = std::array<double, 8>;
inline constexpr Chromaticities srgbChromaticities{0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06};

/// The level that sRGB gives to an amount of light, both from 0 to 1.
double srgbLevel(double light);

/// An ICC profile, opened by Little CMS. One thread at a time may use it.
class Profile {
public:
    static Profile srgb();
    static Profile lab();
    /// Nothing unless it describes colours of that model, and they can be converted.
    static std::optional<Profile> open(const std::string& bytes, ColorModel model);
    /// The ICC bytes for what a file says in numbers; empty for sRGB and for nonsense. Gamma 0 is sRGB's curve.
    static std::string describe(const Chromaticities& chromaticities, double gamma);

    void* handle() const { return m_handle.get(); }
    /// The same bytes on every day.
    std::string bytes() const;
    std::wstring name() const;

    /// Whether no eye could tell this RGB profile from sRGB.
    bool isSrgb() const;
    /// Whether it is three curves and a matrix, so that the curves can be exchanged.
    bool hasCurves() const;
    bool isLinear() const;
    /// What a channel's curve makes of a level, both from 0 to 1.
    double light(int channel, double level) const;
    /// Keeps the gamut.
    void takeSrgbCurves();

private:
    explicit Profile(void* handle);

    std::shared_ptr<void> m_handle;
};

/// A Little CMS transform: relative colorimetric with black point compensation, and for any number of threads.
/// Null if the profiles do not allow it.
std::shared_ptr<void> makeTransform(const Profile& from, unsigned fromType, const Profile& to, unsigned toType,
                                    unsigned flags = 0);

/// New sRGB samples of the same depth.
cv::Mat convertedToSrgb(const cv::Mat& samples, ColorModel model, const Profile& profile);

} // namespace gouache::pictures
