#include "video/libav/yuv420.h"

#include "core/image.h"
#include "core/photo.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "video/libav/yuv420.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gouache::libav::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;

/// Y = black + lumaGain * luma, U = 128 + blueGain * (B - luma) and V = 128 + redGain * (R - luma).
struct Matrix {
    explicit Matrix(const PixelLayout& layout)
        : red(layout.matrix == AVCOL_SPC_BT709 ? 0.2126F : 0.299F),
          blue(layout.matrix == AVCOL_SPC_BT709 ? 0.0722F : 0.114F), green(1 - red - blue),
          black(layout.fullRange ? 0 : 16), lumaGain(layout.fullRange ? 1 : 219.0F / 255),
          redGain((layout.fullRange ? 0.5F : 112.0F / 255) / (1 - red)), blueGain(redGain * (1 - red) / (1 - blue))
    {
    }

    float red, blue, green, black, lumaGain, redGain, blueGain;
};

/// Four weights of swscale's cubic, for a place `share` of the way from the second sample to the third.
std::array<float, 4> cubicAt(float share)
{
    const float rest = 1 - share;
    const auto inner = [](float t) { return 1 + t * t * (1.4F * t - 2.4F); };
    return {-0.6F * share * rest * rest, inner(share), inner(rest), -0.6F * rest * share * share};
}

/// A frame has no spare room after a row that may be relied on, so the last vector overlaps the one before.
template <typename Visit>
HWY_INLINE void forEachVector(int count, Visit visit)
{
    const int lanes = int(hn::Lanes(Floats()));
    for (int x = 0; x < count; x += lanes)
        visit(std::min(x, count - lanes));
}

HWY_INLINE Vector loadBytes(const uint8_t* bytes)
{
    return hn::ConvertTo(Floats(),
                         hn::PromoteTo(hn::RebindToSigned<Floats>(), hn::LoadU(hn::Rebind<uint8_t, Floats>(), bytes)));
}

HWY_INLINE auto bytesOf(Vector levels)
{
    return hn::DemoteTo(hn::Rebind<uint8_t, Floats>(), hn::NearestInt(levels));
}

HWY_INLINE Vector weighed(const std::array<float, 4>& weights, Vector a, Vector b, Vector c, Vector e)
{
    const Floats d;
    return hn::MulAdd(a, hn::Set(d, weights[0]),
                      hn::MulAdd(b, hn::Set(d, weights[1]),
                                 hn::MulAdd(c, hn::Set(d, weights[2]), hn::Mul(e, hn::Set(d, weights[3])))));
}

/// One row of U or V, less 128, at full size. `line` is half as long.
void enlargeChroma(const AVFrame& frame, const PixelLayout& layout, int plane, int y, float* line, float* out)
{
    const Floats d;
    const int count = layout.size.width / 2;
    const std::array down = cubicAt(y % 2 == 0 ? 0.75F : 0.25F);
    std::array<const uint8_t*, 4> rows{};
    for (int i = 0; i < 4; ++i)
        rows[i] = frame.data[plane] +
                  ptrdiff_t(std::clamp((y + 1) / 2 - 2 + i, 0, layout.size.height / 2 - 1)) * frame.linesize[plane];
    forEachVector(count, [=](int x) HWY_ATTR {
        const Vector level = weighed(down, loadBytes(rows[0] + x), loadBytes(rows[1] + x), loadBytes(rows[2] + x),
                                     loadBytes(rows[3] + x));
        hn::StoreU(hn::Sub(level, hn::Set(d, 128)), d, line + x);
    });
    line[-2] = line[-1] = line[0];
    line[count + 1] = line[count] = line[count - 1];

    const bool left = layout.siting == AVCHROMA_LOC_LEFT;
    const std::array even = cubicAt(left ? 1 : 0.75F), odd = cubicAt(left ? 0.5F : 0.25F);
    for (size_t x = 0; x < size_t(count); x += hn::Lanes(d)) {
        const auto at = [&](int i) HWY_ATTR { return hn::LoadU(d, line + x + i); };
        hn::StoreInterleaved2(weighed(even, at(-2), at(-1), at(0), at(1)), weighed(odd, at(-1), at(0), at(1), at(2)), d,
                              out + 2 * x);
    }
}

void toRgb(const AVFrame& frame, const PixelLayout& layout, cv::Mat& rgb)
{
    const Floats d;
    const Matrix matrix(layout);
    const Vector gain = hn::Set(d, 1 / matrix.lumaGain), lift = hn::Set(d, -matrix.black / matrix.lumaGain);
    const Vector toRed = hn::Set(d, 1 / matrix.redGain), toBlue = hn::Set(d, 1 / matrix.blueGain);
    const Vector lessRed = hn::Set(d, matrix.red / matrix.green / matrix.redGain);
    const Vector lessBlue = hn::Set(d, matrix.blue / matrix.green / matrix.blueGain);
    Image lines({0, 0, rgb.cols, 1}, 3);
    float* us = lines.row(0, 0);
    float* vs = lines.row(1, 0);
    for (int y = 0; y < rgb.rows; ++y) {
        enlargeChroma(frame, layout, 1, y, lines.row(2, 0), us);
        enlargeChroma(frame, layout, 2, y, lines.row(2, 0), vs);
        const uint8_t* in = frame.data[0] + ptrdiff_t(y) * frame.linesize[0];
        uint8_t* out = rgb.ptr(y);
        forEachVector(rgb.cols, [&](int x) HWY_ATTR {
            const Vector luma = hn::MulAdd(loadBytes(in + x), gain, lift);
            const Vector u = hn::LoadU(d, us + x), v = hn::LoadU(d, vs + x);
            hn::StoreInterleaved3(bytesOf(hn::MulAdd(v, toRed, luma)),
                                  bytesOf(hn::NegMulAdd(v, lessRed, hn::NegMulAdd(u, lessBlue, luma))),
                                  bytesOf(hn::MulAdd(u, toBlue, luma)), hn::Rebind<uint8_t, Floats>(),
                                  out + ptrdiff_t(3) * x);
        });
    }
}

