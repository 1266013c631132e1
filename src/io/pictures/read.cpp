#include "io/pictures/read.h"

#include "io/files/file.h"
#include "io/pictures/readers/readers.h"

#include <QFileInfo>

namespace gouache {
namespace pictures {
namespace {

using namespace std::string_view_literals;
using Reader = Raster (*)(const Source&);

constexpr size_t signatureBytes = 64;

bool has(std::string_view bytes, size_t at, std::string_view part)
{
    return at <= bytes.size() && bytes.substr(at).starts_with(part);
}

/// Clips are boxes of the same kind, and differ in the brands that their first box lists.
bool isHeif(std::string_view bytes)
{
    if (!has(bytes, 0, "\0\0\0"sv) || !has(bytes, 4, "ftyp"))
        return false;
    const std::string_view box = bytes.substr(0, std::min<size_t>(uint8_t(bytes[3]), signatureBytes));
    for (size_t at = 8; at < box.size(); at += 4)
        for (const char* brand : {"heic", "heix", "heim", "heis", "avif", "mif1"})
            if (has(box, at, brand))
                return true;
    return false;
}

/// Two letters alone would match text too, so the size of the second header counts as well.
bool isBmp(std::string_view bytes)
{
    return has(bytes, 0, "BM") && has(bytes, 15, "\0\0\0"sv) && bytes[14] >= 12;
}

Reader readerFor(std::string_view bytes)
{
    constexpr std::pair<std::string_view, Reader> signatures[] = {
        {"\xff\xd8\xff", readJpeg}, {"\x89PNG", readPng},  {"II*\0"sv, readTiff},
        {"MM\0*"sv, readTiff},      {"II+\0"sv, readTiff}, {"MM\0+"sv, readTiff},
        {"GIF87a", readGif},        {"GIF89a", readGif},   {"8BPS", readPsd},
    };
    for (const auto& [signature, reader] : signatures)
        if (bytes.starts_with(signature))
            return reader;
    if (has(bytes, 0, "RIFF") && has(bytes, 8, "WEBP"))
        return readWebP;
    return isHeif(bytes) ? readHeif : isBmp(bytes) ? readBmp : nullptr;
}

Reader requireReader(const Source& source)
{
    errno = 0; // see throwIfOutOfMemory()
    if (source.bytes.empty())
        throw Error(translatable("Pictures", "Cannot read %1: the file is empty."), {source.name});
    if (const Reader reader = readerFor(source.bytes))
        return reader;
    throw Error(translatable("Pictures",
                             "Cannot read %1: it is not a JPEG, PNG, TIFF, WebP, BMP, GIF, HEIC, AVIF or PSD picture."),
                {source.name});
}

Decoded finish(Raster raster, const QString& name)
{
    Decoded decoded;
    decoded.photo = makePhoto(develop(std::move(raster), name.toStdString(), decoded.warnings));
    return decoded;
}

} // namespace

Raster readRaster(const QString& path)
{
    // Spares us the loading of a huge file of another kind. A pipe can be read only once.
    if (QFileInfo(path).isFile())
        requireReader({readFile(path, signatureBytes), path.toStdString()});
    const std::string bytes = readFile(path);
    const Source source{bytes, path.toStdString()};
    return requireReader(source)(source);
}

} // namespace pictures

Decoded decodePicture(std::string_view bytes, const QString& name)
{
    const pictures::Source source{bytes, name.toStdString()};
    return pictures::finish(pictures::requireReader(source)(source), name);
}

Decoded readPicture(const QString& path)
{
    return pictures::finish(pictures::readRaster(path), path);
}

bool looksLikePicture(std::string_view firstBytes)
{
    return pictures::readerFor(firstBytes) != nullptr;
}

QStringList pictureSuffixes()
{
    return {"jpg", "jpeg", "jpe",  "jfif", "png", "tif",  "tiff", "webp",
            "bmp", "gif",  "heic", "heif", "hif", "avif", "psd",  "psb"};
}

} // namespace gouache
