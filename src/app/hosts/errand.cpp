#include "app/hosts/errand.h"

#include "app/hosts/selection.h"
#include "formats/files/file.h"
#include "formats/files/folder.h"
#include "formats/pictures/mask_file.h"
#include "formats/projects/project_file.h"
#include "formats/recipes/recipe_file.h"
#include "jobs/export.h"
#include "jobs/names.h"
#include "model/project_looks.h"

#include <QFileInfo>

namespace gouache {
namespace {

QString lastLookPath()
{
    return applicationDataFolder() + QStringLiteral("/last-look.json");
}

void writeResults(const Errand& errand, Project painted, const RenderOptions& options)
{
    painted.frame = {};
    if (!errand.project.isEmpty())
        saveProject(errand.project, painted, options.stop);
    exportProject(errand.output, painted, {}, options);
}

} // namespace

Loaded Errand::open() const
{
    exportFormat(output);
    InputFiles inputs;
    inputs.add(input);
    inputs.add(selection);
    for (const QString& path : {output, project}) {
        if (path.isEmpty())
            continue;
        inputs.checkIsNone(path);
        checkWritable(path);
    }

    Loaded loaded = fileLoader(input)({});
    if (loaded.project.clip)
        throw UsageError(translatable("Errand", "%1 is a clip, and only a picture can be returned."),
                         {input.toStdString()});
    loaded.project.frame = {};
    if (!selection.isEmpty())
        setSelection(loaded.project, readMask(selection, loaded.project.photo->size()));
    return loaded;
}

void Errand::deliver(Project painted, const RenderOptions& options) const
{
    const ProjectLook last = *painted.find(painted.current);
    writeResults(*this, std::move(painted), options);
    try {
        makeFolder(QFileInfo(lastLookPath()).path());
        writeRecipe(lastLookPath(), last.look, nameOf(last));
    } catch (const Error& failure) {
        // The painting is there, and must not be held back for this.
        qWarning("%s", failure.what());
    }
}

void Errand::repeat() const
{
    if (!QFileInfo::exists(lastLookPath()))
        throw Error(translatable("Errand", "There is no look to repeat yet. Use Paint with Gouache first."));
    NamedLook last = readRecipe(lastLookPath());
    Project opened = open().project;
    last.look = fittedToSelection(last.look, opened.masks);
    tryLook(opened, last);
    writeResults(*this, opened, {});
}

} // namespace gouache
