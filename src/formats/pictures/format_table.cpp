#include "formats/pictures/format_table.h"

#include "formats/pictures/readers/readers.h"
#include "formats/pictures/writers/writers.h"

#include <QFileInfo>
#include <jxl/decode.h>

namespace gouache::pictures {
namespace {

using namespace std::string_view_literals;
using Bytes = std::string_view;

bool has(Bytes bytes, size_t at, Bytes part)
{
    return at <= bytes.size() && bytes.substr(at).starts_with(part);
}

bool isTiff(Bytes bytes)
{
    return has(bytes, 0, "II*\0"sv) || has(bytes, 0, "MM\0*"sv) || has(bytes, 0, "II+\0"sv) || has(bytes, 0, "MM\0+"sv);
}

bool isJpegXl(Bytes bytes)
{
    const JxlSignature signature = JxlSignatureCheck(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
    return signature == JXL_SIG_CODESTREAM || signature == JXL_SIG_CONTAINER;
}

/// Two letters alone would match text too, so the size of the second header counts as well.
bool isBmp(Bytes bytes)
{
    return has(bytes, 0, "BM") && has(bytes, 15, "\0\0\0"sv) && bytes[14] >= 12;
}

/// Such a zip file starts with an uncompressed part that holds its MIME type.
bool isZipOf(Bytes bytes, Bytes mimeType)
{
    return has(bytes, 0, "PK") && has(bytes, 30, "mimetype") && has(bytes, 38, mimeType);
}

// clang-format off
const Format table[] = {
    {"PNG", "png", readPng, [](Bytes b) { return has(b, 0, "\x89PNG"); }, false, writePng},
    {"JPEG", "jpg jpeg jpe jfif", readJpeg, [](Bytes b) { return has(b, 0, "\xff\xd8\xff"); }, false,
     writeJpeg, "jpg jpeg", 8, 65500},
    {"TIFF", "tif tiff", readTiff, isTiff, false, writeTiff},
    {"WebP", "webp", readWebP, [](Bytes b) { return has(b, 0, "RIFF") && has(b, 8, "WEBP"); }, false,
     writeWebP, "webp", 8, 16383},
    {"JPEG XL", "jxl", readJpegXl, isJpegXl, false, writeJpegXl},
    {"AVIF", "avif", readHeif, [](Bytes b) { return hasBrand(b, {"avif"}); }, false,
     GOUACHE_LIBAVIF != 0 ? writeAvif : nullptr, "avif", 16, 16384},
    {.name = "PDF", .suffixes = "pdf", .write = writePdf},
    {"GIF", "gif", readGif, [](Bytes b) { return has(b, 0, "GIF87a") || has(b, 0, "GIF89a"); }, false,
     writeGif, "gif", 8, 65535},
    {"HEIC", "heic heif hif", readHeif, [](Bytes b) { return hasBrand(b, {"heic", "heix", "heim", "heis", "mif1"}); }},
    {"BMP", "bmp", readBmp, isBmp},
    {"PSD", "psd psb", readPsd, [](Bytes b) { return has(b, 0, "8BPS"); }},
    {"OpenEXR", "exr", readOpenExr, [](Bytes b) { return has(b, 0, "v/1\1"); }},
    {"TGA", "tga", readTga, nullptr, true},
    {"OpenRaster", "ora", readMergedPicture, [](Bytes b) { return isZipOf(b, "image/openraster"); }, true},
    {"Krita", "kra", readMergedPicture, [](Bytes b) { return isZipOf(b, "application/x-krita"); }, true},
    {"camera raw", "dng 3fr arw cr2 cr3 crw dcr erf iiq kdc mef mos mrw nef nrw orf pef raf rw2 rwl sr2 srf srw",
     readCameraRaw, nullptr, true},
};
// clang-format on

} // namespace

std::span<const Format> formats()
{
    return table;
}

QStringList suffixesIn(const char* list)
{
    return QString::fromLatin1(list).split(' ');
}

bool hasSuffix(const QString& path, const char* list)
{
    return suffixesIn(list).contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

} // namespace gouache::pictures
