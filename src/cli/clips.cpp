#include "cli/commands.h"
#include "cli/console.h"
#include "cli/task.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFileInfo>

namespace gouache::cli {
namespace {

/// The path itself, or the clip of the project at that path.
QString clipNamedBy(const QString& path)
{
    const std::optional<Clip> clip = openFile(path, Animated::Clip).project.clip;
    if (!clip)
        throw UsageError(translatable("Join", "%1 is a still picture, not a clip."), {path.toStdString()});
    return textOf(clip->path);
}

/// Changes with the name, size or time of any of the clip's files.
QString stampOf(const ClipInfo& info)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QString& path : info.pictures.isEmpty() ? QStringList(info.path) : info.pictures) {
        const QFileInfo file(path);
        hash.addData(file.fileName().toUtf8() + '/' + QByteArray::number(file.size()) + '/' +
                     QByteArray::number(file.lastModified().toMSecsSinceEpoch()) + '/');
    }
    return QString::fromLatin1(hash.result().toHex().left(16));
}

} // namespace

void describeClip(const Arguments& arguments, const Stop& stop)
{
    if (arguments.inputs.size() != 1)
        throw UsageError(translatable("Join", "info takes one clip, as in: gouache-cli info in.mp4"));
    const auto reader = ClipReader::open(clipNamedBy(textOf(arguments.inputs.front())),
                                         {.sequenceRate = sequenceRateOf(arguments)}, stop);
    warn(reader->warnings());
    const ClipInfo& info = reader->info();
    const auto line = [](const QString& key, const QString& value) { return key + ": " + value + '\n'; };
    // Scripts read these words, so they are never translated.
    print(line("frames", QString::number(info.frameCount())) + line("width", QString::number(info.size.width)) +
          line("height", QString::number(info.size.height)) + line("fps", QString::number(info.frameRate(), 'f', 3)) +
          line("seconds", QString::number(info.duration(), 'f', 3)) + line("depth", QString::number(info.depth)) +
          line("hdr", info.hdr ? "yes" : "no") + line("sound", info.sound ? "yes" : "no") +
          line("stamp", stampOf(info)));
}

void join(const Arguments& arguments, const Stop& stop)
{
    if (arguments.inputs.size() != 2)
        throw UsageError(translatable("Join", "join takes the rendered frames and then the original clip, as in: "
                                              "gouache-cli join out_%04d.png in.mp4 -o out.mp4"));
    const Task task(arguments);
    const Progress progress(stop);
    const QString original = clipNamedBy(task.inputs[1]);
    task.checkClipOutput(task.output);
    warn(exportJoined(task.output, task.inputs[0], original, task.settings(), task.sequenceRate, progress.options()));
}

} // namespace gouache::cli
