#pragma once

#include "core/error.h"
#include "core/photo.h"

#include <array>
#include <string>
#include <string_view>
#include <vector>

class QImage;

namespace gouache::pictures {

enum class ColorModel {
    Grey,
    Rgb,
    Cmyk, ///< 0 is no ink
    Lab,  ///< encoded as in ICC version 4
};

int channelsOf(ColorModel model);

using Palette = std::array<cv::Vec3b, 256>;

/// A picture as its file stores it: not yet turned, and not yet in a working colour space.
struct Raster {
    Raster() = default;
    /// With undefined pixels. `depth` is CV_8U or CV_16U.
    Raster(Size size, ColorModel colorModel, int depth, bool transparent);

    /// Copies a block whose channels are the file's from `firstChannel` on: colours, alpha, then any that are ignored.
    void put(const cv::Mat& block, cv::Point corner, int firstChannel = 0);
    /// Takes the levels of an 8-bit grey raster as indices, which makes it RGB.
    void applyPalette(const Palette& palette);

    ColorModel model = ColorModel::Rgb;
    cv::Mat color;
    cv::Mat alpha;
    bool premultiplied = false;
    bool exifSaysAdobeRgb = false; ///< as cameras do in place of a profile
    std::string profile;
    bool profileLost = false;   ///< the file has one that could not be taken out
    bool linear = false;        ///< whatever the profile's curves say
    bool assumedLinear = false; ///< by custom, since the file does not say
    int orientation = 1;        ///< as in EXIF
    double dpi = 0;
    Metadata metadata;
    bool hasMorePictures = false;
    bool damaged = false; ///< but not beyond reading
};

/// The bytes of a file, and the ways to refuse it.
struct Source {
    std::string_view bytes;
    std::string name;

    const uint8_t* data() const { return reinterpret_cast<const uint8_t*>(bytes.data()); }
    /// Throws if a header states a size that is impossible or too large.
    Size checkedSize(int64_t width, int64_t height) const;
    [[noreturn]] void cutOff() const;
    /// `detail` is in a library's words, if there are any.
    [[noreturn]] void damaged(const std::string& detail = {}) const;
    [[noreturn]] void unsupported(const std::string& format) const;
};

/// A whole number of dots per inch, where the rounding of a file's dots per metre is all that differs from one.
double dpiFromMetric(double dotsPerMetre);
int metricFromDpi(double dpi);

/// A float sample, clipped to the range from 0 to 1.
inline uint16_t levelOf(double share)
{
    return share > 0 ? uint16_t(std::lround(std::min(share, 1.0) * 65535)) : 0;
}

/// From 16-bit Lab whose a and b count in 256ths, as in TIFF and PSD, to the 257ths of ICC version 4.
void widenChroma(cv::Mat& lab);

/// Makes colour and alpha stand upright.
void turnUpright(Raster& raster);

/// Upright, straight and in a working colour space. `name` is for the warnings.
Picture develop(Raster raster, const std::string& name, std::vector<Error>& warnings);

Raster rasterOf(const QImage& image);

} // namespace gouache::pictures
