#include "video/paths.h"

#include "formats/files/file.h"
#include "formats/files/folder.h"
#include "formats/pictures/animation.h"
#include "formats/pictures/write.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace gouache {
namespace {

bool hasClipSuffix(const QString& path)
{
    return clipSuffixes().contains(QFileInfo(path).suffix().toLower());
}

} // namespace

std::optional<FramePattern> FramePattern::parse(const QString& path)
{
    if (!path.contains('%') || QFileInfo::exists(path))
        return {};
    static const QRegularExpression parts(R"(\A(.*/)?([^/]*)%(?:0([1-9]))?d([^/]*)\z)",
                                          QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = parts.match(QDir::fromNativeSeparators(path));
    if (!match.hasMatch())
        return {};
    FramePattern pattern;
    pattern.m_folder = match.captured(1);
    pattern.m_prefix = match.captured(2);
    pattern.m_digits = match.captured(3).toInt();
    pattern.m_suffix = match.captured(4);
    return pattern;
}

QString FramePattern::path(int number) const
{
    return m_folder + m_prefix + QString::number(number).rightJustified(m_digits, '0') + m_suffix;
}

std::map<int, QString> FramePattern::existing() const
{
    std::map<int, QString> files;
    for (const QFileInfo& file : filesIn(m_folder.isEmpty() ? QDir() : QDir(m_folder), Hidden::Listed)) {
        const QString name = file.fileName();
        const int number = name.mid(m_prefix.size(), name.size() - m_prefix.size() - m_suffix.size()).toInt();
        // Only the file system knows whether case tells names apart.
        if (number >= 0 && path(number).compare(m_folder + name, Qt::CaseInsensitive) == 0 &&
            QFileInfo(path(number)).isFile())
            files[number] = path(number);
    }
    return files;
}

std::optional<MovieFormat> movieFormatFor(const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "mp4")
        return MovieFormat::Mp4;
    if (suffix == "webm")
        return MovieFormat::WebM;
    if (suffix == "mkv")
        return MovieFormat::Mkv;
    return {};
}

QStringList clipSuffixes()
{
    return {"3gp", "avi", "dv",  "flv", "m2ts", "m4v", "mkv",  "mov", "mp4", "mpeg",
            "mpg", "mts", "mxf", "ogv", "ts",   "vob", "webm", "wmv", "y4m"};
}

bool isClipInput(const QString& path)
{
    return hasClipSuffix(path) ? !QFileInfo(path).isDir() : FramePattern::parse(path).has_value();
}

bool isAnimatedPicture(const QString& path)
{
    constexpr size_t signatureBytes = 16;
    return QFileInfo(path).isFile() && Animation::hasItsFormat(readFile(path, signatureBytes)) &&
           Animation::hasSeveralFrames(readFile(path));
}

bool isWholeClipOutput(const QString& path)
{
    return movieFormatFor(path) || (pictureFormatFor(path) == PictureFormat::Gif && !FramePattern::parse(path));
}

bool isClipOutput(const QString& path)
{
    return isWholeClipOutput(path) || (pictureFormatFor(path) && FramePattern::parse(path));
}

} // namespace gouache
