#include "formats/pictures/guarded.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/profile.h"
#include "formats/pictures/readers/code_points.h"
#include "formats/pictures/readers/readers.h"

#include <png.h>

#include <bit>
#include <cstring>

namespace gouache::pictures {
namespace {

class PngReader {
public:
    explicit PngReader(const Source& source)
        : m_source(source), m_rest(source.bytes),
          m_png(png_create_read_struct(PNG_LIBPNG_VER_STRING, this, fail, noteWarning)),
          m_info(png_create_info_struct(m_png))
    {
    }
    PngReader(const PngReader&) = delete;
    ~PngReader() { png_destroy_read_struct(&m_png, &m_info, nullptr); }

    Raster read()
    {
        if (m_info == nullptr)
            throw std::bad_alloc();
        run([&] { readHeader(); });
        const Size size = m_source.checkedSize(png_get_image_width(m_png, m_info), png_get_image_height(m_png, m_info));
        run([&] { askForWholeSamples(); });
        const int channels = png_get_channels(m_png, m_info);
        Raster raster(size, channels < 3 ? ColorModel::Grey : ColorModel::Rgb,
                      png_get_bit_depth(m_png, m_info) == 16 ? CV_16U : CV_8U, channels % 2 == 0);
        readPixels(raster, channels);
        // EXIF may follow the pixels, which are whole even if the rest is missing.
        static_cast<void>(guarded(m_exit, [&] { png_read_end(m_png, m_info); }));
        readChunks(raster);
        return raster;
    }

private:
    [[noreturn]] static void fail(png_structp png, const char* message)
    {
        auto& self = *static_cast<PngReader*>(png_get_error_ptr(png));
        std::snprintf(self.m_message, sizeof self.m_message, "%s", message);
        std::longjmp(self.m_exit, 1);
    }

    /// libpng drops a profile that it finds fault with. Nothing is lost with a second one, or with one for RGB in
    /// a grey picture.
    static void noteWarning(png_structp png, const char* message)
    {
        const std::string_view warning(message);
        static_cast<PngReader*>(png_get_error_ptr(png))->m_doubtsProfile |= warning.starts_with("iCCP") &&
                                                                            !warning.ends_with("too many profiles") &&
                                                                            !warning.ends_with("grayscale PNG");
    }

    static void supply(png_structp png, png_bytep to, size_t count)
    {
        auto& self = *static_cast<PngReader*>(png_get_io_ptr(png));
        self.m_ranOut = count > self.m_rest.size();
        if (self.m_ranOut)
            fail(png, "");
        std::memcpy(to, self.m_rest.data(), count);
        self.m_rest.remove_prefix(count);
    }

    static int noteChunk(png_structp png, png_unknown_chunkp chunk)
    {
        auto& self = *static_cast<PngReader*>(png_get_user_chunk_ptr(png));
        if (std::memcmp(chunk->name, "acTL", 4) == 0 && chunk->size >= 4)
            self.m_animated = png_get_uint_32(chunk->data) > 1;
        if (std::memcmp(chunk->name, "cICP", 4) == 0 && chunk->size == 4)
            self.m_codes = {.primaries = chunk->data[0], .transfer = chunk->data[1], .fullRange = chunk->data[3] != 0};
        // Apple's optimizer makes files that only its own programs read.
        self.m_unknownKind |= std::memcmp(chunk->name, "CgBI", 4) == 0;
        // A capital marks a chunk that no reader may skip.
        return chunk->name[0] >= 'a' ? 1 : 0;
    }

    template <typename Calls>
    void run(const Calls& calls)
    {
        if (!guarded(m_exit, calls))
            m_ranOut ? m_source.cutOff() : m_unknownKind ? m_source.unsupported("PNG") : m_source.damaged(m_message);
    }

