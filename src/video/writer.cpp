#include "video/writer.h"

#include "formats/pictures/write.h"
#include "video/gif_writer.h"
#include "video/libav/movie_writer.h"
#include "video/paths.h"

namespace gouache {
namespace {

class SequenceWriter : public ClipWriter {
public:
    SequenceWriter(const ClipOutput& output, std::vector<int> frames, QStringList files, PictureFormat format)
        : ClipWriter(output, std::move(frames)), m_files(std::move(files)), m_encoding{.format = format}
    {
        checkFits(format, output.size, output.path);
        if (output.quality > 0)
            m_encoding.quality = output.quality;
    }

    bool concurrent() const override { return true; }
    void write(int frame, const Picture& picture, const Stop& stop) override
    {
        writePicture(m_files.at(std::ranges::lower_bound(frames(), frame) - frames().begin()), picture, m_encoding,
                     stop);
    }
    void finish(const Stop&) override {}

private:
    QStringList m_files; ///< one for each of frames()
    Encoding m_encoding;
};

/// For a video file that is skipped.
class IdleWriter : public ClipWriter {
public:
    explicit IdleWriter(const ClipOutput& output) : ClipWriter(output, {}) {}

    bool concurrent() const override { return true; }
    void write(int, const Picture&, const Stop&) override {}
    void finish(const Stop&) override {}
};

ClipOutput filledIn(ClipOutput output, const ClipInfo& source)
{
    output.frames = output.frames.value_or(source.allFrames());
    source.check(*output.frames);
    if (output.size.empty())
        output.size = source.size;
    if (output.depth == 0)
        output.depth = source.depth;
    return output;
}

} // namespace

ClipWriter::ClipWriter(const ClipOutput& output, std::vector<int> frames)
    : m_size(output.size), m_depth(output.depth), m_fast(output.fast), m_frames(std::move(frames))
{
}

std::unique_ptr<ClipWriter> ClipWriter::create(const ClipInfo& source, const ClipOutput& output)
{
    if (!isClipOutput(output.path))
        throw UsageError(translatable("Video", "Cannot write a clip to %1: use .mp4, .webm, .mkv, .gif or numbered "
                                               "pictures such as frame_%04d.png."),
                         {output.path.toStdString()});
    ClipOutput whole = filledIn(output, source);
    const InputFiles inputs = source.files();
    const auto movie = movieFormatFor(output.path);
    if (output.keepAlpha && (movie == MovieFormat::Mp4 || pictureFormatFor(output.path) == PictureFormat::Jpeg))
        throw UsageError(translatable("Video", "%1 cannot keep transparency; use .webm, .mkv, .gif or numbered PNGs."),
                         {output.path.toStdString()});
    if (isWholeClipOutput(output.path)) {
        if (movie != MovieFormat::Mkv)
            whole.depth = 8;
        if (!shouldWrite(output.path, output.existing, inputs))
            return std::make_unique<IdleWriter>(whole);
        return movie ? libav::createMovie(source, whole, *movie) : createGif(source, whole);
    }

    const FramePattern pattern = FramePattern::parse(output.path).value();
    const PictureFormat format = pictureFormatFor(output.path).value();
    whole.depth = std::min(whole.depth, maxDepth(format));
    std::vector<int> frames;
    QStringList files;
    for (int frame = whole.frames->first; frame <= whole.frames->last; ++frame) {
        if (const QString file = pattern.path(output.numberOf(frame, source));
            shouldWrite(file, output.existing, inputs)) {
            frames.push_back(frame);
            files << file;
        }
    }
    return std::make_unique<SequenceWriter>(whole, std::move(frames), files, format);
}

} // namespace gouache
