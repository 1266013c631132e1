#include "formats/pictures/read.h"

#include "formats/files/file.h"
#include "formats/pictures/format_table.h"
#include "formats/pictures/readers/readers.h"

#include <QFileInfo>

namespace gouache {
namespace pictures {
namespace {

using Reader = Raster (*)(const Source&);

constexpr size_t signatureBytes = 64;

Reader readerFor(std::string_view bytes, const QString& name)
{
    for (const Format& format : formats())
        if (format.recognizes != nullptr && format.recognizes(bytes))
            return format.read;
    for (const Format& format : formats())
        if (format.bySuffix && hasSuffix(name, format.suffixes))
            return format.read;
    return nullptr;
}

Reader requireReader(const Source& source)
{
    errno = 0; // see throwIfOutOfMemory()
    if (source.bytes.empty())
        throw Error(translatable("Pictures", "Cannot read %1: the file is empty."), {source.name});
    if (const Reader reader = readerFor(source.bytes, QString::fromStdString(source.name)))
        return reader;
    QStringList names;
    for (const Format& format : formats())
        if (format.read != nullptr)
            names << format.name;
    throw Error(translatable("Pictures", "Cannot read %1: it is not a picture in any of these formats: %2."),
                {source.name, names.join(", ").toStdString()});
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

bool looksLikePicture(std::string_view firstBytes, const QString& name)
{
    return pictures::readerFor(firstBytes, name) != nullptr;
}

QStringList pictureSuffixes()
{
    QStringList all;
    for (const pictures::Format& format : pictures::formats())
        if (format.read != nullptr)
            all << pictures::suffixesIn(format.suffixes);
    return all;
}

} // namespace gouache
