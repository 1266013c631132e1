#include "jobs/export.h"

#include "core/error.h"
#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "formats/projects/project_file.h"
#include "jobs/openraster.h"
#include "jobs/plot.h"
#include "jobs/separations.h"
#include "jobs/strokes.h"
#include "jobs/svg.h"
#include "video/paths.h"

#include <QFileInfo>

namespace gouache {
namespace {

QString suffixOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower();
}

ClipOutput clipOutputFor(const QString& path, const ExportSettings& settings)
{
    return {.path = path,
            .depth = settings.depth,
            .quality = settings.quality,
            .frames = settings.frames,
            .existing = settings.existing,
            .keepAlpha = settings.keepAlpha,
            .keepNumbers = settings.keepNumbers,
            .fast = settings.fast};
}

ClipRenderOptions clipOptionsFor(const RenderOptions& options)
{
    ClipRenderOptions result{.stop = options.stop};
    if (options.progress)
        result.progress = [tell = options.progress](int done, int total) { tell(double(done) / std::max(total, 1)); };
    return result;
}

void writeInkedPdf(const QString& path, const Request& request, int depth, const RenderOptions& options)
{
    StrokesOverPicture page = strokesOverPicture(request, depth, options);
    const PdfStrokes strokes{std::make_shared<StrokeArt>(std::move(page.strokes)),
                             request.look.baseSize(request.photo->size()), request.placed(), page.alone};
    writePicture(path, page.beneath, {.format = PictureFormat::Pdf, .strokes = strokes}, options.stop);
}

} // namespace

std::span<const Paper> papers()
{
    static constexpr Paper all[] = {
        {"A5", translatable("Export", "A5"), 210, 148},
        {"A4", translatable("Export", "A4"), 297, 210},
        {"A3", translatable("Export", "A3"), 420, 297},
        {"A2", translatable("Export", "A2"), 594, 420},
        {"A1", translatable("Export", "A1"), 841, 594},
        {"letter", translatable("Export", "Letter"), 279.4, 215.9},
        {"tabloid", translatable("Export", "Tabloid"), 431.8, 279.4},
    };
    return all;
}

double ExportSettings::paperEdge(Size output) const
{
    return (millimetres > 0 && output.longEdge() == size) || dpi == 0 ? millimetres : output.longEdge() / dpi * 25.4;
}

void ExportSettings::setPaper(double longSide, double shortSide)
{
    dpi = dpi > 0 ? dpi : printDpi;
    millimetres = longSide;
    paperShort = shortSide;
    size = std::max(1, int(std::lround(longSide / 25.4 * dpi)));
}

Size ExportSettings::sheetFor(Size natural) const
{
    const Size full = size > 0 ? natural.withLongEdge(size) : natural;
    if (paperShort == 0)
        return full;
    const int room = std::max(1, int(std::lround(paperShort / 25.4 * dpi)));
    const double excess = double(std::min(full.width, full.height)) / room;
    // A crop to this paper's shape misses it by a pixel or so, and should still fill it.
    if (std::abs(excess - 1) < 0.001 + 2.0 / std::min(natural.width, natural.height))
        return full.width > full.height ? Size{size, room} : Size{room, size};
    return excess < 1 ? full : natural.withLongEdge(std::max(1, int(size / excess)));
}

void exportProject(const QString& path, const Project& project, const ExportSettings& settings,
                   const RenderOptions& options)
{
    checkExportable(path, project.look(), settings);
    if (suffixOf(path) == "gouache")
        return saveProject(path, project, options.stop);
    if (!project.photo)
        throw Error(translatable("Export", "Cannot write %1: the project's clip is not open."), {path.toStdString()});

    const Request request = exportRequest(project, settings);
    const Size sheet = request.placed().sheet;
    checkWritable(path);
    if (settings.plotter)
        return writeFile(path, plotOf(request, options, settings.paperEdge(sheet)).toStdString());
    if (suffixOf(path) == "svg")
        return writeFile(path, svgOf(request, options, settings.paperEdge(sheet)).toStdString());
    if (suffixOf(path) == "ora")
        return writeFile(path,
                         encodeOpenRaster(request, exportDepth(*project.photo, settings, PictureFormat::Png), options));

    const PictureFormat format = exportFormat(path);
    checkFits(format, sheet, path);
    if (settings.separations)
        return writeSeparations(path, withFoundAreas(request, options.stop), settings.encoding(format), options);
    const int depth = exportDepth(*project.photo, settings, format);
    if (format == PictureFormat::Pdf && endsInStrokes(request.look))
        return writeInkedPdf(path, withFoundAreas(request, options.stop), depth, options);
    writePicture(path, renderPicture(request, depth, options), settings.encoding(format), options.stop);
}

