#include "video/render.h"

#include "engine/framing.h"
#include "engine/render.h"
#include "formats/pictures/read.h"
#include "video/paths.h"
#include "video/pipeline.h"
#include "video/steadier.h"
#include "video/steady_painter.h"
#include "video/tracker.h"

#include <QFileInfo>

namespace gouache {
namespace {

using enum FrameStep::Order;

/// The frames to write, and before each stretch of them those that steadying needs to settle.
std::vector<int> withRunIn(const std::vector<int>& frames, const Look& look)
{
    std::vector<int> all;
    for (const int frame : frames)
        for (int number = std::max(steadyingStartsAt(frame, look), all.empty() ? 0 : all.back() + 1); number <= frame;
             ++number)
            all.push_back(number);
    return all;
}

/// Whether a frame may need the motion from the one before.
bool followsMotion(const Clip& clip)
{
    const auto painted = [](const auto& key) { return !key.second.empty(); };
    return clip.steady || (clip.trackMasks && std::ranges::any_of(clip.keyFrames, painted));
}

void addMotionSteps(std::vector<FrameStep>& steps)
{
    steps.push_back({Any, [](FrameWork& work) { work.reduced = reducedFrame(*work.photo); }});
    steps.push_back({InTurn, [number = -1, reduced = cv::Mat3b()](FrameWork& work) mutable {
                         if (std::exchange(number, work.number) + 1 == work.number)
                             work.reducedBefore = reduced;
                         reduced = work.reduced;
                     }});
    steps.push_back({Any, [](FrameWork& work) {
                         if (!work.reducedBefore.empty())
                             work.arrival = motionBetween(work.reducedBefore, work.reduced);
                     }});
}

/// Runs the steps that make `styled`, then writes the frames that the writer wants, and finishes it.
ClipReport produce(const std::vector<int>& frames, Size largest, std::vector<FrameStep> steps, ClipWriter& writer,
                   const ClipRenderOptions& options)
{
    const auto write = [&](FrameWork& work) {
        if (std::ranges::binary_search(writer.frames(), work.number))
            writer.write(work.number, work.styled, options.stop);
    };
    steps.push_back({writer.concurrent() ? Any : InTurn, write});
    int done = 0;
    if (options.progress) {
        options.progress(0, int(frames.size()));
        steps.push_back({InTurn, [&](FrameWork&) { options.progress(++done, int(frames.size())); }});
    }
    runPipeline(frames, largest, steps);
    writer.finish(options.stop);
    return {.framesWritten = int(writer.frames().size()), .warnings = writer.warnings()};
}

} // namespace

ClipReport renderClip(ClipReader& reader, const ClipRequest& request, const ClipOutput& output,
                      const ClipRenderOptions& options)
{
    return renderClip(reader, request, *ClipWriter::create(reader.info(), output), options);
}

ClipReport renderClip(ClipReader& reader, const ClipRequest& request, ClipWriter& writer,
                      const ClipRenderOptions& options)
{
    const Placement placement = Placement::of(request.frame, reader.info().size, writer.size());
    MaskTracker tracker(reader.clone(), 0);
    reader.setFast(writer.fast() && std::ranges::all_of(request.look.stages, [](const Stage& stage) {
                       return !stage.active() || stage.method->info().hasFastForm;
                   }));
    Steadier steadier;

    const auto read = [&](FrameWork& work) { work.photo = reader.frame(work.number, options.stop); };
    const auto track = [&](FrameWork& work) {
        const Motion* arrival = work.arrival ? &*work.arrival : nullptr;
        work.masks = request.masks.withPaint(tracker.masksAt(request.clip, work.number, options.stop, arrival));
    };
    const auto filter = [&](FrameWork& work) {
        const Request still{.photo = work.photo,
                            .masks = work.masks,
                            .look = request.look,
                            .output = placement.whole,
                            .fast = writer.fast()};
        work.styled = renderPicture(still, writer.depth(), {.stop = options.stop});
    };
    const auto steady = [&](FrameWork& work) {
        work.styled = steadier.steadied(work.number, work.arrival.value_or(Motion{.frame = work.reduced}), work.styled,
                                        work.masks[channel::protection]);
    };

    std::vector<FrameStep> steps{{InTurn, read}};
    if (followsMotion(request.clip))
        addMotionSteps(steps);
    steps.push_back({InTurn, track});
    if (!request.clip.steady)
        steps.push_back({Any, filter});
    else if (hasMarksOrPaper(request.look))
        std::ranges::move(steadyPaintingSteps(request.look, placement.whole, writer, options.stop),
                          std::back_inserter(steps));
    else
        steps.insert(steps.end(), {{Any, filter}, {InTurn, steady}});
    if (!placement.plain())
        steps.push_back({Any, [&](FrameWork& work) { work.styled = framedPicture(work.styled, placement); }});

    const Size largest = std::ranges::max(reader.info().size, placement.whole, {}, &Size::pixels);
    ClipReport report = produce(request.clip.steady ? withRunIn(writer.frames(), request.look) : writer.frames(),
                                largest, std::move(steps), writer, options);
    report.warnings.insert(report.warnings.begin(), reader.warnings().begin(), reader.warnings().end());
    return report;
}

ClipReport joinFrames(const QString& pattern, const QString& original, const ClipOutput& output,
                      const ClipRenderOptions& options)
{
    const auto pictures = FramePattern::parse(pattern);
    if (!pictures)
        throw UsageError(translatable("Video", "%1 does not name numbered pictures, as frame_%04d.png does."),
                         {pattern.toStdString()});
    if (!isWholeClipOutput(output.path))
        throw UsageError(translatable("Video", "Cannot join frames into %1: use .mp4, .webm, .mkv or .gif."),
                         {output.path.toStdString()});
    ClipInfo source = ClipReader::open(original, {.sequenceRate = options.sequenceRate}, options.stop)->info();
    const FrameRange range = output.frames.value_or(source.allFrames());
    source.check(range);
    const auto fileOf = [&](int frame) { return pictures->path(output.numberOf(frame, source)); };
    for (int frame = range.first; frame <= range.last; ++frame)
        if (!QFileInfo::exists(fileOf(frame)))
            throw Error(translatable("Video", "Cannot join the frames: %1 is missing."), {fileOf(frame).toStdString()});

    const PhotoPtr first = readPicture(fileOf(range.first)).photo;
    source.depth = first->depth();
    ClipOutput sized = output;
    sized.size = first->size();
    const auto writer = ClipWriter::create(source, sized);
    const auto read = [&](FrameWork& work) {
        const QString file = fileOf(work.number);
        const Decoded decoded = readPicture(file);
        if (!decoded.warnings.empty())
            throw Error(decoded.warnings.front());
        if (decoded.photo->size() != sized.size)
            throw Error(translatable("Video", "Cannot join the frames: %1 has another size than the first."),
                        {file.toStdString()});
        work.styled = *decoded.photo;
    };
    return produce(writer->frames(), sized.size, {{Any, read}}, *writer, options);
}

} // namespace gouache
