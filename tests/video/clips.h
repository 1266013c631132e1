#pragma once

#include "support/programs.h"
#include "video/render.h"

#include <QTemporaryDir>

#include <functional>

// Clips to test with. FFmpeg's own programs make and inspect them, as a second opinion.
namespace gouache::test {

/// Whether the options ask for the filter zscale, and this ffmpeg, like conda-forge's, lacks it.
bool lacksZscale(const QString& options = "zscale");

/// Entries such as "stream=codec_name" of the chosen streams, such as "v" or "a", one string for each.
QStringList probe(const QString& path, const QString& streams, const QString& entries);

/// The first track of sound, in one channel at 48000 samples a second.
std::vector<float> soundOf(const QString& path);

std::vector<PhotoPtr> framesOf(const QString& path);

bool same(const std::vector<PhotoPtr>& a, const std::vector<PhotoPtr>& b);

/// A request without a look.
ClipRequest copyOf(const QString& path);

/// Opens the request's clip first.
ClipReport renderClip(const ClipRequest& request, const ClipOutput& output, const ClipRenderOptions& options = {});

/// A folder that lasts as long as the object.
class Clips {
public:
    QString path(const QString& name) const { return m_folder.filePath(name); }
    /// The names of all that it holds.
    QStringList files() const;

    /// Runs ffmpeg with options separated by spaces, on `input` if there is one, and gives the path of the result.
    QString made(const QString& name, const QString& options, const QString& input = {}) const;
    /// Writes numbered pictures and gives their pattern.
    QString sequence(const QString& stem, int count, const std::function<cv::Mat(int)>& frame) const;

private:
    QTemporaryDir m_folder;
};

/// A smooth colour texture without repeats, between two levels.
cv::Mat3b texture(Size size, int seed, int darkest = 0, int brightest = 255);

} // namespace gouache::test
