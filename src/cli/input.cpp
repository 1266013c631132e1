#include "cli/input.h"

#include "cli/console.h"

namespace gouache::cli {

Opened openInput(const QString& path, Task& task, const Stop& stop, Animated animated)
{
    Opened input = openFile(path, animated);
    std::optional<Clip>& clip = input.project.clip;
    const int ownFrame = clip ? clip->frame : 0;
    if (clip) {
        clip->trackMasks = (input.fromProjectFile && clip->trackMasks) || task.trackMasks;
        clip->steady = clip->steady || task.steady;
        openClip(input, 0, {.sequenceRate = task.sequenceRate}, stop);
        task.inputFiles.add(input.footage->info().files());
    } else if (task.settings().frames) {
        throw UsageError(translatable("Input", "--frames needs a clip, and %1 is a still picture."),
                         {path.toStdString()});
    }
    applyTreatment(input, path, task.treatment, stop);
    if (clip)
        clip->frame = ownFrame;
    warn(input.warnings);
    return input;
}

Project stillOf(const Opened& input, const Task& task, const Stop& stop)
{
    Project project = input.project;
    if (!project.clip)
        return project;
    const int frame = task.settings().frames ? task.settings().frames->first : project.clip->frame;
    input.footage->info().check({frame, frame});
    input.footage->frame(*project.clip, frame, stop).showIn(project);
    warn(input.footage->reader()->warnings());
    return project;
}

} // namespace gouache::cli
