#include "cli/commands.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/look.h"
#include "formats/files/file.h"
#include "jobs/sheet.h"
#include "video/paths.h"

#include <QFileInfo>

namespace gouache::cli {
namespace {

constexpr int filmstripLength = 6;
constexpr int longestProgression = 10'000;

const QString& onlyInput(const Task& task)
{
    if (task.inputs.size() > 1)
        throw UsageError(translatable("Sheets", "This command takes one input, and %1 is a second."),
                         {task.inputs[1].toStdString()});
    return task.inputs.front();
}

/// The options for each picture of a sheet: one that adds stages, and those that follow it.
std::vector<std::vector<GivenOption>> optionsByPicture(const Arguments& arguments)
{
    std::vector<std::vector<GivenOption>> pictures;
    for (const GivenOption& option : arguments.given) {
        if (option.flag == Flag::Methods) {
            for (const QString& id : textOf(option.value).split(','))
                pictures.push_back({{Flag::Method, id.trimmed().toStdString()}});
        } else if (addsStages(option.flag)) {
            pictures.push_back({option});
        } else if (changesStage(option.flag)) {
            if (pictures.empty())
                throw UsageError(translatable("Sheets", "%1 has no picture to apply to; put it after a --method."),
                                 {std::string(optionFor(option.flag).name)});
            pictures.back().push_back(option);
        }
    }
    return pictures;
}

SheetItem labelledLook(const std::vector<GivenOption>& given, Task& task)
{
    const LookOptions look(given, task.inputFiles);
    QStringList label{look.name()};
    for (const GivenOption& change : std::span(given).subspan(1))
        label << (change.flag > Flag::Set ? textOf(change.typed->name.substr(2)) + '=' : "") + textOf(change.value);
    return {label.join(", "), look({})};
}

} // namespace

void compare(const Arguments& arguments, const Stop& stop)
{
    Task task(arguments);
    exportFormat(task.output);
    std::vector<SheetItem> looks;
    for (const auto& given : optionsByPicture(arguments))
        looks.push_back(labelledLook(given, task));
    const Project project = stillOf(openInput(onlyInput(task), task, stop), task, stop);
    if (looks.empty())
        looks = allLooksOf(project);
    for (SheetItem& look : looks)
        look.look = task.wholeLook(look.look);
    if (task.shouldWrite(task.output))
        exportSheet(task.output, project, looks, task.settings(), Progress(stop).options());
}

void progression(const Arguments& arguments, const Stop& stop)
{
    Task task(arguments);
    exportFormat(task.output);
    task.takeLookFrom(arguments);
    const std::optional<FramePattern> pattern = FramePattern::parse(task.output);
    const int count = arguments.integer(Flag::Count, 2, longestProgression).value_or(pattern ? 0 : filmstripLength);
    const Project project = stillOf(openInput(onlyInput(task), task, stop), task, stop);
    if (project.look().stages.empty())
        throw UsageError(translatable("Sheets", "A progression needs a method other than none."));
    const int stage = arguments.integer(Flag::Stage, 1, int(project.look().stages.size())).value_or(1);
    const std::vector<SheetItem> looks = progressionOf(project.look(), stage - 1, count);

    const Progress progress(stop);
    if (!pattern) {
        if (task.shouldWrite(task.output))
            exportSheet(task.output, project, looks, task.settings(), progress.options(), SheetLayout::Row);
        return;
    }
    std::vector<SeriesItem> items;
    for (int number = 0; number < int(looks.size()); ++number)
        if (task.shouldWrite(pattern->path(number)))
            items.push_back({pattern->path(number), looks[number].look});
    makeFolder(QFileInfo(task.output).path());
    exportSeries(items, project, task.settings(), progress.options());
}

} // namespace gouache::cli
