// The equations are those of ITU-T H.273, 8.3.
#include "video/libav/rare_matrices.h"

extern "C" {
#include <libavutil/csp.h>
#include <libavutil/pixdesc.h>
}

#include <opencv2/core.hpp>

namespace gouache::libav {
namespace {

/// The shares of red, green and blue in the luminance of white.
cv::Vec3d lumaWeights(AVColorPrimaries primaries)
{
    const AVColorPrimariesDesc* known = av_csp_primaries_desc_from_id(primaries);
    const AVColorPrimariesDesc& gamut = known != nullptr ? *known : *av_csp_primaries_desc_from_id(AVCOL_PRI_BT709);
    const auto xyz = [](const AVCIExy& point) {
        return cv::Vec3d(av_q2d(point.x), av_q2d(point.y), 1 - av_q2d(point.x) - av_q2d(point.y));
    };
    const cv::Vec3d r = xyz(gamut.prim.r), g = xyz(gamut.prim.g), b = xyz(gamut.prim.b), white = xyz(gamut.wp);
    const cv::Matx33d columns(r[0], g[0], b[0], r[1], g[1], b[1], r[2], g[2], b[2]);
    return cv::Vec3d(columns.inv() * white / white[1]).mul({r[1], g[1], b[1]});
}

/// From RGB or LMS to the stored samples.
cv::Matx33d encodingOf(const ColorTags& tags)
{
    if (tags.matrix == AVCOL_SPC_YCGCO)
        return {0.25, 0.5, 0.25, -0.25, 0.5, -0.25, 0.5, 0, -0.5};
    if (tags.matrix == AVCOL_SPC_ICTCP && tags.transfer == AVCOL_TRC_ARIB_STD_B67)
        return cv::Matx33d(2048, 2048, 0, 3625, -7465, 3840, 9500, -9212, -288) * (1 / 4096.0);
    if (tags.matrix == AVCOL_SPC_ICTCP)
        return cv::Matx33d(2048, 2048, 0, 6610, -13613, 7003, 17933, -17390, -543) * (1 / 4096.0);
    const cv::Vec3d k = lumaWeights(tags.primaries);
    const double blue = 0.5 / (1 - k[2]), red = 0.5 / (1 - k[0]);
    return {k[0], k[1], k[2], -k[0] * blue, -k[1] * blue, 0.5, 0.5, -k[1] * red, -k[2] * red};
}

/// The camera's curve of BT.709 and BT.2020, and then its inverse.
double signalOf(double light)
{
    return light < 0.018054 ? 4.5 * light : 1.099297 * std::pow(light, 0.45) - 0.099297;
}

double lightOf(double signal)
{
    return signal < 0.081243 ? signal / 4.5 : std::pow((signal + 0.099297) / 1.099297, 1 / 0.45);
}

void undoConstantLuminance(cv::Mat3f& pixels, const cv::Vec3d& k)
{
    const cv::Vec2d blueSpans(2 * signalOf(1 - k[2]), 2 * (1 - signalOf(k[2])));
    const cv::Vec2d redSpans(2 * signalOf(1 - k[0]), 2 * (1 - signalOf(k[0])));
    for (cv::Vec3f& pixel : pixels) {
        const double blue = pixel[0] + pixel[1] * blueSpans[pixel[1] > 0 ? 1 : 0];
        const double red = pixel[0] + pixel[2] * redSpans[pixel[2] > 0 ? 1 : 0];
        pixel = cv::Vec3d(red, signalOf((lightOf(pixel[0]) - k[0] * lightOf(red) - k[2] * lightOf(blue)) / k[1]), blue);
    }
}

} // namespace

bool isRareMatrix(AVColorSpace matrix)
{
    return matrix == AVCOL_SPC_YCGCO || matrix == AVCOL_SPC_ICTCP || matrix == AVCOL_SPC_BT2020_CL ||
           matrix == AVCOL_SPC_CHROMA_DERIVED_NCL || matrix == AVCOL_SPC_CHROMA_DERIVED_CL;
}

void applyRareMatrix(cv::Mat3w pixels, const PixelLayout& layout, const ColorTags& tags)
{
    const double full = 65536 - (65536 >> av_pix_fmt_desc_get(layout.format)->comp[0].depth);
    const double black = layout.fullRange ? 0 : 16 * 256;
    const double luma = layout.fullRange ? full : 219 * 256;
    const double chroma = layout.fullRange || tags.matrix == AVCOL_SPC_YCGCO ? luma : 224 * 256;
    cv::Mat3f shares;
    pixels.convertTo(shares, CV_32F);
    cv::transform(shares, shares,
                  cv::Matx34d(1 / luma, 0, 0, -black / luma, 0, 1 / chroma, 0, -32768 / chroma, 0, 0, 1 / chroma,
                              -32768 / chroma));
    if (tags.matrix == AVCOL_SPC_BT2020_CL)
        undoConstantLuminance(shares, lumaWeights(AVCOL_PRI_BT2020));
    else if (tags.matrix == AVCOL_SPC_CHROMA_DERIVED_CL)
        undoConstantLuminance(shares, lumaWeights(tags.primaries));
    else
        cv::transform(shares, shares, encodingOf(tags).inv());
    shares.convertTo(pixels, CV_16U, 65535);
}

} // namespace gouache::libav
