#include "formats/pictures/write.h"

#include "core/error.h"
#include "core/memory.h"
#include "formats/files/file.h"
#include "formats/pictures/format_table.h"
#include "formats/pictures/writers/writers.h"

#include <QBuffer>

namespace gouache {
namespace {

using pictures::Format;

const Format& traitsOf(PictureFormat format)
{
    return pictures::formats()[size_t(format)];
}

void encode(const Picture& picture, Encoding encoding, QIODevice& device, const QString& name, const Stop& stop)
{
    CV_Assert(!picture.color.empty());
    checkFits(encoding.format, picture.size(), name);
    stop.throwIfRequested();
    traitsOf(encoding.format)
        .write({picture, std::clamp(encoding.quality, 1, 100), device, name.toStdString(), stop, encoding.strokes});
}

} // namespace

QStringList writtenSuffixes()
{
    QStringList all;
    for (const Format& format : pictures::formats())
        if (format.write != nullptr)
            all << pictures::suffixesIn(format.writtenSuffixes);
    return all;
}

std::optional<PictureFormat> pictureFormatFor(const QString& path)
{
    for (const Format& format : pictures::formats())
        if (format.write != nullptr && pictures::hasSuffix(path, format.writtenSuffixes))
            return PictureFormat(&format - pictures::formats().data());
    return {};
}

int maxDepth(PictureFormat format)
{
    return traitsOf(format).depth;
}

void checkFits(PictureFormat format, Size size, const QString& name)
{
    const Format& traits = traitsOf(format);
    if (size.longEdge() > traits.longestSide)
        throw Error(
            translatable(
                "Pictures",
                "Cannot write %1: %2 holds at most %3 pixels a side, not %4; choose a smaller size, PNG or TIFF."),
            {name.toStdString(), traits.name, std::to_string(traits.longestSide), std::to_string(size.longEdge())});
}

std::string encodePicture(const Picture& picture, Encoding encoding, const Stop& stop)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    encode(picture, encoding, buffer, traitsOf(encoding.format).name, stop);
    return buffer.data().toStdString();
}

void writePicture(const QString& path, const Picture& picture, Encoding encoding, const Stop& stop)
{
    AtomicFile file(path);
    try {
        encode(picture, encoding, file, path, stop);
    } catch (const Error&) {
        // The file knows the cause better than the codec that met it.
        file.throwIfFailed();
        throwIfOutOfMemory();
        throw;
    }
    stop.throwIfRequested();
    file.commit();
}

} // namespace gouache
