#include "video/clips.h"

#include "core/samples.h"
#include "formats/pictures/write.h"
#include "video/paths.h"

#include <opencv2/imgproc.hpp>

#include <cstring>

namespace gouache::test {

bool lacksZscale(const QString& options)
{
    return options.contains("zscale") && !outputOf("ffmpeg", {"-v", "error", "-filters"}).contains("zscale");
}

QStringList probe(const QString& path, const QString& streams, const QString& entries)
{
    const QString lines = outputOf("ffprobe", {"-v", "error", "-select_streams", streams, "-show_entries", entries,
                                               "-of", "default=nw=1:nk=1", path});
    return lines.split('\n', Qt::SkipEmptyParts);
}

std::vector<float> soundOf(const QString& path)
{
    const QByteArray bytes =
        outputOf("ffmpeg", {"-v", "error", "-i", path, "-map", "0:a:0", "-ac", "1", "-af",
                            "aresample=48000:first_pts=0:min_hard_comp=0.003", "-f", "f32le", "-"});
    std::vector<float> samples(size_t(bytes.size()) / sizeof(float));
    std::memcpy(samples.data(), bytes.data(), samples.size() * sizeof(float));
    return samples;
}

std::vector<PhotoPtr> framesOf(const QString& path)
{
    const auto reader = ClipReader::open(path);
    std::vector<PhotoPtr> frames(reader->info().frameCount());
    for (size_t number = 0; number < frames.size(); ++number)
        frames[number] = reader->frame(int(number));
    return frames;
}

bool same(const std::vector<PhotoPtr>& a, const std::vector<PhotoPtr>& b)
{
    return std::ranges::equal(a, b, {}, &Photo::key, &Photo::key);
}

ClipRequest copyOf(const QString& path)
{
    return {.clip = {.path = path.toStdString()}};
}

ClipReport renderClip(const ClipRequest& request, const ClipOutput& output, const ClipRenderOptions& options)
{
    return renderClip(*ClipReader::open(QString::fromStdString(request.clip.path)), request, output, options);
}

QStringList Clips::files() const
{
    return QDir(m_folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
}

QString Clips::made(const QString& name, const QString& options, const QString& input) const
{
    QStringList arguments{"-v", "error", "-y"};
    if (!input.isEmpty())
        arguments << "-i" << input;
    outputOf("ffmpeg", arguments << options.split(' ', Qt::SkipEmptyParts) << path(name));
    return path(name);
}

QString Clips::sequence(const QString& stem, int count, const std::function<cv::Mat(int)>& frame) const
{
    const QString pattern = path(stem + "%04d.png");
    for (int number = 0; number < count; ++number)
        writePicture(FramePattern::parse(pattern)->path(number), {.color = frame(number)}, {});
    return pattern;
}

cv::Mat3b texture(Size size, int seed, int darkest, int brightest)
{
    cv::Mat3b coarse(ceilDiv(size.height, 6), ceilDiv(size.width, 6));
    cv::RNG(seed).fill(coarse, cv::RNG::UNIFORM, darkest, brightest);
    cv::Mat3b smooth;
    cv::resize(coarse, smooth, toCv(size), 0, 0, cv::INTER_CUBIC);
    return smooth;
}

} // namespace gouache::test
