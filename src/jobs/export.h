#pragma once

#include "engine/render.h"
#include "formats/pictures/write.h"
#include "video/footage.h"
#include "video/render.h"

namespace gouache {

/// In millimetres.
struct Paper {
    std::string_view id;
    Text name;
    double longSide = 0;
    double shortSide = 0;
};
std::span<const Paper> papers();

struct ExportSettings {
    static constexpr double printDpi = 300;
    static constexpr int longestEdge = 65535;

    int size = 0;             ///< the long edge in pixels; 0 takes the photo's
    int depth = 0;            ///< 8 or 16 bits; 0 takes the photo's. A format gets no more than it has.
    int quality = 0;          ///< from 1 to 100, for formats that lose detail; 0 takes the format's default
    double dpi = 0;           ///< 0 takes the photo's
    double millimetres = 0;   ///< the long edge on paper, where `size` was worked out from one
    double paperShort = 0;    ///< where it is given, the picture is no wider than this on paper
    bool plotter = false;     ///< an SVG holds the strokes' centre lines
    bool separations = false; ///< a picture for each ink, in place of the one
    bool fast = false;        ///< sooner, with differences that the eye cannot tell

    std::optional<FrameRange> frames;          ///< of a clip; all by default
    IfExisting existing = IfExisting::Replace; ///< for a clip's files
    bool keepAlpha = false;                    ///< in WebM
    bool keepNumbers = false;                  ///< those of a numbered sequence, in numbered pictures

    bool operator==(const ExportSettings&) const = default;
    /// The long edge on paper that was asked for, in millimetres; 0 where none was.
    double paperEdge(Size output) const;
    /// Sets the size from a paper's sides, at `dpi` or else at `printDpi`.
    void setPaper(double longSide, double shortSide = 0);
    /// The export of a sheet that has this size in the photo's pixels.
    Size sheetFor(Size natural) const;
    Encoding encoding(PictureFormat format) const { return quality > 0 ? Encoding{format, quality} : Encoding{format}; }
};

/// Writes the current look in the format that the extension names: a picture, .ora, .gouache or .svg.
/// What cannot work is refused before anything is rendered. A failure or a stop leaves an older file as it was.
void exportProject(const QString& path, const Project& project, const ExportSettings& settings = {},
                   const RenderOptions& options = {});

/// Writes the current look of a clip's project as a video file, a GIF or numbered pictures, and gives the warnings.
std::vector<Error> exportClip(const QString& path, const Project& project, Footage& footage,
                              const ExportSettings& settings, const RenderOptions& options = {});

/// Writes frames that were rendered from the clip `original` as a video file, and gives the warnings.
std::vector<Error> exportJoined(const QString& path, const QString& frames, const QString& original,
                                const ExportSettings& settings, double sequenceRate, const RenderOptions& options);

/// The files that are there already, of those that exportClip() would write.
QStringList existingClipOutputs(const QString& path, FrameRange frames);

/// The same for exportProject().
QStringList existingOutputs(const QString& path, const ExportSettings& settings);

/// The extensions that exportProject() takes, in lower case and without dots.
QStringList exportSuffixes();

/// Throws UsageError unless the path has one of those, and the format can hold this look.
void checkExportable(const QString& path, const Look& look, const ExportSettings& settings = {});

/// Throws UsageError unless the path has one of these extensions.
void checkSuffix(const QString& path, const QStringList& suffixes);

/// Throws UsageError for a path that does not name a plain picture.
PictureFormat exportFormat(const QString& path);
int exportDepth(const Photo& photo, const ExportSettings& settings, PictureFormat format);

/// Where a photo lies in its export. Throws UsageError for a crop outside it, and as checkExportSize() does.
Placement exportPlacement(const Frame& frame, Size photo, const ExportSettings& settings);
/// The current look at that size, with the resolution that the export states.
Request exportRequest(const Project& project, const ExportSettings& settings);
/// Throws UsageError for a size that is larger than Gouache can open.
void checkExportSize(Size size);

/// Throws now what writing the file would throw after a long render.
void checkWritable(const QString& path);

} // namespace gouache
