#include "cli/task.h"

#include "cli/console.h"
#include "cli/look.h"
#include "formats/files/file.h"

namespace gouache::cli {
namespace {

MaskSource maskSource(const std::string& name, const std::string& value, InputFiles& inputs)
{
    checkAreaName(name);
    if (const Channel* channel = channelNamed(name); value == "auto" && channel != nullptr && channel->find != nullptr)
        return AutomaticMask();
    readFile(textOf(value), 0); // a mistyped name is told once, and not for each picture
    inputs.add(textOf(value));
    return textOf(value);
}

std::optional<FrameRange> frameRange(const std::string& text)
{
    if (text.empty())
        return std::nullopt;
    const size_t dash = text.find('-');
    const std::optional<int> first = integerFrom(text.substr(0, dash));
    const std::optional<int> last = dash == std::string::npos ? first : integerFrom(text.substr(dash + 1));
    if (!first || !last || *last < *first)
        throw UsageError(translatable("Task", "--frames must be a range such as 0-99, or one frame, not \"%1\"."),
                         {text});
    return FrameRange{*first, *last};
}

void readSize(const Arguments& arguments, ExportSettings& settings)
{
    constexpr double inch = 25.4;
    const std::string text = arguments.text(Flag::Size);
    settings.dpi = arguments.number(Flag::Dpi, 1, 10'000).value_or(0);
    for (const Paper& paper : papers())
        if (textOf(text).compare(textOf(paper.id), Qt::CaseInsensitive) == 0)
            settings.setPaper(paper.longSide, paper.shortSide);
    for (const auto& [unit, millimetres] : {std::pair("mm", 1.0), std::pair("cm", 10.0), std::pair("in", inch)})
        if (text.ends_with(unit))
            settings.setPaper(millimetres * numberFrom({Flag::Size, text.substr(0, text.size() - 2)}, 0.01, 100'000));
    if (settings.millimetres == 0)
        settings.size = arguments.integer(Flag::Size, 1, ExportSettings::longestEdge).value_or(0);
    else if (settings.size > ExportSettings::longestEdge)
        throw UsageError(translatable("Task", "%1 at %2 dpi is %3 pixels, and the limit is %4; lower --dpi."),
                         {text, numberText(settings.dpi), std::to_string(settings.size),
                          std::to_string(ExportSettings::longestEdge)});
}

ExportSettings exportSettings(const Arguments& arguments)
{
    if (arguments.has(Flag::Force) && arguments.has(Flag::SkipExisting))
        throw UsageError(translatable("Task", "--force and --skip-existing contradict each other; give only one."));
    ExportSettings settings{.quality = arguments.integer(Flag::Quality, 1, 100).value_or(0),
                            .plotter = arguments.has(Flag::Plotter),
                            .separations = arguments.has(Flag::Separations),
                            .fast = arguments.has(Flag::Fast),
                            .frames = frameRange(arguments.text(Flag::Frames)),
                            .existing = arguments.has(Flag::Force)          ? IfExisting::Replace
                                        : arguments.has(Flag::SkipExisting) ? IfExisting::Skip
                                                                            : IfExisting::Fail,
                            .keepAlpha = arguments.has(Flag::KeepAlpha),
                            .keepNumbers = arguments.has(Flag::KeepNumbers)};
    readSize(arguments, settings);
    if (const std::string depth = arguments.text(Flag::Depth); depth == "8" || depth == "16")
        settings.depth = depth == "8" ? 8 : 16;
    else if (!depth.empty())
        throw UsageError(translatable("Task", "--depth must be 8 or 16, not \"%1\"."), {depth});
    return settings;
}

std::function<Frame(Frame)> frameOptions(const Arguments& arguments)
{
    return [crop = arguments.has(Flag::Crop) ? parseCrop(arguments.text(Flag::Crop)) : Rect(),
            degrees = arguments.number(Flag::Straighten, -Frame::steepest, Frame::steepest),
            margin = arguments.number(Flag::Margin, 0, Frame::widestMargin)](Frame frame) {
        if (!crop.empty() || degrees)
            frame = {.crop = crop, .straighten = degrees.value_or(frame.straighten), .margin = frame.margin};
        frame.margin = margin.value_or(frame.margin);
        return frame;
    };
}

} // namespace

QStringList outputSuffixes()
{
    return exportSuffixes() + QStringList{"mp4", "webm", "mkv"};
}

double sequenceRateOf(const Arguments& arguments)
{
    return arguments.number(Flag::Fps, 0.01, 1000).value_or(ClipReader::Options::defaultSequenceRate);
}

Task::Task(const Arguments& arguments)
    : output(textOf(arguments.text(Flag::Output))),
      wholeLook(wholeLookOptions(arguments)), treatment{.settings = exportSettings(arguments),
                                                        .frame = frameOptions(arguments)},
      trackMasks(arguments.has(Flag::TrackMasks)), steady(arguments.has(Flag::Steady)),
      sequenceRate(sequenceRateOf(arguments))
{
    if (arguments.inputs.empty())
        throw UsageError(translatable("Task", "Name an input, as in: gouache-cli render photo.jpg -o painting.png"));
    if (output.isEmpty())
        throw UsageError(translatable("Task", "Name the output with -o, as in: -o painting.png"));

    for (const std::string& input : arguments.inputs) {
        inputs << textOf(input);
        inputFiles.add(inputs.back());
    }
    for (const auto& [name, value] : arguments.named(Flag::Mask))
        treatment.masks[name] = maskSource(name, value, inputFiles);
}

void Task::takeLookFrom(const Arguments& arguments)
{
    treatment.look = [stages = LookOptions(arguments.given, inputFiles), whole = wholeLook](const Look& own) {
        return whole(stages(own));
    };
}

bool Task::shouldExport(const QString& path) const
{
    if (!settings().separations)
        return shouldWrite(path);
    return std::ranges::all_of(existingOutputs(path, settings()),
                               [this](const QString& file) { return shouldWrite(file); });
}

void Task::checkClipOutput(const QString& path) const
{
    constexpr FrameRange any{0, INT_MAX};
    for (const QString& file :
         existingClipOutputs(path, settings().keepNumbers ? any : settings().frames.value_or(any)))
        inputFiles.checkIsNone(file);
}

} // namespace gouache::cli
