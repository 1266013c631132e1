// Stands in for avif_alpha.cpp where there is no libavif, and needs libheif 1.16. Many AVIFs state their turns and crop
// only for the colour, and libheif then leaves the alpha as it is stored.
#include "formats/pictures/owner.h"
#include "formats/pictures/readers/code_points.h"
#include "formats/pictures/readers/readers.h"

#include <libheif/heif.h>
#include <libheif/heif_properties.h>
#include <opencv2/core.hpp>

#include <array>

namespace gouache::pictures {
namespace {

cv::Mat transformed(cv::Mat levels, const heif_context* file, heif_item_id item, heif_property_id property)
{
    const heif_item_property_type type = heif_item_get_property_type(file, item, property);
    if (type == heif_item_property_type_transform_mirror) {
        cv::flip(levels, levels, heif_item_get_property_transform_mirror(file, item, property));
    } else if (type == heif_item_property_type_transform_rotation) {
        for (int left = heif_item_get_property_transform_rotation_ccw(file, item, property); left > 0; left -= 90)
            cv::rotate(levels.clone(), levels, cv::ROTATE_90_COUNTERCLOCKWISE);
    } else {
        int left = 0, top = 0, right = 0, bottom = 0;
        heif_item_get_property_transform_crop_borders(file, item, property, levels.cols, levels.rows, &left, &top,
                                                      &right, &bottom);
        levels = levels(cv::Rect(left, top, levels.cols - left - right, levels.rows - top - bottom) &
                        cv::Rect({}, levels.size()));
    }
    return levels;
}

} // namespace

void takeAvifAlpha(const Source& source, Raster& raster)
{
    const Owner<heif_context> file(heif_context_alloc(), heif_context_free);
    heif_image_handle* primary = nullptr;
    if (raster.alpha.empty() ||
        heif_context_read_from_memory_without_copy(file.get(), source.data(), source.bytes.size(), nullptr).code != 0 ||
        heif_context_get_primary_image_handle(file.get(), &primary).code != 0)
        return;
    const Owner<const heif_image_handle> handle(primary, heif_image_handle_release);
    const heif_item_id item = heif_image_handle_get_item_id(primary);
    std::array<heif_property_id, 8> properties{};
    const int count = heif_item_get_transformation_properties(file.get(), item, properties.data(), 8);

    const Owner<heif_decoding_options> asStored(heif_decoding_options_alloc(), heif_decoding_options_free);
    asStored->ignore_transformations = 1;
    heif_image* decoded = nullptr;
    if (count == 0 ||
        heif_decode_image(primary, &decoded, heif_colorspace_RGB, heif_chroma_444, asStored.get()).code != 0)
        return;
    const Owner<const heif_image> image(decoded, heif_image_release);
    int stride = 0;
    uint8_t* levels = heif_image_get_plane(decoded, heif_channel_Alpha, &stride);
    if (levels == nullptr)
        return;
    const int bits = heif_image_get_bits_per_pixel_range(decoded, heif_channel_Alpha);
    cv::Mat alpha(heif_image_get_height(decoded, heif_channel_Alpha), heif_image_get_width(decoded, heif_channel_Alpha),
                  bits > 8 ? CV_16U : CV_8U, levels, size_t(stride));
    for (int i = 0; i < count; ++i)
        alpha = transformed(alpha, file.get(), item, properties.at(i));
    if (alpha.size() != raster.color.size() || alpha.depth() != raster.color.depth())
        return;
    raster.alpha = alpha.clone();
    expandLevels(raster.alpha, std::max(bits, 8));
}

} // namespace gouache::pictures
