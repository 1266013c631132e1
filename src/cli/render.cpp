#include "cli/commands.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/look.h"
#include "formats/files/file.h"
#include "formats/files/folder.h"
#include "formats/pictures/mask_file.h"
#include "formats/recipes/recipe_file.h"
#include "model/areas.h"
#include "model/project_looks.h"
#include "video/paths.h"

#include <QDir>

#include <algorithm>

namespace gouache::cli {
namespace {

/// The same for every spelling of a path.
QString placeOf(const QString& path)
{
    std::error_code unknown;
    const std::filesystem::path real =
        std::filesystem::weakly_canonical(QFileInfo(path).filesystemAbsoluteFilePath(), unknown);
    return unknown ? path : QFileInfo(real).filePath();
}

bool namesProject(const QString& path)
{
    return path.endsWith(".gouache", Qt::CaseInsensitive);
}

/// Whether any number makes this path of the pattern.
bool isFrameOf(const FramePattern& pattern, const QString& path)
{
    constexpr int mostDigits = 9;
    const QString name = QFileInfo(path).fileName();
    for (qsizetype start = 0; start < name.size(); ++start)
        for (int digits = 1; digits <= mostDigits; ++digits)
            if (pattern.path(name.mid(start, digits).toInt()) == QDir::fromNativeSeparators(path))
                return true;
    return false;
}

/// The recipe and masks to write besides the result. All are checked before anything is rendered.
class SideOutputs {
public:
    SideOutputs(const Arguments& arguments, const Task& task)
    {
        std::map<std::string, std::string> wanted = arguments.named(Flag::SaveMask);
        std::ranges::for_each(wanted, checkAreaName, [](const auto& mask) { return std::string_view(mask.first); });
        if (arguments.has(Flag::SaveRecipe))
            wanted[recipe] = arguments.text(Flag::SaveRecipe);
        QStringList taken{placeOf(task.output)};
        for (const auto& [name, file] : wanted) {
            const QString path = textOf(file);
            if (taken.contains(placeOf(path)))
                throw UsageError(translatable("Render", "%1 is named for two outputs."), {file});
            taken << placeOf(path);
            if (name != recipe)
                exportFormat(path);
            if (task.shouldWrite(path)) {
                checkWritable(path);
                m_paths[name] = path;
            }
        }
    }

    bool empty() const { return m_paths.empty(); }

    /// For when the input is open, and more inputs have come to light, such as a project's clip.
    void checkAgainst(const Project& project, const InputFiles& inputs) const
    {
        for (const auto& [name, path] : m_paths) {
            inputs.checkIsNone(path);
            if (name != recipe && !project.currentMasks().contains(name))
                throw UsageError(translatable("Render", "There is no mask \"%1\" to save."), {name});
        }
    }

    void checkAgainstFrames(const QString& output) const
    {
        const auto pattern = FramePattern::parse(placeOf(output));
        for (const auto& [name, path] : m_paths)
            if (pattern && isFrameOf(*pattern, placeOf(path)))
                throw UsageError(translatable("Render", "%1 is named for two outputs."), {path.toStdString()});
    }

