// OpenRaster and Krita files are zip files that hold the flattened picture beside the layers.
#include "formats/files/archive.h"
#include "formats/pictures/readers/readers.h"

namespace gouache::pictures {

Raster readMergedPicture(const Source& source)
{
    const std::string part = "mergedimage.png";
    // The largest picture, uncompressed.
    constexpr size_t largest = size_t(2500) << 20;
    std::optional<std::string> png;
    try {
        if (const ArchiveReader archive(source.bytes); archive.has(part))
            png = archive.read(part, largest);
    } catch (const Error&) {
        source.damaged();
    }
    if (!png)
        throw Error(translatable("Pictures", "Cannot read %1: it holds no merged picture; export it as a PNG."),
                    {source.name});
    return readPng({*png, source.name});
}

} // namespace gouache::pictures
