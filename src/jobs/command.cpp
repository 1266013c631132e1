#include "jobs/command.h"

#include "core/error.h"
#include "core/platform.h"
#include "formats/pictures/mask_file.h"
#include "formats/projects/project_file.h"
#include "formats/recipes/recipe_file.h"
#include "model/areas.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace gouache {
namespace {

using Kind = SideFile::Kind;

bool hasHolds(const Stage& stage)
{
    return stage.active() && std::ranges::any_of(stage.holds, [](const auto& hold) { return !hold.second.blank(); });
}

bool hasFile(const Stage& stage)
{
    return stage.active() && std::ranges::any_of(stage.method->info().parameters, [&](const Parameter* parameter) {
               return parameter->isFile() && !stage.values.isInitial(*parameter);
           });
}

/// The painted masks that the picture depends on. An area that the look uses counts even when it is blank.
std::vector<std::string> masksNeeded(const Project& project)
{
    const std::vector<std::string> used = areasUsedBy(project.look());
    std::vector<std::string> names;
    for (const auto& [name, painted] : project.currentMasks()) {
        const Channel* channel = channelNamed(name);
        const bool guides = channel != nullptr && (channel->kind == Channel::Kind::Guide || channel->retouches);
        if (guides ? painted.hasEffect()
                   : std::ranges::count(used, name) > 0 && (!painted.automatic || painted.effectiveStrength() < 1))
            names.push_back(name);
    }
    return names;
}

/// A mask file has no strength, and multiplying it in would round. Nor has it a reach, or colour.
bool needsProject(const Project& project)
{
    const std::vector<std::string> masks = masksNeeded(project);
    const auto beyondAFile = [&](const std::string& name) {
        return project.currentMasks()[name].effectiveStrength() < 1 || holdsLines(name) ||
               isKind(name, Channel::Kind::Paint);
    };
    return (project.clip && (!project.clip->keyFrames.empty() || !masks.empty())) ||
           std::ranges::any_of(masks, beyondAFile) || std::ranges::any_of(project.look().stages, hasHolds);
}

/// Windows PowerShell hands these on to a program unescaped, and later versions do not, so no quoting suits both.
bool namesConfusePowerShell(const Look& look)
{
    return std::ranges::any_of(areasUsedBy(look),
                               [](const std::string& name) { return name.find_first_of("\"\\") != std::string::npos; });
}

/// On Windows the program is not on the PATH, but beside the editor.
QString programWord(Shell shell)
{
    if (shell == Shell::Posix)
        return "gouache-cli";
    return "& " + shellQuoted(QCoreApplication::applicationDirPath() + "/gouache-cli.exe", shell);
}

QString word(std::string_view text)
{
    return QString::fromStdString(std::string(text));
}

QString numberWord(double number)
{
    return QString::fromStdString(numberText(number));
}

QStringList lookWords(const Look& look)
{
    QStringList words;
    for (const Stage& stage : look.stages) {
        if (!stage.active())
            continue;
        words << "--method" << word(stage.method->info().id);
        for (const Parameter* parameter : stage.method->info().parameters)
            if (!stage.values.isInitial(*parameter))
                words << "--set"
                      << QString::fromStdString(std::string(parameter->key) + '=' + stage.values.text(*parameter));
        if (stage.opacity < 1)
            words << "--opacity" << numberWord(stage.opacity);
        if (!stage.area.whole())
            words << "--area=" + word(stage.area.text());
        if (stage.source != Source::Previous)
            words << "--source" << word(sourceChoices[size_t(stage.source)].id);
        if (stage.blend != Blend::Normal)
            words << "--blend" << word(blendChoices[size_t(stage.blend)].id);
    }
    if (words.isEmpty())
        return {"--method", "none"};
    if (look.protectAs != ProtectAs::Photo)
        words << "--protect-as" << word(protectAsChoices[size_t(look.protectAs)].id);
    if (look.fineFaces)
        words << "--fine-faces=1";
    if (look.stylizeAlpha)
        words << "--stylize-alpha";
    if (look.baseEdge != Look::defaultBaseEdge || look.exactBaseEdge)
        words << "--base-edge" << numberWord(look.baseEdge);
    return words;
}

QStringList frameWords(const Frame& frame, Size photo)
{
    QStringList words;
    if (frame.straighten != 0)
        words << "--straighten=" + numberWord(frame.straighten);
    if (!frame.crop.empty())
        words << "--crop" << word(cropText(frame.cropIn(photo)));
    if (frame.margin != 0)
        words << "--margin" << numberWord(frame.margin);
    return words;
}

QStringList settingWords(const ExportSettings& settings)
{
    const ExportSettings usual;
    QStringList words;
    if (settings.millimetres > 0)
        words << "--size" << numberWord(settings.millimetres) + "mm";
    else if (settings.size != usual.size)
        words << "--size" << numberWord(settings.size);
    if (settings.dpi != usual.dpi)
        words << "--dpi" << numberWord(settings.dpi);
    if (settings.depth != usual.depth)
        words << "--depth" << numberWord(settings.depth);
    if (settings.quality != usual.quality)
        words << "--quality" << numberWord(settings.quality);
    if (settings.fast)
        words << "--fast";
    return words;
}

QString pathWord(const QString& path)
{
    return path.startsWith('-') ? "./" + path : path;
}

QString unusedPathBeside(const QString& output, const QString& ending)
{
    const QString suffix = QFileInfo(output).suffix();
    const QString stem = suffix.isEmpty() ? output : output.chopped(suffix.size() + 1);
    QString path = stem + ending;
    for (int number = 2; QFileInfo::exists(path) || path == output; ++number)
        path = stem + '-' + QString::number(number) + ending;
    return path;
}

} // namespace

