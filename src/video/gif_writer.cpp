#include "video/gif_writer.h"

#include "formats/files/file.h"
#include "formats/pictures/write.h"
#include "formats/pictures/writers/gif.h"

#include <cmath>

namespace gouache {
namespace {

/// In hundredths of a second. Browsers show a shorter frame for a tenth.
constexpr int64_t shortestDelay = 2;

/// When each frame to write starts, in hundredths of a second. Those that would follow too soon are left out.
std::map<int, int64_t> startsOf(const ClipInfo& source, FrameRange range)
{
    const auto startOf = [&](int frame) {
        return std::llround(100 * (source.timeOf(frame) - source.timeOf(range.first)));
    };
    std::map<int, int64_t> starts{{range.first, 0}};
    for (int frame = range.first + 1; frame <= range.last; ++frame)
        if (startOf(frame) >= starts.rbegin()->second + shortestDelay)
            starts[frame] = startOf(frame);
    const int64_t end = std::max<int64_t>(startOf(range.last + 1), starts.rbegin()->second + shortestDelay);
    starts[range.last + 1] = end;
    return starts;
}

std::vector<int> framesIn(const std::map<int, int64_t>& starts)
{
    std::vector<int> frames;
    for (const auto& start : starts)
        frames.push_back(start.first);
    frames.pop_back();
    return frames;
}

class GifWriter : public ClipWriter {
public:
    /// `starts` closes with the end of the last frame.
    GifWriter(const ClipOutput& output, std::map<int, int64_t> starts)
        : ClipWriter(output, framesIn(starts)), m_starts(std::move(starts)), m_file(output.path),
          m_encoder(output.size, output.wholeClipQuality())
    {
        if (std::ssize(frames()) < output.frames->count())
            m_warnings.push_back(
                Error(translatable("Video", "A GIF shows at most 50 frames a second, so %1 leaves some out."),
                      {output.path.toStdString()}));
    }

    bool concurrent() const override { return false; }

    void write(int frame, const Picture& picture, const Stop& stop) override
    {
        stop.throwIfRequested();
        m_file.put(m_encoder.add(picture, m_starts.upper_bound(frame)->second - m_starts.at(frame)));
    }

    void finish(const Stop& stop) override
    {
        m_file.put(m_encoder.finish());
        stop.throwIfRequested();
        m_file.commit();
    }

private:
    std::map<int, int64_t> m_starts;
    AtomicFile m_file;
    pictures::GifEncoder m_encoder;
};

} // namespace

std::unique_ptr<ClipWriter> createGif(const ClipInfo& source, const ClipOutput& output)
{
    checkFits(PictureFormat::Gif, output.size, output.path);
    return std::make_unique<GifWriter>(output, startsOf(source, *output.frames));
}

} // namespace gouache