std::vector<Error> exportClip(const QString& path, const Project& project, Footage& footage,
                              const ExportSettings& settings, const RenderOptions& options)
{
    if (settings.plotter)
        throw UsageError(translatable("Export", "Cannot write %1: a plot is one .svg file; choose one frame."),
                         {path.toStdString()});
    if (settings.separations)
        throw UsageError(translatable("Export", "Cannot write %1: separations are of one picture; choose one frame."),
                         {path.toStdString()});
    const ClipInfo& info = footage.info();
    ClipOutput output = clipOutputFor(path, settings);
    output.size = exportPlacement(project.frame, info.size, settings).sheet;
    info.check(settings.frames.value_or(info.allFrames()));
    if (!isWholeClipOutput(path))
        makeFolder(QFileInfo(path).path());
    return renderClip(*footage.reader(), {*project.clip, project.masks, project.look(), project.frame}, output,
                      clipOptionsFor(options))
        .warnings;
}

std::vector<Error> exportJoined(const QString& path, const QString& frames, const QString& original,
                                const ExportSettings& settings, double sequenceRate, const RenderOptions& options)
{
    ClipRenderOptions joining = clipOptionsFor(options);
    joining.sequenceRate = sequenceRate;
    return joinFrames(frames, original, clipOutputFor(path, settings), joining).warnings;
}

QStringList existingClipOutputs(const QString& path, FrameRange frames)
{
    const auto pattern = FramePattern::parse(path);
    if (!pattern)
        return QFileInfo::exists(path) ? QStringList(path) : QStringList();
    QStringList files;
    for (const auto& [number, file] : pattern->existing())
        if (number >= frames.first && number <= frames.last)
            files << file;
    return files;
}

QStringList existingOutputs(const QString& path, const ExportSettings& settings)
{
    return settings.separations      ? existingSeparations(path)
           : QFileInfo::exists(path) ? QStringList(path)
                                     : QStringList();
}

QStringList exportSuffixes()
{
    return writtenSuffixes() << "svg"
                             << "ora"
                             << "gouache";
}

void checkExportable(const QString& path, const Look& look, const ExportSettings& settings)
{
    checkSuffix(path, settings.plotter ? QStringList{"svg"} : exportSuffixes());
    if (settings.separations) {
        checkSuffix(path, writtenSuffixes());
        if (!hasInks(look))
            throw UsageError(translatable("Export", "Cannot write %1: separations need regions with color=palette, "
                                                    "or the color stage with paints and mixing=0."),
                             {path.toStdString()});
    }
    if (settings.plotter && !canPlot(look))
        throw UsageError(translatable("Export", "Cannot write %1: only a look with an ink stage has lines to plot."),
                         {path.toStdString()});
    if (suffixOf(path) == "svg" && !settings.plotter && !canExportSvg(look))
        throw UsageError(
            translatable(
                "Export",
                "Cannot write %1: only a look whose last stage is regions or ink, blended normally, has shapes."),
            {path.toStdString()});
}

void checkSuffix(const QString& path, const QStringList& suffixes)
{
    if (suffixOf(path) == "avif" && !pictureFormatFor(path))
        throw UsageError(translatable("Export", "Cannot write %1: this build of Gouache reads AVIF but cannot write "
                                                "it; choose WebP or JPEG XL."),
                         {path.toStdString()});
    if (!suffixes.contains(suffixOf(path)))
        throw UsageError(translatable("Export", "Cannot write %1: its name must end with one of .%2."),
                         {path.toStdString(), suffixes.join(", .").toStdString()});
}

PictureFormat exportFormat(const QString& path)
{
    checkSuffix(path, writtenSuffixes());
    return pictureFormatFor(path).value();
}

int exportDepth(const Photo& photo, const ExportSettings& settings, PictureFormat format)
{
    return std::min(settings.depth == 0 ? photo.depth() : settings.depth, maxDepth(format));
}

Placement exportPlacement(const Frame& frame, Size photo, const ExportSettings& settings)
{
    frame.check(photo);
    const Size sheet = settings.sheetFor(frame.sheetIn(photo).size());
    checkExportSize(sheet);
    const Placement placement = Placement::of(frame, photo, sheet);
    if (placement.whole.pixels() > mostPixels)
        throw UsageError(translatable("Export", "At this size, the picture around the crop would have more than %1 "
                                                "megapixels; choose a smaller size or a larger crop."),
                         {std::to_string(mostPixels / 1'000'000)});
    return placement;
}

Request exportRequest(const Project& project, const ExportSettings& settings)
{
    Request request = requestFor(project);
    request.placement = exportPlacement(project.frame, project.photo->size(), settings);
    request.output = request.placement->whole;
    request.fast = settings.fast;
    if (settings.dpi > 0) {
        Photo tagged = *request.photo;
        tagged.dpi = settings.dpi;
        request.photo = std::make_shared<const Photo>(std::move(tagged));
    }
    return request;
}

void checkExportSize(Size size)
{
    if (size.pixels() > mostPixels)
        throw UsageError(
            translatable("Export", "%1 x %2 pixels is more than %3 megapixels; choose a smaller size."),
            {std::to_string(size.width), std::to_string(size.height), std::to_string(mostPixels / 1'000'000)});
}

void checkWritable(const QString& path)
{
    const AtomicFile trial(path);
}

} // namespace gouache