/// Halves a row by (-1, 0, 9, 16, 9, 0, -1) / 32, centred on the even samples.
void writeChroma(float* line, int count, float gain, uint8_t* out)
{
    const Floats d;
    std::fill_n(line - 3, 3, line[0]);
    std::fill_n(line + ptrdiff_t(2) * count, 4, line[2 * count - 1]);
    forEachVector(count, [=](int x) HWY_ATTR {
        const float* at = line + ptrdiff_t(2) * x;
        Vector earlier, unused, previous, own, next, beyond;
        hn::LoadInterleaved2(d, at - 3, earlier, unused);
        hn::LoadInterleaved2(d, at - 1, previous, own);
        hn::LoadInterleaved2(d, at + 1, next, unused);
        hn::LoadInterleaved2(d, at + 3, beyond, unused);
        const Vector sum = hn::MulAdd(own, hn::Set(d, 16),
                                      hn::MulSub(hn::Add(previous, next), hn::Set(d, 9), hn::Add(earlier, beyond)));
        hn::StoreU(bytesOf(hn::MulAdd(sum, hn::Set(d, gain / 32), hn::Set(d, 128))), hn::Rebind<uint8_t, Floats>(),
                   out + x);
    });
}

void fromRgb(const cv::Mat& rgb, const PixelLayout& layout, AVFrame& frame)
{
    const Floats d;
    const hn::Rebind<uint8_t, Floats> bytes;
    const Matrix matrix(layout);
    Image sums({0, 0, rgb.cols, 1}, 2);
    float* blues = sums.row(0, 0);
    float* reds = sums.row(1, 0);
    for (int y = 0; y < rgb.rows; y += 2) {
        const std::array in = {rgb.ptr(y), rgb.ptr(y + 1)};
        uint8_t* out = frame.data[0] + ptrdiff_t(y) * frame.linesize[0];
        const ptrdiff_t stride = frame.linesize[0];
        forEachVector(rgb.cols, [=](int x) HWY_ATTR {
            Vector bluer = hn::Zero(d), redder = bluer;
            HWY_UNROLL(2)
            for (int row = 0; row < 2; ++row) {
                hn::Vec<decltype(bytes)> r, g, b;
                hn::LoadInterleaved3(bytes, in[row] + ptrdiff_t(3) * x, r, g, b);
                const auto widened = [&](auto narrow) HWY_ATTR {
                    return hn::ConvertTo(d, hn::PromoteTo(hn::RebindToSigned<Floats>(), narrow));
                };
                const Vector red = widened(r), blue = widened(b);
                const Vector luma = hn::MulAdd(
                    red, hn::Set(d, matrix.red),
                    hn::MulAdd(blue, hn::Set(d, matrix.blue), hn::Mul(widened(g), hn::Set(d, matrix.green))));
                hn::StoreU(bytesOf(hn::MulAdd(luma, hn::Set(d, matrix.lumaGain), hn::Set(d, matrix.black))), bytes,
                           out + row * stride + x);
                bluer = hn::Add(bluer, hn::Sub(blue, luma));
                redder = hn::Add(redder, hn::Sub(red, luma));
            }
            hn::StoreU(bluer, d, blues + x);
            hn::StoreU(redder, d, reds + x);
        });
        writeChroma(blues, rgb.cols / 2, matrix.blueGain / 2, frame.data[1] + ptrdiff_t(y / 2) * frame.linesize[1]);
        writeChroma(reds, rgb.cols / 2, matrix.redGain / 2, frame.data[2] + ptrdiff_t(y / 2) * frame.linesize[2]);
    }
}

} // namespace gouache::libav::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache::libav {

HWY_EXPORT(toRgb);
HWY_EXPORT(fromRgb);

bool isPlainYuv420(const PixelLayout& layout)
{
    const auto isAny = [](auto value, auto... choices) { return ((value == choices) || ...); };
    return (layout.format == AV_PIX_FMT_YUV420P || (layout.format == AV_PIX_FMT_YUVJ420P && layout.fullRange)) &&
           isAny(layout.matrix, AVCOL_SPC_BT709, AVCOL_SPC_BT470BG, AVCOL_SPC_SMPTE170M) &&
           isAny(layout.siting, AVCHROMA_LOC_LEFT, AVCHROMA_LOC_CENTER) && layout.size.width % 2 == 0 &&
           layout.size.height % 2 == 0 && layout.size.width >= 2 * Image::margin;
}

cv::Mat rgbOfYuv420(const AVFrame& frame, const PixelLayout& layout)
{
    cv::Mat rgb = allocateSamples(layout.size, CV_8UC3);
    HWY_DYNAMIC_DISPATCH(toRgb)(frame, layout, rgb);
    return rgb;
}

void writeYuv420(const cv::Mat& rgb, const PixelLayout& layout, AVFrame& frame)
{
    HWY_DYNAMIC_DISPATCH(fromRgb)(rgb, layout, frame);
}

} // namespace gouache::libav
#endif
