#include "formats/pictures/readers/code_points.h"

#include "core/samples.h"
#include "formats/pictures/profile.h"
#include "formats/pictures/tone_map.h"

#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <limits>
#include <span>

namespace gouache::pictures {
namespace {

constexpr int gamma28 = 5, linear = 8, pq = 16, cinema = 17, hlg = 18;

/// ITU-T H.273, table 2.
std::optional<Chromaticities> chromaticitiesOf(int primaries)
{
    constexpr std::pair<int, Chromaticities> table[] = {
        {1, srgbChromaticities},
        {4, {0.31, 0.316, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08}},
        {5, {0.3127, 0.329, 0.64, 0.33, 0.29, 0.6, 0.15, 0.06}},
        {6, {0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07}},
        {7, {0.3127, 0.329, 0.63, 0.34, 0.31, 0.595, 0.155, 0.07}},
        {8, {0.31, 0.316, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049}},
        {9, {0.3127, 0.329, 0.708, 0.292, 0.17, 0.797, 0.131, 0.046}},
        {10, {1 / 3.0, 1 / 3.0, 1, 0, 0, 1, 0, 0}},
        {11, {0.314, 0.351, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}},
        {12, {0.3127, 0.329, 0.68, 0.32, 0.265, 0.69, 0.15, 0.06}},
        {22, {0.3127, 0.329, 0.63, 0.34, 0.295, 0.605, 0.155, 0.077}},
    };
    for (const auto& [code, chromaticities] : table)
        if (code == primaries)
            return chromaticities;
    return {};
}

template <typename Sample>
void expand(cv::Mat& samples, int bits, bool fullRange)
{
    if (fullRange && bits == std::numeric_limits<Sample>::digits)
        return;
    std::vector<Sample> table(size_t(1) << bits);
    const size_t top = table.size() - 1;
    const double black = fullRange ? 0 : 16 << (bits - 8);
    const double white = fullRange ? double(top) : 235 << (bits - 8);
    for (size_t level = 0; level <= top; ++level) {
        const double share = std::clamp((double(level) - black) / (white - black), 0.0, 1.0);
        table[level] = cv::saturate_cast<Sample>(share * std::numeric_limits<Sample>::max());
    }
    for (Sample& sample : std::span(samples.ptr<Sample>(), samples.total() * size_t(samples.channels())))
        sample = table[std::min<size_t>(sample, top)];
}

/// Returns the primaries of the result.
int toneMap(const CodePoints& codes, Raster& raster)
{
    using enum VideoColors::Primaries;
    constexpr int bt709 = 1, bt2020 = 9, displayP3 = 12;
    if (raster.color.channels() == 1)
        cv::cvtColor(raster.color, raster.color, cv::COLOR_GRAY2RGB);
    raster.model = ColorModel::Rgb;
    if (raster.color.depth() == CV_8U)
        for (cv::Mat* samples : {&raster.color, &raster.alpha})
            *samples = atDepth(*samples, CV_16U);
    const auto primaries = codes.primaries == displayP3                           ? DisplayP3
                           : codes.primaries == bt2020 || !codes.knowsPrimaries() ? Bt2020
                                                                                  : Bt709;
    toStandardColors(raster.color,
                     {codes.transfer == pq ? VideoColors::Transfer::Pq : VideoColors::Transfer::Hlg, primaries});
    // Rarer primaries are not converted, so they still need their profile.
    return primaries == Bt709 ? codes.primaries : bt709;
}

} // namespace

bool CodePoints::knowsPrimaries() const
{
    return chromaticitiesOf(primaries).has_value();
}

bool CodePoints::isHdr() const
{
    return transfer == pq || transfer == hlg;
}

void expandLevels(cv::Mat& samples, int bits, bool fullRange)
{
    (samples.depth() == CV_8U ? expand<uint8_t> : expand<uint16_t>)(samples, bits, fullRange);
}

void applyCodePoints(const CodePoints& codes, int bits, Raster& raster)
{
    expandLevels(raster.color, bits, codes.fullRange);
    const int primaries = codes.isHdr() ? toneMap(codes, raster) : codes.primaries;
    // Viewers show the curves of television as sRGB's.
    const int transfer = codes.transfer;
    const double gamma = transfer == linear ? 1 : transfer == cinema ? 2.6 : transfer == gamma28 ? 2.8 : 0;
    raster.profile = Profile::describe(chromaticitiesOf(primaries).value_or(srgbChromaticities), gamma);
}

} // namespace gouache::pictures