    void readHeader()
    {
        png_set_read_fn(m_png, this, supply);
        png_set_read_user_chunk_fn(m_png, this, noteChunk);
        png_set_user_limits(m_png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        png_set_option(m_png, PNG_SKIP_sRGB_CHECK_PROFILE, PNG_OPTION_ON);
        png_set_chunk_cache_max(m_png, 200);
        // These go to noteChunk(), whether or not this libpng knows them. A profile outranks the last three, but libpng
        // would drop it for them.
        constexpr png_byte chunks[] = "cICP\0sRGB\0cHRM\0gAMA";
        const bool hasProfile = m_rest.substr(0, m_rest.find("IDAT")).find("iCCP") != std::string_view::npos;
        png_set_keep_unknown_chunks(m_png, PNG_HANDLE_CHUNK_NEVER, chunks, hasProfile ? 4 : 1);
        png_read_info(m_png, m_info);
    }

    void askForWholeSamples()
    {
        png_set_expand(m_png);
        if constexpr (std::endian::native == std::endian::little)
            png_set_swap(m_png);
        m_passes = png_set_interlace_handling(m_png);
        png_read_update_info(m_png, m_info);
    }

    void readPixels(Raster& raster, int channels)
    {
        const auto fill = [&](cv::Mat rows) {
            run([&] {
                for (int pass = 0; pass < m_passes; ++pass)
                    for (int y = 0; y < rows.rows; ++y)
                        png_read_row(m_png, rows.ptr(y), nullptr);
            });
        };
        if (raster.alpha.empty())
            return fill(raster.color);
        const int height = raster.color.rows;
        const cv::Mat buffer(m_passes > 1 ? height : 16, raster.color.cols,
                             CV_MAKETYPE(raster.color.depth(), channels));
        for (int y = 0; y < height; y += buffer.rows) {
            const cv::Mat band = buffer.rowRange(0, std::min(buffer.rows, height - y));
            fill(band);
            raster.put(band, {0, y});
        }
    }

    std::string profile() const
    {
        png_charp name = nullptr;
        int compression = 0;
        png_bytep bytes = nullptr;
        png_uint_32 size = 0;
        if (png_get_iCCP(m_png, m_info, &name, &compression, &bytes, &size) != 0)
            return {bytes, bytes + size};
        if (png_get_valid(m_png, m_info, PNG_INFO_sRGB) != 0 ||
            png_get_valid(m_png, m_info, PNG_INFO_gAMA | PNG_INFO_cHRM) == 0)
            return {};

        Chromaticities xy = srgbChromaticities;
        png_get_cHRM(m_png, m_info, &xy[0], &xy[1], &xy[2], &xy[3], &xy[4], &xy[5], &xy[6], &xy[7]);
        double exponent = 1 / 2.2;
        png_get_gAMA(m_png, m_info, &exponent);
        // Programs that write gamma 2.2 mean sRGB by it.
        return Profile::describe(xy, std::abs(1 / exponent - 2.2) < 0.05 ? 0 : 1 / exponent);
    }

    void readTexts(Metadata& metadata) const
    {
        png_textp texts = nullptr;
        const int count = png_get_text(m_png, m_info, &texts, nullptr);
        const auto text = [&](std::string_view keyword) {
            const auto* found = std::find_if(texts, texts + count, [&](const png_text& t) { return keyword == t.key; });
            return found == texts + count ? std::string_view() : found->text;
        };
        applyXmp(text(pngXmpKeyword), metadata);
        fillCredit(metadata.author, text("Author"));
        fillCredit(metadata.author, text("Artist"));
        fillCredit(metadata.copyright, text("Copyright"));
    }

    void readChunks(Raster& raster) const
    {
        // Code points outrank every other statement of colour.
        if (m_codes.knowsPrimaries()) {
            applyCodePoints(m_codes, png_get_bit_depth(m_png, m_info), raster);
        } else {
            raster.profile = profile();
            raster.profileLost = m_doubtsProfile && png_get_valid(m_png, m_info, PNG_INFO_iCCP) == 0;
        }
        raster.dpi = dpiFromMetric(png_get_x_pixels_per_meter(m_png, m_info));
        raster.hasMorePictures = m_animated;
        readTexts(raster.metadata);
        png_bytep exif = nullptr;
        png_uint_32 size = 0;
        if (png_get_eXIf_1(m_png, m_info, &size, &exif) != 0)
            applyExif({reinterpret_cast<const char*>(exif), size}, raster);
    }

    const Source& m_source;
    std::string_view m_rest;
    std::jmp_buf m_exit{};
    char m_message[200]{};
    png_structp m_png;
    png_infop m_info;
    int m_passes = 1;
    bool m_ranOut = false;
    bool m_unknownKind = false;
    bool m_animated = false;
    bool m_doubtsProfile = false;
    CodePoints m_codes;
};

} // namespace

Raster readPng(const Source& source)
{
    return PngReader(source).read();
}

} // namespace gouache::pictures
