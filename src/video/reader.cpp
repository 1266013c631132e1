#include "video/reader.h"

#include "formats/pictures/read.h"
#include "video/animation_reader.h"
#include "video/libav/movie_reader.h"
#include "video/paths.h"

#include <cstring>
#include <numeric>

namespace gouache {
namespace {

FrameTimes evenTimes(int count, double rate)
{
    constexpr double slowest = 0.01;
    constexpr double fastest = 1000;
    if (!(rate >= slowest && rate <= fastest))
        throw UsageError(translatable("Video", "The frame rate must be from %1 to %2."),
                         {numberText(slowest), numberText(fastest)});
    FrameTimes times{.numerator = 1000, .denominator = int(std::lround(rate * 1000))};
    // 23.976, 29.97 and 59.94 are short for the rates of NTSC.
    const int whole = int(std::lround(rate));
    if (rate > 20 && std::abs(whole / 1.001 - rate) < 0.005)
        times = {.numerator = 1001, .denominator = whole * 1000};
    const int common = std::gcd(times.numerator, times.denominator);
    times.numerator /= common;
    times.denominator /= common;
    times.ticks.resize(size_t(count) + 1);
    std::iota(times.ticks.begin(), times.ticks.end(), 0);
    return times;
}

class SequenceReader : public ClipReader {
public:
    SequenceReader(const QString& path, const FramePattern& pattern, double rate)
    {
        const std::map<int, QString> files = pattern.existing();
        if (files.empty())
            throw Error(translatable("Video", "Cannot read %1: no file has such a name."), {path.toStdString()});
        int next = files.begin()->first;
        for (const auto& [number, file] : files) {
            if (number != next)
                warn(Error(translatable("Video", "The sequence has a gap at %1, and goes on with the next picture."),
                           {pattern.path(next).toStdString()}));
            else if (next < std::numeric_limits<int>::max())
                ++next;
            m_info.pictures.append(file);
            m_info.numbers.push_back(number);
        }
        const PhotoPtr first = readPicture(m_info.pictures.first()).photo;
        m_info.path = path;
        m_info.size = first->size();
        m_info.depth = first->depth();
        m_info.transparent = !first->alpha.empty();
        m_info.times = evenTimes(int(files.size()), rate);
    }

    std::unique_ptr<ClipReader> clone() const override { return std::make_unique<SequenceReader>(*this); }

private:
    PhotoPtr read(int number, const Stop&) override
    {
        const QString& file = m_info.pictures.at(number);
        const Decoded decoded = readPicture(file);
        if (decoded.photo->size() != m_info.size)
            throw Error(translatable("Video", "Cannot read %1: it is not %2 by %3 pixels, as the first frame is."),
                        {file.toStdString(), std::to_string(m_info.size.width), std::to_string(m_info.size.height)});
        for (const Error& warning : decoded.warnings)
            warn(warning);
        if (!m_info.transparent && !decoded.photo->alpha.empty())
            warn(Error(translatable("Video", "%1 has transparency and the first frame has none, so a video file keeps "
                                             "it only with --keep-alpha."),
                       {file.toStdString()}));
        if (decoded.photo->depth() > m_info.depth)
            warn(Error(translatable("Video", "%1 has 16 bits and the first frame has 8, so the clip counts as 8-bit."),
                       {file.toStdString()}));
        return decoded.photo;
    }
};

} // namespace

double ClipInfo::timeOf(int frame) const
{
    return double(times.ticks.at(frame) - times.ticks.front()) * times.numerator / times.denominator;
}

int ClipInfo::frameAt(double seconds) const
{
    const int64_t tick = times.ticks.front() +
                         int64_t(std::clamp(seconds, 0.0, duration()) * times.denominator / times.numerator + 1e-3);
    return std::min(int(std::ranges::upper_bound(times.ticks, tick) - times.ticks.begin()), frameCount()) - 1;
}

InputFiles ClipInfo::files() const
{
    InputFiles files;
    for (const QString& file : pictures + QStringList(path))
        files.add(file);
    return files;
}

void ClipInfo::check(FrameRange range) const
{
    if (range.first < 0 || range.first > range.last || range.last >= frameCount())
        throw UsageError(translatable("Video", "%1 has the frames 0 to %2, so %3 to %4 is out of range."),
                         {path.toStdString(), std::to_string(frameCount() - 1), std::to_string(range.first),
                          std::to_string(range.last)});
}

std::unique_ptr<ClipReader> ClipReader::open(const QString& path, const Options& options, const Stop& stop)
{
    if (const auto pattern = FramePattern::parse(path); pattern && !movieFormatFor(path))
        return std::make_unique<SequenceReader>(path, *pattern, options.sequenceRate);
    if (isAnimatedPicture(path))
        return openAnimation(path, options.memory, stop);
    return libav::openMovie(path, options.memory, stop);
}

PhotoPtr ClipReader::frame(int number, const Stop& stop)
{
    m_info.check({number, number});
    stop.throwIfRequested();
    return read(number, stop);
}

void ClipReader::warn(const Error& warning)
{
    const auto sameKind = [&](const Error& known) {
        return std::strcmp(known.sentence().source, warning.sentence().source) == 0;
    };
    if (std::ranges::none_of(m_warnings, sameKind))
        m_warnings.push_back(warning);
}

} // namespace gouache
