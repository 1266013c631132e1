#include "core/samples.h"
#include "formats/pictures/jxl_runner.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/readers/code_points.h"
#include "formats/pictures/readers/readers.h"

#include <jxl/decode_cxx.h>
#include <jxl/encode.h>
#include <jxl/version.h>

namespace gouache::pictures {
namespace {

/// Asks about the colours of the decoded pixels. Before libjxl 0.9, these functions took a pixel format too.
template <typename Function, typename... Results>
bool askColors(Function function, JxlDecoder* decoder, Results... results)
{
#if JPEGXL_MAJOR_VERSION == 0 && JPEGXL_MINOR_VERSION < 9
    return function(decoder, nullptr, JXL_COLOR_PROFILE_TARGET_DATA, results...) == JXL_DEC_SUCCESS;
#else
    return function(decoder, JXL_COLOR_PROFILE_TARGET_DATA, results...) == JXL_DEC_SUCCESS;
#endif
}

class JpegXlReader {
public:
    explicit JpegXlReader(const Source& source) : m_source(source) {}

    Raster read()
    {
        start(JXL_DEC_BASIC_INFO | JXL_DEC_COLOR_ENCODING | JXL_DEC_FULL_IMAGE);
        advanceTo(JXL_DEC_BASIC_INFO);
        check(JxlDecoderGetBasicInfo(decoder(), &m_info));
        const Size size = m_source.checkedSize(m_info.xsize, m_info.ysize);
        advanceTo(JXL_DEC_COLOR_ENCODING);
        Raster raster(size, m_info.num_color_channels == 1 ? ColorModel::Grey : ColorModel::Rgb,
                      m_info.bits_per_sample > 8 ? CV_16U : CV_8U, m_info.alpha_bits > 0);
        const CodePoints codes = readColors(raster);
        readPixels(raster);
        if (codes.isHdr())
            applyCodePoints(codes, int(8 * raster.color.elemSize1()), raster);
        raster.premultiplied = m_info.alpha_premultiplied != 0;
        raster.hasMorePictures = m_info.have_animation != 0;
        readBoxes(raster);
        // This one outranks EXIF's.
        raster.orientation = int(m_info.orientation);
        return raster;
    }

private:
    JxlDecoder* decoder() const { return m_decoder.get(); }

    void check(JxlDecoderStatus status, JxlDecoderStatus expected = JXL_DEC_SUCCESS) const
    {
        if (status != expected)
            status == JXL_DEC_NEED_MORE_INPUT ? m_source.cutOff() : m_source.damaged();
    }

    void advanceTo(JxlDecoderStatus event) const { check(JxlDecoderProcessInput(decoder()), event); }

    void start(int events) const
    {
        JxlDecoderReset(decoder());
        check(JxlDecoderSetParallelRunner(decoder(), runJxlTasks, nullptr));
        check(JxlDecoderSetKeepOrientation(decoder(), JXL_TRUE));
        check(JxlDecoderSubscribeEvents(decoder(), events));
        check(JxlDecoderSetInput(decoder(), m_source.data(), m_source.bytes.size()));
    }

    CodePoints readColors(Raster& raster) const
    {
        JxlColorEncoding encoding{};
        JxlColorEncoding wide{};
        const bool numbered = askColors(JxlDecoderGetColorAsEncodedProfile, decoder(), &encoding);
        // A lossy file with a profile of its own is decoded to linear sRGB, which would lose shadows and gamut.
        if (m_info.uses_original_profile == 0 && encoding.transfer_function == JXL_TRANSFER_FUNCTION_LINEAR) {
            JxlColorEncodingSetToSRGB(&wide, raster.model == ColorModel::Grey ? JXL_TRUE : JXL_FALSE);
            wide.primaries = JXL_PRIMARIES_P3;
            check(JxlDecoderSetPreferredColorProfile(decoder(), &wide));
        }
        if (size_t size = 0; askColors(JxlDecoderGetICCProfileSize, decoder(), &size)) {
            raster.profile.resize(size);
            askColors(JxlDecoderGetColorAsICCProfile, decoder(), reinterpret_cast<uint8_t*>(raster.profile.data()),
                      size);
        }
        // Both are numbered as in H.273, but for P3, to which libjxl gives one number for either white.
        constexpr int displayP3 = 12;
        return numbered ? CodePoints{encoding.primaries == JXL_PRIMARIES_P3 ? displayP3 : int(encoding.primaries),
                                     int(encoding.transfer_function)}
                        : CodePoints();
    }

    void readPixels(Raster& raster) const
    {
        const int channels = raster.color.channels() + (raster.alpha.empty() ? 0 : 1);
        const cv::Mat pixels = raster.alpha.empty()
                                   ? raster.color
                                   : allocateSamples(sizeOf(raster.color), CV_MAKETYPE(raster.color.depth(), channels));
        const JxlPixelFormat format{uint32_t(channels), pixels.depth() == CV_8U ? JXL_TYPE_UINT8 : JXL_TYPE_UINT16,
                                    JXL_NATIVE_ENDIAN, 0};
        advanceTo(JXL_DEC_NEED_IMAGE_OUT_BUFFER);
        check(JxlDecoderSetImageOutBuffer(decoder(), &format, pixels.data, pixels.total() * pixels.elemSize()));
        advanceTo(JXL_DEC_FULL_IMAGE);
        if (!raster.alpha.empty())
            raster.put(pixels, {0, 0});
    }

    /// Boxes may lie before or after the pixels, so they get a pass of their own.
    void readBoxes(Raster& raster) const
    {
        start(JXL_DEC_BOX);
        JxlDecoderCloseInput(decoder());
        JxlDecoderSetDecompressBoxes(decoder(), JXL_TRUE);
        constexpr size_t largestBox = size_t(1) << 20;
        std::string exif, xmp;
        std::string* filling = nullptr;
        for (JxlDecoderStatus status = JXL_DEC_BOX; status == JXL_DEC_BOX || status == JXL_DEC_BOX_NEED_MORE_OUTPUT;) {
            status = JxlDecoderProcessInput(decoder());
            if (std::string* box = std::exchange(filling, nullptr))
                box->resize(largestBox - JxlDecoderReleaseBoxBuffer(decoder()));
            JxlBoxType letters{};
            if (status != JXL_DEC_BOX || JxlDecoderGetBoxType(decoder(), letters, JXL_TRUE) != JXL_DEC_SUCCESS)
                continue;
            if (const std::string_view type(letters, sizeof letters); type == "Exif" || type == "xml ") {
                filling = type == "Exif" ? &exif : &xmp;
                filling->resize(largestBox);
                JxlDecoderSetBoxBuffer(decoder(), reinterpret_cast<uint8_t*>(filling->data()), largestBox);
            }
        }
        applyXmp(xmp, raster.metadata);
        applyExif(exifInBox(exif), raster);
    }

    const Source& m_source;
    JxlDecoderPtr m_decoder = JxlDecoderMake(nullptr);
    JxlBasicInfo m_info{};
};

} // namespace

Raster readJpegXl(const Source& source)
{
    return JpegXlReader(source).read();
}

} // namespace gouache::pictures