Shell usualShell()
{
    return platform::isWindows() ? Shell::PowerShell : Shell::Posix;
}

ShellCommand commandFor(const Project& project, const QString& input, const QString& output,
                        const ExportSettings& settings, Shell shell)
{
    ShellCommand command;
    const auto side = [&](Kind kind, const QString& ending, const std::string& mask = {}) {
        command.sideFiles.push_back({kind, unusedPathBeside(output, ending), mask});
        return pathWord(command.sideFiles.back().path);
    };

    const bool whole = input.isEmpty() || needsProject(project) ||
                       (shell == Shell::PowerShell && namesConfusePowerShell(project.look()));
    QStringList words{"render", whole ? side(Kind::Project, ".gouache") : pathWord(input), "-o", pathWord(output)};
    if (!whole) {
        if (std::ranges::any_of(project.look().stages, hasFile))
            words << "--recipe" << side(Kind::Recipe, "-recipe.json");
        else
            words << lookWords(project.look());
        for (const std::string& name : masksNeeded(project)) {
            const Channel* channel = channelNamed(name);
            // The artist's own names stay out of the files' names.
            const QString stem = channel != nullptr ? word(name) : "area" + QString::number(command.sideFiles.size());
            const QString path = side(Kind::Mask, '-' + stem + ".png", name);
            if (channel != nullptr && !channel->option.empty())
                words << "--" + word(channel->option) << path;
            else
                words << "--mask" << word(name) + '=' + path;
        }
        if (!project.frame.plain())
            words << frameWords(project.frame, project.photo->size());
        if (project.clip && project.clip->steady)
            words << "--steady";
    }
    words << settingWords(settings);
    command.text = programWord(shell);
    for (const QString& each : words)
        command.text += ' ' + shellQuoted(each, shell);
    return command;
}

void writeSideFiles(const ShellCommand& command, const Project& project)
{
    for (const SideFile& file : command.sideFiles) {
        if (file.kind == Kind::Project) {
            saveProject(file.path, project);
        } else if (file.kind == Kind::Recipe) {
            writeRecipe(file.path, project.look());
        } else {
            writeMask(file.path, project.currentMasks()[file.mask].mask, project.photo->size());
        }
    }
}

QString shellQuoted(const QString& word, Shell shell)
{
    const QStringView signs = shell == Shell::Posix ? u"_-./=:,+%@" : u"_-./=:+";
    const auto isPlain = [signs](QChar letter) {
        return letter.unicode() < 128 && (letter.isLetterOrNumber() || signs.contains(letter));
    };
    if (!word.isEmpty() && !word.startsWith('=') && std::ranges::all_of(word, isPlain))
        return word;
    // PowerShell takes typographic quotes for plain ones.
    static const QRegularExpression quote(QStringLiteral("(['\u2018-\u201b])"));
    QString inner = word;
    return '\'' + (shell == Shell::Posix ? inner.replace('\'', "'\\''") : inner.replace(quote, "\\1\\1")) + '\'';
}

} // namespace gouache
