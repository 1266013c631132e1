#include "video/libav/deinterlace.h"

extern "C" {
#include <libavutil/imgutils.h>
#include <libavutil/pixdesc.h>
}

#include <algorithm>
#include <bit>

namespace gouache::libav {
namespace {

const AVPixFmtDescriptor& formatOf(const AVFrame& frame)
{
    return *av_pix_fmt_desc_get(AVPixelFormat(frame.format));
}

/// All work is within columns, so samples of different channels may share a row.
template <typename Sample>
struct Plane {
    Plane(const AVFrame& frame, int index)
        : data(frame.data[index]), stride(frame.linesize[index]),
          width(av_image_get_linesize(AVPixelFormat(frame.format), frame.width, index) / int(sizeof(Sample))),
          height(AV_CEIL_RSHIFT(frame.height, index == 1 || index == 2 ? formatOf(frame).log2_chroma_h : 0))
    {
    }

    /// Beyond an edge, the nearest row of the same field.
    Sample* operator[](int y) const
    {
        const int inside = y < 0 ? y & 1 : y >= height ? height - 1 - ((y - height + 1) & 1) : y;
        return reinterpret_cast<Sample*>(data + ptrdiff_t(inside) * stride);
    }

    uint8_t* data;
    int stride;
    int width;
    int height;
};

/// How badly the odd rows of one frame fit between the even rows of another.
template <typename Sample>
int64_t combing(const AVFrame& evenRows, const AVFrame& oddRows)
{
    const Plane<Sample> even(evenRows, 0), odd(oddRows, 0);
    int64_t sum = 0;
    for (int y = 1; y + 1 < even.height; y += 2) {
        const Sample *above = even[y - 1], *row = odd[y], *below = even[y + 1];
        for (int x = 0; x < even.width; ++x)
            sum += std::abs(above[x] + below[x] - 2 * row[x]);
    }
    return sum;
}

/// Fields of different moments fit each other no better than one of them fits a field of a neighbouring frame.
template <typename Sample>
bool showsOneMoment(const AVFrame* before, const AVFrame& frame, const AVFrame* after)
{
    const int64_t own = combing<Sample>(frame, frame);
    const auto fitsWorse = [&](const AVFrame* other) {
        return other == nullptr ||
               4 * std::min(combing<Sample>(frame, *other), combing<Sample>(*other, frame)) > 5 * own;
    };
    return (before != nullptr || after != nullptr) && fitsWorse(before) && fitsWorse(after);
}

/// Interpolates each row of the second field from the first, but strays from what that row showed just before and after
/// only as far as the picture changes there.
template <typename Sample>
void fillRows(const Plane<Sample>& before, const Plane<Sample>& now, const Plane<Sample>& after,
              const Plane<Sample>& result, int firstRow)
{
    const bool alone = before.data == now.data && after.data == now.data;
    // With no frame before, the row is known on one side only, and its change is measured to the next frame.
    const Plane<Sample>& other = before.data == now.data ? after : before;
    for (int y = firstRow; y < now.height; y += 2) {
        const Sample *farAbove = now[y - 3], *above = now[y - 1], *below = now[y + 1], *farBelow = now[y + 3];
        const Sample *row = now[y], *rowBefore = before[y], *otherRow = other[y];
        const Sample *aboveBefore = before[y - 1], *belowBefore = before[y + 1];
        const Sample *aboveAfter = after[y - 1], *belowAfter = after[y + 1];
        Sample* out = result[y];
        for (int x = 0; x < now.width; ++x) {
            const int cubic = (9 * (above[x] + below[x]) - farAbove[x] - farBelow[x] + 8) / 16;
            const int spatial = std::clamp<int>(cubic, std::min(above[x], below[x]), std::max(above[x], below[x]));
            const int temporal = (rowBefore[x] + row[x] + 1) / 2;
            const int change = std::max({std::abs(otherRow[x] - row[x]),
                                         std::abs(aboveBefore[x] - above[x]) + std::abs(belowBefore[x] - below[x]),
                                         std::abs(aboveAfter[x] - above[x]) + std::abs(belowAfter[x] - below[x])});
            out[x] = Sample(alone ? spatial : std::clamp(spatial, temporal - change, temporal + change));
        }
    }
}

template <typename Sample>
Frame withOneField(const AVFrame* before, const AVFrame& frame, const AVFrame* after, FieldOrder order)
{
    Frame result(allocated(av_frame_clone(&frame)));
    constexpr int fewestRows = 8;
    if (frame.height < fewestRows || showsOneMoment<Sample>(before, frame, after))
        return result;
    if (av_frame_make_writable(result.get()) < 0)
        throw std::bad_alloc();
    for (int i = 0; i < av_pix_fmt_count_planes(AVPixelFormat(frame.format)); ++i)
        fillRows<Sample>({before != nullptr ? *before : frame, i}, {frame, i}, {after != nullptr ? *after : frame, i},
                         {*result, i}, order == FieldOrder::TopFirst ? 1 : 0);
    return result;
}

} // namespace

FieldOrder fieldOrderOf(const AVFrame& frame, AVFieldOrder container)
{
#ifdef AV_FRAME_FLAG_INTERLACED
    const bool interlaced = (frame.flags & AV_FRAME_FLAG_INTERLACED) != 0;
    const bool topFirst = (frame.flags & AV_FRAME_FLAG_TOP_FIELD_FIRST) != 0;
#else
    const bool interlaced = frame.interlaced_frame != 0;
    const bool topFirst = frame.top_field_first != 0;
#endif
    if (interlaced)
        return topFirst ? FieldOrder::TopFirst : FieldOrder::BottomFirst;
    if (container <= AV_FIELD_PROGRESSIVE)
        return FieldOrder::Progressive;
    return container == AV_FIELD_TT || container == AV_FIELD_TB ? FieldOrder::TopFirst : FieldOrder::BottomFirst;
}

bool canDeinterlace(const AVFrame& frame)
{
    const AVPixFmtDescriptor& format = formatOf(frame);
    constexpr int unusual =
        AV_PIX_FMT_FLAG_PAL | AV_PIX_FMT_FLAG_BITSTREAM | AV_PIX_FMT_FLAG_BAYER | AV_PIX_FMT_FLAG_FLOAT;
    const bool nativeOrder = ((format.flags & AV_PIX_FMT_FLAG_BE) != 0) == (std::endian::native == std::endian::big);
    const bool words = nativeOrder && (format.comp[0].depth == 16 ||
                                       av_pix_fmt_count_planes(AVPixelFormat(frame.format)) == format.nb_components);
    return (format.flags & unusual) == 0 && (format.comp[0].depth == 8 || words);
}

Frame deinterlaced(const AVFrame* before, const AVFrame& frame, const AVFrame* after, FieldOrder order)
{
    for (const AVFrame** other : {&before, &after})
        if (*other != nullptr && ((*other)->format != frame.format || (*other)->width != frame.width ||
                                  (*other)->height != frame.height || (*other)->data[0] == frame.data[0]))
            *other = nullptr;
    return formatOf(frame).comp[0].depth == 8 ? withOneField<uint8_t>(before, frame, after, order)
                                              : withOneField<uint16_t>(before, frame, after, order);
}

} // namespace gouache::libav
