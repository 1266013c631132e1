#include "core/samples.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/samples.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gouache::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

template <typename Sample>
constexpr float perLevel = sizeof(Sample) == 1 ? 1.0F : 257.0F;

// Samples have no spare room after a row, so its last pixels go one at a time. Both ways round alike.
template <typename Sample, class D>
HWY_INLINE void readPixels(D d, const Sample* samples, Image& target, int x, int y)
{
    const hn::Rebind<Sample, D> narrow;
    const auto put = [&](int channel, auto values) HWY_ATTR {
        auto levels = hn::ConvertTo(d, hn::PromoteTo(hn::RebindToSigned<D>(), values));
        if constexpr (sizeof(Sample) > 1)
            levels = hn::Div(levels, hn::Set(d, perLevel<Sample>));
        hn::StoreU(levels, d, target.at(channel, x, y));
    };
    if (target.channels() == 1)
        return put(0, hn::LoadU(narrow, samples + x));
    hn::Vec<decltype(narrow)> red, green, blue;
    hn::LoadInterleaved3(narrow, samples + ptrdiff_t(3) * x, red, green, blue);
    put(0, red);
    put(1, green);
    put(2, blue);
}

template <typename Sample, class D>
HWY_INLINE void writePixels(D d, const Image& source, int x, int y, Sample* samples)
{
    const hn::Rebind<Sample, D> narrow;
    const auto get = [&](int channel) HWY_ATTR {
        const auto levels = hn::Mul(hn::LoadU(d, source.at(channel, x, y)), hn::Set(d, perLevel<Sample>));
        return hn::DemoteTo(narrow, hn::NearestInt(levels));
    };
    if (source.channels() == 1)
        hn::StoreU(get(0), narrow, samples);
    else
        hn::StoreInterleaved3(get(0), get(1), get(2), narrow, samples);
}

template <typename Sample>
void readAll(const cv::Mat& samples, Image& target)
{
    const hn::ScalableTag<float> d;
    const int lanes = int(hn::Lanes(d));
    const Rect area = target.area();
    for (int y = area.y; y < area.bottom(); ++y) {
        const auto* row = samples.ptr<Sample>(y);
        int x = area.x;
        for (; x + lanes <= area.right(); x += lanes)
            readPixels(d, row, target, x, y);
        for (; x < area.right(); ++x)
            readPixels(hn::CappedTag<float, 1>(), row, target, x, y);
    }
}

template <typename Sample>
void writeAll(const Image& source, cv::Mat& samples)
{
    const hn::ScalableTag<float> d;
    const int lanes = int(hn::Lanes(d));
    const Rect area = source.area();
    const ptrdiff_t channels = source.channels();
    for (int y = area.y; y < area.bottom(); ++y) {
        auto* row = samples.ptr<Sample>(y - area.y);
        int i = 0;
        for (; i + lanes <= area.width; i += lanes)
            writePixels(d, source, area.x + i, y, row + i * channels);
        for (; i < area.width; ++i)
            writePixels(hn::CappedTag<float, 1>(), source, area.x + i, y, row + i * channels);
    }
}

void readAnyDepth(const cv::Mat& samples, Image& target)
{
    samples.depth() == CV_8U ? readAll<uint8_t>(samples, target) : readAll<uint16_t>(samples, target);
}

void writeAnyDepth(const Image& source, cv::Mat& samples)
{
    samples.depth() == CV_8U ? writeAll<uint8_t>(source, samples) : writeAll<uint16_t>(source, samples);
}

} // namespace gouache::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gouache {

HWY_EXPORT(readAnyDepth);
HWY_EXPORT(writeAnyDepth);

void readSamples(const cv::Mat& samples, Image& target)
{
    HWY_DYNAMIC_DISPATCH(readAnyDepth)(samples, target);
}

void writeSamples(const Image& source, cv::Mat& samples)
{
    HWY_DYNAMIC_DISPATCH(writeAnyDepth)(source, samples);
}

cv::Mat toSamples(const Image& source, int depth)
{
    cv::Mat samples(toCv(source.area().size()), CV_MAKETYPE(depth, source.channels()));
    writeSamples(source, samples);
    return samples;
}

cv::Mat atDepth(const cv::Mat& samples, int depth)
{
    if (samples.depth() == depth)
        return samples;
    cv::Mat result;
    samples.convertTo(result, depth, depth == CV_8U ? 1 / 257.0 : 257);
    return result;
}

cv::Mat asMatrix(const Image& image, int channel)
{
    return {toCv(image.area().size()), CV_32F, const_cast<float*>(image.row(channel, image.area().y)),
            size_t(image.stride()) * sizeof(float)};
}

} // namespace gouache
#endif
