#include "formats/pictures/read.h"
#include "formats/pictures/readers/readers.h"

using namespace gouache;

/// What does not start as a picture is taken for an EXIF block.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    const std::string_view bytes(data, size);
    try {
        if (pictures::Raster raster; looksLikePicture(bytes))
            decodePicture(bytes, "input");
        else
            pictures::applyExif(bytes, raster);
    } catch (const Error&) {
    }
    return 0;
}
