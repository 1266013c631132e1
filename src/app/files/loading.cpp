#include "app/files/loading.h"

#include "formats/pictures/qimage.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "jobs/presets.h"
#include "model/project_looks.h"
#include "video/paths.h"

#include <QDateTime>
#include <QDir>
#include <QImage>
#include <QMimeData>
#include <QRegularExpression>
#include <QUrl>

namespace gouache {
namespace {

bool clipExists(const QString& path)
{
    const auto pattern = FramePattern::parse(path);
    return pattern ? !pattern->existing().empty() : QFileInfo::exists(path);
}

void showClip(Loaded& loaded, const Stop& stop)
{
    constexpr size_t decodedFrames = size_t(192) << 20;
    openClip(loaded, loaded.project.clip->frame, {.memory = decodedFrames}, stop);
    loaded.changed = fitMasksToClip(loaded.project) || loaded.changed;
}

/// A new photo starts on the first look of the gallery.
Loaded editable(Opened opened)
{
    Project& project = opened.project;
    addWorkingLooks(project, galleryLooks());
    makeEditable(project);
    if (!opened.fromProjectFile && !project.clip)
        project.current = project.looks.front().id;
    return {std::move(opened)};
}

Loaded pasted(PhotoPtr photo, SourceFile source)
{
    return editable({newProject(std::move(photo), std::make_shared<const SourceFile>(std::move(source)))});
}

} // namespace

QString stampOf(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() ? QStringLiteral("%1 %2").arg(file.lastModified().toMSecsSinceEpoch()).arg(file.size())
                         : QString();
}

Loader fileLoader(const QString& path)
{
    return [path](const Stop& stop) {
        // Before reading, so that a change meanwhile is not missed.
        const QString stamp = stampOf(path);
        Loaded loaded = editable(openFile(path, Animated::Clip));
        loaded.stamp = stamp;
        const std::optional<Clip>& clip = loaded.project.clip;
        if (clip && (!loaded.fromProjectFile || clipExists(QString::fromStdString(clip->path))))
            showClip(loaded, stop);
        return loaded;
    };
}

Loader movedClipLoader(const Loaded& loaded, const QString& path)
{
    return [loaded, path](const Stop& stop) {
        Loaded found = loaded;
        std::string& clipPath = found.project.clip->path;
        // Any picture of a numbered sequence stands for the folder that it is in now.
        const QString oldName = QFileInfo(QString::fromStdString(clipPath)).fileName();
        clipPath =
            (isClipInput(path) || isAnimatedPicture(path) ? path : QFileInfo(path).absolutePath() + u'/' + oldName)
                .toStdString();
        found.changed = true;
        showClip(found, stop);
        return found;
    };
}

Loader pastedLoader(const QMimeData& data)
{
    for (const QString& kind : QStringList{"png", "tiff", "webp", "bmp", "jpeg", "gif"}) {
        if (!data.formats().contains("image/" + kind))
            continue;
        return [name = "pasted." + kind, bytes = data.data("image/" + kind).toStdString()](const Stop&) {
            return pasted(decodePicture(bytes, name).photo, {name.toStdString(), bytes});
        };
    }
    if (!data.hasImage())
        return {};
    return [image = data.imageData().value<QImage>()](const Stop& stop) {
        const PhotoPtr photo = photoFrom(image);
        return pasted(photo, {"pasted.png", encodePicture(*photo, {}, stop)});
    };
}

QString sequenceOf(const QString& frame)
{
    const QFileInfo file(frame);
    const auto number = QRegularExpression(QStringLiteral(R"(\d+(?=\D*$))")).match(file.completeBaseName());
    if (!number.hasMatch())
        return {};
    // Frame 10 of an unpadded sequence looks padded, so take the form that finds the most frames.
    const auto withDigits = [&](const QString& digits) {
        return file.dir().filePath(file.fileName().replace(number.capturedStart(), number.capturedLength(), digits));
    };
    const auto frames = [](const QString& path) {
        const auto pattern = FramePattern::parse(path);
        return pattern ? pattern->existing().size() : 0;
    };
    const QString padded = withDigits(QStringLiteral("%0") + QString::number(number.capturedLength()) + u'd');
    const QString plain = withDigits(QStringLiteral("%d"));
    return frames(plain) > frames(padded) ? plain : padded;
}

QStringList localFilesIn(const QMimeData& data)
{
    QStringList paths;
    for (const QUrl& url : data.urls())
        if (url.isLocalFile())
            paths << url.toLocalFile();
    return paths;
}

} // namespace gouache
