#pragma once

#include <QStringList>

#include <map>
#include <optional>

namespace gouache {

/// The names of numbered pictures, such as "shots/in_%04d.png". Only the file's own name can hold the number.
class FramePattern {
public:
    /// Nothing for a name without %d or %0Nd, or for a file that exists.
    static std::optional<FramePattern> parse(const QString& path);

    QString path(int number) const;
    /// The files that there are, by number.
    std::map<int, QString> existing() const;

private:
    QString m_folder; ///< empty, or ending in a slash
    QString m_prefix;
    QString m_suffix;
    int m_digits = 0;
};

enum class MovieFormat { Mp4, WebM, Mkv };

/// By the suffix, in any case.
std::optional<MovieFormat> movieFormatFor(const QString& path);

/// Of the video files that can be read, in lower case and without dots.
QStringList clipSuffixes();

/// A video file, by its suffix, or a numbered pattern.
bool isClipInput(const QString& path);

/// A GIF, WebP or PNG file of several frames, by its content. It can serve as a picture and as a clip.
bool isAnimatedPicture(const QString& path);

/// One file for a whole clip: a video file of a format that can be written, or a GIF.
bool isWholeClipOutput(const QString& path);

/// That, or a numbered pattern of pictures.
bool isClipOutput(const QString& path);

} // namespace gouache
