// HEIC and AVIF. libheif turns and crops the picture itself, so EXIF's orientation must not be applied as well.
#include "core/parallel.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/readers/code_points.h"
#include "formats/pictures/readers/readers.h"

#include <QtEndian>
#include <libheif/heif.h>
#include <opencv2/core.hpp>

#include <algorithm>
#include <bit>
#include <memory>

namespace gouache::pictures {
namespace {

template <typename Object>
using Owner = std::unique_ptr<Object, void (*)(const Object*)>;
using Nclx = std::unique_ptr<heif_color_profile_nclx, void (*)(heif_color_profile_nclx*)>;

/// Whether a box at the top level promises more bytes than there are.
bool isCutOff(std::string_view bytes)
{
    while (bytes.size() >= 16) {
        uint64_t size = qFromBigEndian<quint32>(bytes.data());
        if (size == 1)
            size = qFromBigEndian<quint64>(bytes.data() + 8);
        if (size < 8 || size > bytes.size())
            return size >= 8;
        bytes.remove_prefix(size);
    }
    return false;
}

void check(const Source& source, const heif_error& result)
{
    if (result.code == heif_error_Ok)
        return;
    if (isCutOff(source.bytes))
        source.cutOff();
    // HEIF may also hold JPEG, AVC, VVC or uncompressed pixels, where libheif 1.15 merely misses a picture.
    if (result.code == heif_error_Unsupported_feature || result.code == heif_error_Unsupported_filetype ||
        !hasBrand(source.bytes, {"heic", "heix", "heim", "heis", "avif"}))
        source.unsupported("HEIF");
    source.damaged(result.message);
}

std::string profileOf(const heif_image_handle* handle)
{
    std::string profile(heif_image_handle_get_raw_color_profile_size(handle), '\0');
    if (!profile.empty())
        heif_image_handle_get_raw_color_profile(handle, profile.data());
    return profile;
}

CodePoints codePointsOf(const heif_image_handle* handle)
{
    heif_color_profile_nclx* found = nullptr;
    heif_image_handle_get_nclx_color_profile(handle, &found);
    const Nclx stated(found, heif_nclx_color_profile_free);
    return stated ? CodePoints{stated->color_primaries, stated->transfer_characteristics} : CodePoints();
}

bool isGrey(const cv::Mat& color)
{
    const auto grey = [](const auto& pixel) { return pixel[0] == pixel[1] && pixel[1] == pixel[2]; };
    return color.depth() == CV_8U ? std::all_of(color.begin<cv::Vec3b>(), color.end<cv::Vec3b>(), grey)
                                  : std::all_of(color.begin<cv::Vec3w>(), color.end<cv::Vec3w>(), grey);
}

/// libheif expands the limited range of colour, but not of monochrome, and only decoding again tells which it was.
/// Where it is limited monochrome, `color` gets the levels as they are stored.
bool takeLimitedMonochrome(const heif_image_handle* handle, cv::Mat& color)
{
    heif_image* decoded = nullptr;
    if (!isGrey(color) ||
        heif_decode_image(handle, &decoded, heif_colorspace_undefined, heif_chroma_undefined, nullptr).code !=
            heif_error_Ok)
        return false;
    const Owner<heif_image> image(decoded, heif_image_release);
    heif_color_profile_nclx* found = nullptr;
    heif_image_get_nclx_color_profile(decoded, &found);
    const Nclx stated(found, heif_nclx_color_profile_free);
    if (heif_image_get_colorspace(decoded) != heif_colorspace_monochrome || !stated || stated->full_range_flag != 0 ||
        heif_image_get_width(decoded, heif_channel_Y) != color.cols ||
        heif_image_get_height(decoded, heif_channel_Y) != color.rows ||
        (heif_image_get_bits_per_pixel_range(decoded, heif_channel_Y) > 8) != (color.depth() == CV_16U))
        return false;
    int stride = 0;
    uint8_t* levels = heif_image_get_plane(decoded, heif_channel_Y, &stride);
    cv::merge(std::vector(3, cv::Mat(color.size(), color.depth(), levels, size_t(stride))), color);
    return true;
}

Raster decode(const Source& source, const heif_image_handle* handle)
{
    source.checkedSize(heif_image_handle_get_width(handle), heif_image_handle_get_height(handle));
    const bool deep = heif_image_handle_get_luma_bits_per_pixel(handle) > 8;
    const bool transparent = heif_image_handle_has_alpha_channel(handle) != 0;
    constexpr bool little = std::endian::native == std::endian::little;
    constexpr heif_chroma layouts[2][2] = {
        {heif_chroma_interleaved_RGB, heif_chroma_interleaved_RGBA},
        {little ? heif_chroma_interleaved_RRGGBB_LE : heif_chroma_interleaved_RRGGBB_BE,
         little ? heif_chroma_interleaved_RRGGBBAA_LE : heif_chroma_interleaved_RRGGBBAA_BE}};
    heif_image* decoded = nullptr;
    check(source, heif_decode_image(handle, &decoded, heif_colorspace_RGB, layouts[deep][transparent], nullptr));
    const Owner<heif_image> image(decoded, heif_image_release);

    int stride = 0;
    uint8_t* pixels = heif_image_get_plane(decoded, heif_channel_interleaved, &stride);
    const int bits = heif_image_get_bits_per_pixel_range(decoded, heif_channel_interleaved);
    if (pixels == nullptr || (deep && (bits <= 8 || bits > 16)))
        source.damaged();
    const Size size = source.checkedSize(heif_image_get_width(decoded, heif_channel_interleaved),
                                         heif_image_get_height(decoded, heif_channel_interleaved));
    Raster raster(size, ColorModel::Rgb, deep ? CV_16U : CV_8U, transparent);
    raster.put(cv::Mat(size.height, size.width, CV_MAKETYPE(raster.color.depth(), transparent ? 4 : 3), pixels,
                       size_t(stride)),
               {0, 0});

    expandLevels(raster.alpha, deep ? bits : 8);
    raster.premultiplied = heif_image_handle_is_premultiplied_alpha(handle) != 0;
    if (hasBrand(source.bytes, {"avif"}))
        takeAvifAlpha(source, raster);

    const std::string profile = profileOf(handle);
    CodePoints codes = profile.empty() ? codePointsOf(handle) : CodePoints();
    codes.fullRange = !takeLimitedMonochrome(handle, raster.color);
    applyCodePoints(codes, deep ? bits : 8, raster);
    if (!profile.empty())
        raster.profile = profile;
    return raster;
}

/// The first block of that type; empty if there is none.
std::string metadataOf(const heif_image_handle* handle, const char* type)
{
    heif_item_id item = 0;
    if (heif_image_handle_get_list_of_metadata_block_IDs(handle, type, &item, 1) != 1)
        return {};
    std::string block(heif_image_handle_get_metadata_size(handle, item), '\0');
    return heif_image_handle_get_metadata(handle, item, block.data()).code == heif_error_Ok ? block : "";
}

} // namespace

bool hasBrand(std::string_view firstBytes, std::initializer_list<std::string_view> brands)
{
    if (firstBytes.size() < 8 || qFromBigEndian<quint32>(firstBytes.data()) > 255 || firstBytes.substr(4, 4) != "ftyp")
        return false;
    const std::string_view box = firstBytes.substr(0, uint8_t(firstBytes[3]));
    for (size_t at = 8; at < box.size(); at += 4)
        if (std::ranges::find(brands, box.substr(at, 4)) != brands.end())
            return true;
    return false;
}

Raster readHeif(const Source& source)
{
    static const heif_error started = heif_init(nullptr);
    check(source, started);
    const std::unique_ptr<heif_context, void (*)(heif_context*)> context(heif_context_alloc(), heif_context_free);
    heif_context_set_max_decoding_threads(context.get(), threadCount());
    check(source,
          heif_context_read_from_memory_without_copy(context.get(), source.data(), source.bytes.size(), nullptr));
    heif_image_handle* primary = nullptr;
    check(source, heif_context_get_primary_image_handle(context.get(), &primary));
    const Owner<heif_image_handle> handle(primary, heif_image_handle_release);

    Raster raster = decode(source, primary);
    applyXmp(metadataOf(primary, "mime"), raster.metadata);
    applyExif(exifInBox(metadataOf(primary, "Exif")), raster);
    raster.orientation = 1;
    const int start = int(std::min<size_t>(source.bytes.size(), 256));
    raster.hasMorePictures = heif_context_get_number_of_top_level_images(context.get()) > 1 ||
                             heif_has_compatible_brand(source.data(), start, "msf1") == 1;
    return raster;
}

} // namespace gouache::pictures
