#include "jobs/treatment.h"

#include "formats/pictures/mask_file.h"
#include "jobs/names.h"
#include "masks/lines.h"
#include "model/areas.h"
#include "model/project_looks.h"

namespace gouache {
namespace {

MaskChannel fitted(MaskChannel painted, Size photo, const QString& name)
{
    const std::optional<Mask> mask = fittedMask(painted.mask, photo);
    if (!mask)
        throw Error(translatable("Batch", "%1 has another shape than the painted masks; use automatic masks or none."),
                    {name.toStdString()});
    painted.mask = *mask;
    return painted;
}

MaskChannel found(const Channel& channel, Opened& opened, const QString& name, const Stop& stop)
{
    if (channel.kind == Channel::Kind::Area)
        return Masks::initial(channel.key);
    const Mask mask = channel.find(*opened.project.photo, stop);
    if (mask.blank() && *channel.notFound.source != 0)
        opened.warnings.push_back(Error(channel.notFound, {name.toStdString()}));
    return {mask};
}

} // namespace

Mask readMaskFor(std::string_view name, const QString& path, Size photo, std::vector<Error>* warnings)
{
    const Mask mask = readMask(path, photo, warnings);
    return holdsLines(name) ? linesOf(mask) : mask;
}

void applyTreatment(Opened& opened, const QString& name, const Treatment& treatment, const Stop& stop)
{
    Project& project = opened.project;
    if (treatment.frame)
        project.frame = treatment.frame(project.frame);
    project.frame.check(project.photo->size());
    if (treatment.look) {
        const Look look = treatment.look(project.look());
        replaceLook(project, {methodsOf(look).toStdString(), look});
    }
    for (const auto& [key, source] : treatment.masks) {
        MaskChannel& channel = project.currentMasks()[key];
        if (const auto* path = std::get_if<QString>(&source))
            channel = {readMaskFor(key, *path, project.photo->size(), &opened.warnings)};
        else if (const auto* painted = std::get_if<MaskChannel>(&source))
            channel = fitted(*painted, project.photo->size(), name);
        else
            channel = found(*channelNamed(key), opened, name, stop);
    }
    if (project.clip && !treatment.masks.empty())
        project.clip->keyFrames = {{project.clip->frame, project.masks.paint()}};
    checkAreas(project.look(), project.currentMasks());
}

} // namespace gouache