    /// Only the first call writes.
    void write(const Project& project, const Stop& stop)
    {
        for (const auto& [name, path] : std::exchange(m_paths, {})) {
            if (name == recipe)
                writeRecipe(path, project.look());
            else if (const MaskChannel& channel = project.currentMasks()[name]; channel.automatic)
                writeMask(path, foundArea(*project.photo, name, stop), project.photo->size());
            else
                writeMask(path, channel.mask, project.photo->size());
        }
    }

private:
    static constexpr const char* recipe = ""; ///< in place of a mask's name
    std::map<std::string, QString> m_paths;
};

void checkGivesOnePicture(const Opened& input, const BatchItem& item, const Task& task)
{
    const bool frameIsKnown = task.settings().frames ? task.settings().frames->count() == 1 : input.fromProjectFile;
    if (input.footage && !frameIsKnown && !namesProject(item.output))
        throw UsageError(translatable("Render",
                                      "%1 is a clip; write it as .mp4, .webm, .mkv, .gif or numbered pictures such "
                                      "as out_%04d.png, or choose one frame with --frames."),
                         {item.input.toStdString()});
}

void warnOfLostRate(const Opened& input, const QString& output, const Task& task)
{
    constexpr double usual = ClipReader::Options::defaultSequenceRate;
    if (input.footage && !input.footage->info().pictures.isEmpty() && namesProject(output) &&
        task.sequenceRate != usual)
        warn({Error(translatable("Render", "%1 does not keep --fps; it runs at %2 frames a second unless you give "
                                           "--fps again when you render it."),
                    {output.toStdString(), numberText(usual)})});
}

/// `numbered` says that the output is a pattern if the input is a clip. A name that a batch has made up never is.
void renderItem(const BatchItem& item, bool numbered, Task& task, SideOutputs& sides, const RenderOptions& options)
{
    if (!numbered && !task.shouldExport(item.output) && sides.empty())
        return;
    const bool asClip = numbered || isWholeClipOutput(item.output);
    const Opened input = openInput(item.input, task, options.stop,
                                   asClip || task.settings().frames ? Animated::Clip : Animated::FirstFrame);
    sides.checkAgainst(input.project, task.inputFiles);

    if ((asClip && input.footage) || movieFormatFor(item.output)) {
        if (!input.footage)
            throw UsageError(translatable("Render", "%1 is a still picture, and %2 names a clip."),
                             {item.input.toStdString(), item.output.toStdString()});
        if (numbered)
            sides.checkAgainstFrames(item.output);
        task.checkClipOutput(item.output);
        warn(exportClip(item.output, input.project, *input.footage, task.settings(), options));
        sides.write(input.project, options.stop);
        return;
    }
    checkGivesOnePicture(input, item, task);
    const bool wanted = task.shouldExport(item.output);
    const Project project = stillOf(input, task, options.stop);
    if (wanted) {
        const bool varies = item.output != task.output && !input.fromProjectFile;
        exportProject(item.output, varies ? withOwnVariation(project) : project, task.settings(), options);
        warnOfLostRate(input, item.output, task);
    }
    sides.write(project, options.stop);
}

void renderOne(const Arguments& arguments, Task& task, const Stop& stop)
{
    if (task.inputs.size() > 1 || QFileInfo(task.inputs.front()).isDir())
        throw UsageError(translatable("Render", "Several pictures need a folder to go to; end the output with a slash, "
                                                "as in: -o painted/"));
    if (arguments.has(Flag::Format))
        throw UsageError(
            translatable("Render", "--format is for an output folder; a file's extension picks its format."));
    if (arguments.has(Flag::Part))
        throw UsageError(translatable("Render", "--part is for an output folder; --frames takes a part of a clip."));
    checkSuffix(task.output, outputSuffixes());
    SideOutputs sides(arguments, task);
    const Progress progress(stop);
    const bool numbered = !isWholeClipOutput(task.output) && isClipOutput(task.output);
    renderItem({task.inputs.front(), task.output}, numbered, task, sides, progress.options());
}

/// Otherwise a second run, or another --part, would take the results for inputs.
void checkOutputIsNoInputFolder(const Task& task)
{
    const QString output = QFileInfo(placeOf(task.output)).canonicalFilePath();
    for (const QString& input : task.inputs)
        if (const QFileInfo folder(input); folder.isDir() && folder.canonicalFilePath() == output)
            throw Error(translatable("Render", "Cannot write to %1: it is also an input folder; choose another."),
                        {task.output.toStdString()});
}

/// Adds those in the folders among the inputs, which their suffixes do not tell from stills.
QStringList withAnimatedPictures(const QStringList& inputs)
{
    QStringList all = inputs;
    for (const QString& input : inputs)
        for (const QFileInfo& file : filesIn(input))
            if (QDir::match("*.gif *.webp *.png *.apng", file.fileName()) && file.isFile() && file.isReadable() &&
                isAnimatedPicture(file.filePath()))
                all << file.filePath();
    return all;
}

std::vector<BatchItem> plannedItems(const Arguments& arguments, const Task& task)
{
    const QString format = textOf(arguments.has(Flag::Format) ? arguments.text(Flag::Format) : "png").toLower();
    const QString suffix = format.startsWith('.') ? format.mid(1) : format;
    if (!outputSuffixes().contains(suffix))
        throw UsageError(translatable("Render", "--format must be one of %1, not \"%2\"."),
                         {outputSuffixes().join(", ").toStdString(), format.toStdString()});
    const bool clips = movieFormatFor("clip." + suffix).has_value();
    auto items = clips ? planBatch(withAnimatedPictures(task.inputs), task.output, suffix, clipSuffixes())
                       : planBatch(task.inputs, task.output, suffix,
                                   pictureSuffixes() + (suffix == "gif" ? clipSuffixes() : QStringList()));
    if (!clips)
        warn(picturesPassedOver(task.inputs));
    if (items.empty())
        throw Error(clips ? translatable("Render", "There are no clips in %1.")
                          : translatable("Render", "There are no pictures in %1."),
                    {task.inputs.join(", ").toStdString()});

    // Where no input brings a look of its own, a wrong one is told once rather than for each.
    if (std::ranges::none_of(items, [](const BatchItem& item) { return namesProject(item.input); })) {
        const Look look = task.treatment.look(newProject(nullptr).look());
        Masks masks;
        for (const auto& given : task.treatment.masks)
            masks[given.first] = {};
        checkAreas(look, masks);
        if (!clips)
            checkExportable(items.front().output, look, task.settings());
    }
    return items;
}

/// The share that --part names. It is taken once all outputs are named, so that no two shares use one name.
std::vector<BatchItem> shareOf(const std::vector<BatchItem>& items, const std::string& part)
{
    if (part.empty())
        return items;
    const size_t slash = part.find('/');
    const int number = integerFrom(part.substr(0, slash)).value_or(0);
    const int count = slash == std::string::npos ? 0 : integerFrom(part.substr(slash + 1)).value_or(0);
    if (number < 1 || number > count)
        throw UsageError(translatable("Render", "--part must be a share such as 1/8 or 8/8, not \"%1\"."), {part});
    std::vector<BatchItem> share;
    for (size_t i = number - 1; i < items.size(); i += count)
        share.push_back(items[i]);
    return share;
}

Status renderBatch(const Arguments& arguments, Task& task, const Stop& stop)
{
    if (arguments.has(Flag::SaveMask))
        throw UsageError(translatable("Render", "--save-mask, --save-salience and --save-protect need one output file, "
                                                "not a folder."));
    checkOutputIsNoInputFolder(task);
    const std::vector<BatchItem> planned = plannedItems(arguments, task);
    const std::vector<BatchItem> items = shareOf(planned, arguments.text(Flag::Part));
    for (const BatchItem& item : planned)
        task.inputFiles.add(item.input);
    makeFolder(task.output);
    SideOutputs sides(arguments, task);

    // What is there already takes no time, and must not count towards the estimate.
    const auto isNew = [&](const BatchItem& item) {
        return task.settings().existing == IfExisting::Replace || !QFileInfo::exists(item.output);
    };
    const int total = std::max(1, int(std::ranges::count_if(items, isNew)));
    int done = 0;
    Status status = Status::Success;
    Progress progress(stop);
    for (const BatchItem& item : items) {
        stop.throwIfRequested();
        progress.setSubject(QFileInfo(item.input).fileName());
        const RenderOptions options = partOf(progress.options(), std::min(done, total - 1), total);
        done += isNew(item) ? 1 : 0;
        try {
            renderItem(item, false, task, sides, options);
        } catch (const std::exception& failure) {
            report(failure, item.input);
            status = Status::Failure;
        }
    }
    return status;
}

} // namespace

Status render(const Arguments& arguments, const Stop& stop)
{
    Task task(arguments);
    task.takeLookFrom(arguments);
    if (QDir::fromNativeSeparators(task.output).endsWith('/') || QFileInfo(task.output).isDir())
        return renderBatch(arguments, task, stop);
    renderOne(arguments, task, stop);
    return Status::Success;
}

} // namespace gouache::cli
