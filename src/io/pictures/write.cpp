#include "io/pictures/write.h"

#include "core/error.h"
#include "core/memory.h"
#include "io/files/file.h"
#include "io/pictures/writers/writers.h"

#include <QBuffer>
#include <QFileInfo>

#include <climits>

namespace gouache {
namespace {

constexpr std::pair<const char*, PictureFormat> suffixes[] = {
    {"png", PictureFormat::Png},  {"jpg", PictureFormat::Jpeg},  {"jpeg", PictureFormat::Jpeg},
    {"tif", PictureFormat::Tiff}, {"tiff", PictureFormat::Tiff}, {"webp", PictureFormat::WebP},
};

struct Traits {
    const char* name;
    int depth;
    int longestSide;
    void (*write)(const pictures::Export&);
};

const Traits& traitsOf(PictureFormat format)
{
    static constexpr Traits traits[] = {
        {"PNG", 16, INT_MAX, pictures::writePng},
        {"JPEG", 8, 65500, pictures::writeJpeg},
        {"TIFF", 16, INT_MAX, pictures::writeTiff},
        {"WebP", 8, 16383, pictures::writeWebP},
    };
    return traits[int(format)];
}

void encode(const Picture& picture, Encoding encoding, QIODevice& device, const QString& name, const Stop& stop)
{
    CV_Assert(!picture.color.empty());
    checkFits(encoding.format, picture.size(), name);
    stop.throwIfRequested();
    traitsOf(encoding.format).write({picture, std::clamp(encoding.quality, 1, 100), device, name.toStdString(), stop});
}

} // namespace

QStringList writtenSuffixes()
{
    QStringList all;
    for (const auto& [suffix, format] : suffixes)
        all << suffix;
    return all;
}

std::optional<PictureFormat> pictureFormatFor(const QString& path)
{
    const QString given = QFileInfo(path).suffix().toLower();
    for (const auto& [suffix, format] : suffixes)
        if (given == QLatin1String(suffix))
            return format;
    return {};
}

int maxDepth(PictureFormat format)
{
    return traitsOf(format).depth;
}

void checkFits(PictureFormat format, Size size, const QString& name)
{
    const Traits& traits = traitsOf(format);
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
