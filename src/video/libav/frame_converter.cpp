#include "video/libav/frame_converter.h"

#include "core/samples.h"
#include "video/libav/rare_matrices.h"
#include "video/libav/yuv420.h"

extern "C" {
#include <libavutil/pixdesc.h>
}

#include <opencv2/core.hpp>

#include <array>

namespace gouache::libav {
namespace {

void stretch(cv::Mat& samples, int full)
{
    if (full != 65535 && !samples.empty())
        samples.convertTo(samples, -1, 65535.0 / full);
}

/// Described so that swscale changes neither range nor matrix. It takes the formats of JPEG for full range regardless.
PixelLayout asPlainSamples(const PixelLayout& layout)
{
    std::string name = av_get_pix_fmt_name(layout.format);
    if (name.starts_with("yuvj"))
        name.erase(3, 1);
    return {.size = layout.size, .format = av_get_pix_fmt(name.c_str()), .fullRange = false, .siting = layout.siting};
}

/// swscale is much quicker with planes, but keeps transparent RGB exact only when it is packed.
AVPixelFormat rgbFormat(bool deep, bool transparent)
{
    if (transparent)
        return deep ? AV_PIX_FMT_RGBA64 : AV_PIX_FMT_RGBA;
    return deep ? AV_PIX_FMT_GBRP16 : AV_PIX_FMT_GBRP;
}

} // namespace

Picture FrameConverter::convert(const AVFrame& frame, const ColorTags& tags, Size size, bool fast)
{
    const PixelLayout layout = layoutOf(frame, tags);
    const VideoColors colors = colorsOf(frame, tags);
    const bool rare = isRareMatrix(layout.matrix);
    const bool deep = m_depth == 16 || rare || colors != VideoColors();
    if (fast && !deep && !m_transparent && size == layout.size && isPlainYuv420(layout))
        return {rgbOfYuv420(frame, layout)};
    const AVPixelFormat samples = m_transparent ? AV_PIX_FMT_YUVA444P16 : AV_PIX_FMT_YUV444P16;
    const std::vector<cv::Mat> planes =
        rare ? scaledPlanes(frame, asPlainSamples(layout), {.size = size, .format = samples, .fullRange = false})
             : scaledPlanes(frame, layout, {.size = size, .format = rgbFormat(deep, m_transparent)});
    if (planes.empty())
        return {};

    Picture picture{.alpha = m_transparent ? planes[3].clone() : cv::Mat()};
    cv::merge(planes.data(), 3, picture.color);
    if (rare)
        applyRareMatrix(picture.color, layout, tags);
    else
        stretch(picture.color, m_full.color);
    stretch(picture.alpha, m_full.alpha);
    if (colors != VideoColors())
        toStandardColors(picture.color, colors);
    if (deep && m_depth == 8)
        for (cv::Mat* part : {&picture.color, &picture.alpha})
            *part = atDepth(*part, CV_8U);
    return picture;
}

std::vector<cv::Mat> FrameConverter::scaledPlanes(const AVFrame& frame, const PixelLayout& from, const PixelLayout& to)
{
    const AVPixFmtDescriptor& format = *av_pix_fmt_desc_get(to.format);
    const bool deep = format.comp[0].depth > 8;
    if (!m_scaler || from != m_from || to != m_to) {
        m_scaler = makeScaler(from, to);
        m_full = deep && m_scaler ? fullLevelsOf(from, to) : FullLevels();
        m_from = from;
        m_to = to;
    }
    if (!m_scaler)
        return {};
    // swscale's vector code wants aligned rows, and writes past their ends.
    const int count = av_pix_fmt_count_planes(to.format);
    const int rows = to.size.height + 1;
    m_pixels.create(count * rows, roundUp(to.size.width, 64),
                    CV_MAKETYPE(deep ? CV_16U : CV_8U, format.nb_components / count));
    std::vector<cv::Mat> stored;
    std::array<uint8_t*, 4> starts{};
    std::array<int, 4> strides{};
    for (int i = 0; i < count; ++i) {
        stored.push_back(m_pixels(cv::Rect(0, i * rows, to.size.width, to.size.height)));
        starts[i] = stored.back().data;
        strides[i] = int(m_pixels.step);
    }
    sws_scale(m_scaler.get(), frame.data, frame.linesize, 0, frame.height, starts.data(), strides.data());

    std::vector<cv::Mat> planes;
    if (count == 1)
        cv::split(stored[0], planes);
    else
        for (int c = 0; c < count; ++c)
            planes.push_back(stored[format.comp[c].plane]);
    return planes;
}

} // namespace gouache::libav
