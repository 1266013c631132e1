#include "io/projects/open.h"

#include "engine/working_looks.h"
#include "io/files/file.h"
#include "io/pictures/read.h"
#include "io/projects/archive.h"
#include "io/projects/format.h"
#include "io/projects/new_project.h"
#include "io/projects/project_file.h"
#include "io/translation.h"

#include <QFileInfo>

namespace gouache {
namespace {

constexpr size_t startBytes = 4096;
constexpr size_t largestPiped = size_t(1) << 30;

OpenedProject openProjectFile(const QString& path)
{
    if (uint64_t(QFileInfo(path).size()) > project_format::largestProject)
        throw Error(translatable("Project", "Cannot read %1: a project cannot be larger than %2 GB."),
                    {path.toStdString(), std::to_string(project_format::largestProject >> 30)});
    Project project = decodeProject(readFile(path), path);
    addWorkingLooks(project);
    return {.project = std::move(project), .fromProjectFile = true};
}

OpenedProject openPicture(const QString& path, std::string bytes)
{
    auto source =
        std::make_shared<const SourceFile>(SourceFile{QFileInfo(path).fileName().toStdString(), std::move(bytes)});
    Decoded decoded = decodePicture(source->bytes, path);
    return {newProject(std::move(decoded.photo), std::move(source)), std::move(decoded.warnings)};
}

} // namespace

OpenedProject openProject(const QString& path)
{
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

} // namespace gouache
