// HEIC and AVIF. libheif turns and crops the picture itself, so EXIF's orientation must not be applied as well.
#include "core/parallel.h"
#include "core/samples.h"
#include "formats/pictures/metadata.h"
#include "formats/pictures/owner.h"
#include "formats/pictures/readers/code_points.h"
#include "formats/pictures/readers/readers.h"

#include <QtEndian>
#include <libheif/heif.h>
#include <opencv2/imgproc.hpp>

#include <algorithm>
#include <memory>

namespace gouache::pictures {
namespace {

template <typename Object>
using HeifOwner = std::unique_ptr<Object, void (*)(const Object*)>;
using Nclx = Owner<heif_color_profile_nclx>;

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

/// In planes of red, green and blue, or in one of grey if that is how the picture is stored.
HeifOwner<heif_image> decodePlanes(const Source& source, const heif_image_handle* handle)
{
    heif_colorspace space = heif_colorspace_undefined;
    heif_chroma chroma = heif_chroma_undefined;
    // Older versions cannot be asked, but make the same choice when it is left to them.
#if LIBHEIF_NUMERIC_VERSION >= 0x01110000
    check(source, heif_image_handle_get_preferred_decoding_colorspace(handle, &space, &chroma));
    if (space != heif_colorspace_monochrome) {
        space = heif_colorspace_RGB;
        chroma = heif_chroma_444;
    }
#endif
    heif_image* decoded = nullptr;
    check(source, heif_decode_image(handle, &decoded, space, chroma, nullptr));
    return {decoded, heif_image_release};
}

/// libheif expands the limited range of colour, but not of monochrome.
bool hasFullRange(const heif_image* image)
{
    heif_color_profile_nclx* found = nullptr;
    heif_image_get_nclx_color_profile(image, &found);
    const Nclx stated(found, heif_nclx_color_profile_free);
    return heif_image_get_colorspace(image) != heif_colorspace_monochrome || !stated || stated->full_range_flag != 0;
}

/// A view of its levels, which lasts as long as the image.
cv::Mat planeOf(const Source& source, heif_image* image, heif_channel channel)
{
    int stride = 0;
    uint8_t* levels = heif_image_get_plane(image, channel, &stride);
    const int bits = heif_image_get_bits_per_pixel_range(image, channel);
    if (levels == nullptr || bits > 16)
        source.damaged();
    const Size size = source.checkedSize(heif_image_get_width(image, channel), heif_image_get_height(image, channel));
    return {toCv(size), bits > 8 ? CV_16U : CV_8U, levels, size_t(stride)};
}

Raster decode(const Source& source, const heif_image_handle* handle)
{
    source.checkedSize(heif_image_handle_get_width(handle), heif_image_handle_get_height(handle));
    const HeifOwner<heif_image> image = decodePlanes(source, handle);
    const bool transparent = heif_image_has_channel(image.get(), heif_channel_Alpha) != 0;
    std::vector channels = heif_image_get_colorspace(image.get()) == heif_colorspace_monochrome
                               ? std::vector<heif_channel>(3, heif_channel_Y)
                               : std::vector{heif_channel_R, heif_channel_G, heif_channel_B};
    if (transparent)
        channels.push_back(heif_channel_Alpha);

    const int bits = heif_image_get_bits_per_pixel_range(image.get(), channels[0]);
    Raster raster(sizeOf(planeOf(source, image.get(), channels[0])), ColorModel::Rgb, bits > 8 ? CV_16U : CV_8U,
                  transparent);
    for (size_t i = 0; i < channels.size(); ++i) {
        cv::Mat plane = planeOf(source, image.get(), channels[i]);
        // Alpha is coded as a picture of its own, and may have another size and depth.
        if (plane.size() != raster.color.size())
            cv::resize(plane, plane, raster.color.size());
        if (const int own = heif_image_get_bits_per_pixel_range(image.get(), channels[i]); own != bits)
            plane.convertTo(plane, raster.color.depth(), ((1 << bits) - 1.0) / ((1 << own) - 1));
        raster.put(plane, {0, 0}, int(i));
    }

    expandLevels(raster.alpha, std::max(bits, 8));
    raster.premultiplied = heif_image_handle_is_premultiplied_alpha(handle) != 0;
    if (hasBrand(source.bytes, {"avif"}))
        takeAvifAlpha(source, raster);

    const std::string profile = profileOf(handle);
    CodePoints codes = profile.empty() ? codePointsOf(handle) : CodePoints();
    codes.fullRange = hasFullRange(image.get());
    applyCodePoints(codes, std::max(bits, 8), raster);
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
    const Owner<heif_context> context(heif_context_alloc(), heif_context_free);
    heif_context_set_max_decoding_threads(context.get(), threadCount());
    check(source,
          heif_context_read_from_memory_without_copy(context.get(), source.data(), source.bytes.size(), nullptr));
    heif_image_handle* primary = nullptr;
    check(source, heif_context_get_primary_image_handle(context.get(), &primary));
    const HeifOwner<heif_image_handle> handle(primary, heif_image_handle_release);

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
