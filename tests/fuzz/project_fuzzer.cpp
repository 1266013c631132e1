#include "core/error.h"
#include "formats/files/archive.h"
#include "formats/pictures/write.h"
#include "formats/projects/project_file.h"

using namespace gouache;

/// Checksums stop nearly every change to a zip. So what is no zip is packed into one: a manifest, and after a "|"
/// the tiles of a mask.
static std::string asArchive(std::string_view bytes)
{
    if (looksLikeArchive(bytes))
        return std::string(bytes);
    static const std::string photo = encodePicture({cv::Mat::zeros(2, 3, CV_8UC3)}, {});
    const size_t bar = bytes.find('|');
    return packArchive({{"project.json", bytes.substr(0, bar)}, {"photo", photo}, {"tiles", bytes.substr(bar + 1)}});
}

/// A project that is accepted must also save, and open again.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size)
{
    Project project;
    try {
        project = decodeProject(asArchive({data, size}), "input");
    } catch (const Error&) {
        return 0;
    }
    decodeProject(encodeProject(project, "saved"), "saved");
    return 0;
}
