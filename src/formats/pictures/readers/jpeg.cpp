#include "formats/pictures/guarded.h"
#include "formats/pictures/jpeg_errors.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/profile.h"
#include "formats/pictures/readers/readers.h"

#include <jerror.h>
#include <opencv2/core.hpp>

#include <cstdlib>

namespace gouache::pictures {
namespace {

constexpr int exifMarker = JPEG_APP0 + 1;
constexpr int profileMarker = JPEG_APP0 + 2;
constexpr int photoshopMarker = JPEG_APP0 + 13;
constexpr Chromaticities adobeRgbChromaticities{0.3127, 0.329, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06};
constexpr double adobeRgbGamma = 563 / 256.0;

/// Lossless, hierarchical and 12-bit JPEG, JPEG-LS, and a height that is stated only after the pixels.
bool tellsOfAnotherKind(const jpeg_error_mgr& errors)
{
    constexpr int hierarchy = 0xde, lsFrame = 0xf7, lsPresets = 0xf8;
    const int code = errors.msg_code, marker = errors.msg_parm.i[0];
    if (code == JERR_UNKNOWN_MARKER)
        return marker == hierarchy || marker == lsFrame || marker == lsPresets;
    return code == JERR_BAD_PRECISION || code == JERR_SOF_UNSUPPORTED || code == JERR_EMPTY_IMAGE ||
           code == JERR_FRACT_SAMPLE_NOTIMPL || code == JERR_NOT_COMPILED;
}

class JpegReader {
public:
    explicit JpegReader(const Source& source) : m_source(source)
    {
        m_codec.err = &m_errors;
        m_codec.client_data = this;
        m_errors.emit_message = noteWarning;
        m_progress.progress_monitor = limitScans;
    }
    JpegReader(const JpegReader&) = delete;
    ~JpegReader() { jpeg_destroy_decompress(&m_codec); }

    Raster read()
    {
        run([&] {
            jpeg_create_decompress(&m_codec);
            m_codec.progress = &m_progress;
            jpeg_mem_src(&m_codec, m_source.data(), m_source.bytes.size());
            jpeg_save_markers(&m_codec, exifMarker, 0xffff);
            jpeg_save_markers(&m_codec, profileMarker, 0xffff);
            jpeg_save_markers(&m_codec, photoshopMarker, 0xffff);
            jpeg_read_header(&m_codec, TRUE);
        });
        Raster raster(m_source.checkedSize(m_codec.image_width, m_codec.image_height), model(), CV_8U, false);
        readMarkers(raster);
        run([&] {
            jpeg_start_decompress(&m_codec);
            while (m_codec.output_scanline < m_codec.output_height) {
                JSAMPROW row = raster.color.ptr(int(m_codec.output_scanline));
                jpeg_read_scanlines(&m_codec, &row, 1);
            }
        });
        // Adobe's programs store inks inverted, and others follow them.
        if (raster.model == ColorModel::Cmyk && m_codec.saw_Adobe_marker != 0)
            cv::bitwise_not(raster.color, raster.color);
        // A baseline file that lacks only its end marker has lost nothing. Of the other kinds we cannot know that.
        raster.damaged = m_damaged || (m_ranOut && (jpeg_has_multiple_scans(&m_codec) != 0 || m_codec.arith_code != 0));
        return raster;
    }

private:
    /// libjpeg merely warns of missing or corrupt data, and paints it grey.
    static void noteWarning(j_common_ptr codec, int level)
    {
        auto& self = *static_cast<JpegReader*>(codec->client_data);
        const int code = level < 0 ? codec->err->msg_code : JMSG_NOMESSAGE;
        self.m_ranOut |= code == JWRN_JPEG_EOF;
        self.m_profileLost |= code == JWRN_BOGUS_ICC;
        if (code == JWRN_HIT_MARKER || code == JWRN_MUST_RESYNC || code == JWRN_HUFF_BAD_CODE ||
            code == JWRN_BOGUS_PROGRESSION) {
            self.m_damaged = true;
            if (self.m_ranOut)
                codec->err->error_exit(codec);
        }
    }

    /// Each scan visits the whole picture, so a small file of thousands would take hours.
    static void limitScans(j_common_ptr codec)
    {
        auto& self = *static_cast<JpegReader*>(codec->client_data);
        if (self.m_codec.input_scan_number > 200)
            std::longjmp(self.m_errors.exit, 1);
    }

    template <typename Calls>
    void run(const Calls& calls)
    {
        if (guarded(m_errors.exit, calls))
            return;
        if (m_ranOut)
            m_source.cutOff();
        if (m_errors.msg_code == JERR_OUT_OF_MEMORY)
            throw std::bad_alloc();
        if (tellsOfAnotherKind(m_errors))
            m_source.unsupported("JPEG");
        m_source.damaged(m_errors.message);
    }

    ColorModel model() const
    {
        if (m_codec.out_color_space == JCS_GRAYSCALE)
            return ColorModel::Grey;
        if (m_codec.out_color_space != JCS_RGB && m_codec.out_color_space != JCS_CMYK)
            m_source.unsupported("JPEG");
        return m_codec.out_color_space == JCS_RGB ? ColorModel::Rgb : ColorModel::Cmyk;
    }

    void readMarkers(Raster& raster)
    {
        JOCTET* profile = nullptr;
        unsigned size = 0;
        run([&] { jpeg_read_icc_profile(&m_codec, &profile, &size); });
        if (const std::unique_ptr<JOCTET, void (*)(void*)> owner(profile, std::free); owner)
            raster.profile.assign(profile, profile + size);
        raster.profileLost = m_profileLost;

        constexpr int inches = 1, centimetres = 2;
        raster.dpi = m_codec.X_density * (m_codec.density_unit == inches        ? 1
                                          : m_codec.density_unit == centimetres ? 2.54
                                                                                : 0);
        using namespace std::string_view_literals;
        applyXmp(contentAfter(exifMarker, jpegXmpPrefix), raster.metadata);
        if (const std::string_view exif = contentAfter(exifMarker, "Exif\0"sv); !exif.empty()) {
            applyExif(exif.substr(1), raster);
            if (raster.profile.empty() && raster.model == ColorModel::Rgb && raster.exifSaysAdobeRgb)
                raster.profile = Profile::describe(adobeRgbChromaticities, adobeRgbGamma);
        }
        // The resource of IPTC: its number and empty name, then four bytes of length.
        const std::string_view resources = contentAfter(photoshopMarker, "Photoshop 3.0");
        if (const size_t start = resources.find("8BIM\4\4\0\0"sv); start != std::string_view::npos)
            applyIptc(resources.substr(std::min(start + 12, resources.size())), raster.metadata);
    }

    /// Of the first marker of this kind that starts with the prefix; empty if there is none.
    std::string_view contentAfter(int kind, std::string_view prefix) const
    {
        for (jpeg_saved_marker_ptr marker = m_codec.marker_list; marker != nullptr; marker = marker->next)
            if (const std::string_view content(reinterpret_cast<const char*>(marker->data), marker->data_length);
                marker->marker == kind && content.starts_with(prefix))
                return content.substr(prefix.size());
        return {};
    }

    const Source& m_source;
    JpegErrors m_errors;
    jpeg_progress_mgr m_progress{};
    jpeg_decompress_struct m_codec{};
    bool m_ranOut = false;
    bool m_damaged = false;
    bool m_profileLost = false;
};

} // namespace

Raster readJpeg(const Source& source)
{
    return JpegReader(source).read();
}

} // namespace gouache::pictures
