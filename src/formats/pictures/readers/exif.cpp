#include "formats/pictures/metadata.h"
#include "formats/pictures/readers/readers.h"

#include <QtEndian>
#include <libexif/exif-data.h>

#include <memory>

namespace gouache::pictures {
namespace {

using Exif = std::unique_ptr<ExifData, void (*)(ExifData*)>;

Exif parsed(std::string_view exif)
{
    // JPEG has this prefix, and libexif needs it; PNG and WebP files come with and without.
    constexpr std::string_view prefix("Exif\0\0", 6);
    constexpr size_t mostThatLibexifReads = 0xfffe;
    const std::string block =
        std::string(exif.starts_with(prefix) ? "" : prefix).append(exif.substr(0, mostThatLibexifReads));
    Exif data(exif_data_new(), exif_data_unref);
    if (!data)
        throw std::bad_alloc();
    // It would make up a resolution where there is none.
    exif_data_unset_option(data.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
    exif_data_load_data(data.get(), reinterpret_cast<const uint8_t*>(block.data()), unsigned(block.size()));
    return data;
}

/// 0 where there is none.
double numberIn(ExifData& data, ExifIfd directory, ExifTag tag)
{
    const ExifByteOrder order = exif_data_get_byte_order(&data);
    const ExifEntry* entry = exif_content_get_entry(data.ifd[directory], tag);
    if (entry == nullptr || entry->data == nullptr || entry->size < exif_format_get_size(entry->format))
        return 0;
    if (entry->format == EXIF_FORMAT_RATIONAL) {
        const ExifRational ratio = exif_get_rational(entry->data, order);
        return ratio.denominator == 0 ? 0 : double(ratio.numerator) / ratio.denominator;
    }
    if (entry->format == EXIF_FORMAT_LONG)
        return exif_get_long(entry->data, order);
    return entry->format == EXIF_FORMAT_SHORT ? exif_get_short(entry->data, order) : 0;
}

std::string_view textIn(ExifData& data, ExifTag tag)
{
    const ExifEntry* entry = exif_content_get_entry(data.ifd[EXIF_IFD_0], tag);
    return entry == nullptr || entry->data == nullptr
               ? ""
               : std::string_view(reinterpret_cast<const char*>(entry->data), entry->size);
}

/// What programs write when nobody has chosen a resolution.
bool isDefaultDpi(double dpi)
{
    return dpi <= 1 || std::abs(dpi - 72) < 1.5 || std::abs(dpi - 96) < 1.5;
}

bool statesAdobeRgb(ExifData& data)
{
    // A program that converts to sRGB says so, but may leave the index as it was. Some cameras write 2 and no index.
    constexpr int srgb = 1, adobeRgb = 2;
    const double space = numberIn(data, EXIF_IFD_EXIF, EXIF_TAG_COLOR_SPACE);
    const ExifEntry* index =
        exif_content_get_entry(data.ifd[EXIF_IFD_INTEROPERABILITY], EXIF_TAG_INTEROPERABILITY_INDEX);
    const bool optionFile =
        index != nullptr && index->data != nullptr &&
        std::string_view(reinterpret_cast<const char*>(index->data), index->size).starts_with("R03");
    return space == adobeRgb || (space != srgb && optionFile);
}

} // namespace

std::string_view exifInBox(std::string_view box)
{
    return box.size() < 4 ? "" : box.substr(std::min(box.size(), size_t(4) + qFromBigEndian<quint32>(box.data())));
}

void applyExif(std::string_view exif, Raster& raster)
{
    const Exif data = parsed(exif);
    raster.exifSaysAdobeRgb = statesAdobeRgb(*data);
    const auto number = [&](ExifTag tag) { return numberIn(*data, EXIF_IFD_0, tag); };
    if (const double orientation = number(EXIF_TAG_ORIENTATION); orientation >= 1 && orientation <= 8)
        raster.orientation = int(orientation);
    constexpr int noUnit = 1, centimetres = 3;
    const double unit = number(EXIF_TAG_RESOLUTION_UNIT), resolution = number(EXIF_TAG_X_RESOLUTION);
    const double dpi = unit == noUnit ? 0 : unit == centimetres ? dpiFromMetric(100 * resolution) : resolution;
    if (raster.dpi <= 1 || (isDefaultDpi(raster.dpi) && !isDefaultDpi(dpi)))
        raster.dpi = dpi;
    fillCredit(raster.metadata.author, textIn(*data, EXIF_TAG_ARTIST));
    fillCredit(raster.metadata.copyright, textIn(*data, EXIF_TAG_COPYRIGHT));
}

} // namespace gouache::pictures
