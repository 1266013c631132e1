#include "jobs/open.h"

#include "formats/files/archive.h"
#include "formats/files/file.h"
#include "formats/pictures/mask_file.h"
#include "formats/pictures/read.h"
#include "formats/projects/project_file.h"
#include "model/project_looks.h"
#include "video/paths.h"

#include <QFileInfo>

namespace gouache {
namespace {

constexpr size_t startBytes = 4096;
constexpr size_t largestPiped = size_t(1) << 30;

Opened openProjectFile(const QString& path)
{
    if (uint64_t(QFileInfo(path).size()) > largestProject)
        throw Error(translatable("Project", "Cannot read %1: a project cannot be larger than %2 GB."),
                    {path.toStdString(), std::to_string(largestProject >> 30)});
    Project project = decodeProject(readFile(path), path);
    addWorkingLooks(project);
    return {.project = std::move(project), .fromProjectFile = true};
}

Opened openPicture(const QString& path, std::string bytes)
{
    auto source =
        std::make_shared<const SourceFile>(SourceFile{QFileInfo(path).fileName().toStdString(), std::move(bytes)});
    Decoded decoded = decodePicture(source->bytes, path);
    return {newProject(std::move(decoded.photo), std::move(source)), std::move(decoded.warnings)};
}

} // namespace

Opened openFile(const QString& path, Animated animated)
{
    if (isClipInput(path) || (animated == Animated::Clip && isAnimatedPicture(path))) {
        Project project = newProject(nullptr);
        project.clip = Clip{.path = QFileInfo(path).absoluteFilePath().toStdString()};
        return {std::move(project)};
    }
    // A pipe can be read only once.
    if (!QFileInfo(path).isFile())
        return openPicture(path, readFile(path, largestPiped));
    const std::string start = readFile(path, startBytes);
    if (looksLikePicture(start, path))
        return openPicture(path, readFile(path));
    if (looksLikeArchive(start) || path.endsWith(".gouache", Qt::CaseInsensitive))
        return openProjectFile(path);
    // What is neither may be huge, and its start is enough to say what is wrong with it.
    return openPicture(path, start);
}

void openClip(Opened& opened, int frame, const ClipReader::Options& options, const Stop& stop)
{
    Project& project = opened.project;
    opened.footage = std::make_shared<Footage>(QString::fromStdString(project.clip->path), options, stop);
    const Size size = opened.footage->info().size;
    forEachMask(project, [&](const Mask& mask) {
        if (!mask.blank() && !haveOneShape(mask.size(), size))
            throw Error(translatable("Project", "The clip %1 is now %2 x %3 pixels, but its masks were painted for "
                                                "%4 x %5. Put a clip of that shape back."),
                        {project.clip->path, std::to_string(size.width), std::to_string(size.height),
                         std::to_string(mask.size().width), std::to_string(mask.size().height)});
    });
    opened.footage->frame(*project.clip, frame, stop).showIn(project);
}

bool fitMasksToClip(Project& project)
{
    const Project before = project;
    forEachMask(project, [size = project.photo->size()](Mask& mask) { mask = fittedMask(mask, size).value(); });
    return project != before;
}

} // namespace gouache
