#include "jobs/batch.h"

#include "formats/files/file.h"
#include "formats/files/folder.h"
#include "video/paths.h"

#include <QDir>
#include <QHash>
#include <QMimeDatabase>
#include <QSet>

namespace gouache {
namespace {

QFileInfoList filesAmong(const QStringList& inputs, const QStringList& wanted)
{
    QFileInfoList files;
    QSet<QString> known;
    const auto add = [&](const QFileInfo& file) {
        const QString path = QDir::cleanPath(file.absoluteFilePath());
        if (!known.contains(path))
            files << file;
        known << path;
    };
    for (const QString& input : inputs) {
        if (!QFileInfo(input).isDir()) {
            add(QFileInfo(input));
            continue;
        }
        if (!QFileInfo(input).isReadable())
            throw Error(translatable("Batch", "Cannot read the folder %1: permission is denied."),
                        {input.toStdString()});
        // A broken link is listed too, and so gets its message.
        for (const QFileInfo& file : filesIn(input))
            if (wanted.contains(file.suffix().toLower()))
                add(file);
    }
    return files;
}

/// Some file systems tell neither case nor composed accents apart.
QString comparable(const QString& name)
{
    return name.normalized(QString::NormalizationForm_C).toCaseFolded();
}

/// Changes each stem that is not the only one of its kind.
void tellApart(QStringList& stems, const std::function<QString(qsizetype)>& longer)
{
    QHash<QString, int> uses;
    for (const QString& stem : stems)
        ++uses[comparable(stem)];
    for (qsizetype i = 0; i < stems.size(); ++i)
        if (uses[comparable(stems[i])] > 1)
            stems[i] = longer(i);
}

/// A name says where its picture came from, so that a resumed run cannot take one picture's result for another's.
QStringList distinctStems(const QFileInfoList& files)
{
    QStringList stems;
    for (const QFileInfo& file : files)
        stems << file.completeBaseName();
    tellApart(stems, [&](qsizetype i) { return stems[i] + '-' + files[i].suffix(); });
    tellApart(stems, [&](qsizetype i) { return files[i].absoluteDir().dirName() + '-' + stems[i]; });

    QSet<QString> taken;
    for (QString& stem : stems) {
        const QString plain = stem;
        for (int number = 2; taken.contains(comparable(stem)); ++number)
            stem = plain + '-' + QString::number(number);
        taken << comparable(stem);
    }
    return stems;
}

} // namespace

std::vector<BatchItem> planBatch(const QStringList& inputs, const QString& outputFolder, const QString& suffix,
                                 const QStringList& wanted)
{
    const QFileInfoList files = filesAmong(inputs, wanted);
    const QStringList stems = distinctStems(files);
    std::vector<BatchItem> items;
    for (qsizetype i = 0; i < files.size(); ++i)
        items.push_back({files[i].filePath(), QDir(outputFolder).path() + '/' + stems[i] + '.' + suffix});
    return items;
}

std::vector<Error> picturesPassedOver(const QStringList& inputs)
{
    const QStringList known = pictureSuffixes() + clipSuffixes();
    std::vector<Error> warnings;
    for (const QString& input : inputs) {
        if (!QFileInfo(input).isDir())
            continue;
        for (const QFileInfo& file : filesIn(input)) {
            if (!file.isFile() || known.contains(file.suffix().toLower()))
                continue;
            const QString type = QMimeDatabase().mimeTypeForFile(file).name();
            if (type.startsWith("image/") || type == "application/pdf")
                warnings.push_back(Error(
                    translatable("Batch", "%1 is left out, since its suffix is not that of a format that can be read."),
                    {file.filePath().toStdString()}));
        }
    }
    return warnings;
}

Project withOwnVariation(Project project)
{
    project.look() = varied(project.look(), project.photo->key.value());
    return project;
}

std::vector<Error> runBatchItem(const BatchItem& item, const Treatment& treatment, const RenderOptions& options)
{
    Opened opened = openFile(item.input);
    if (opened.project.clip)
        throw Error(translatable("Batch", "%1 is a clip or a project of one; export it as a clip."),
                    {item.input.toStdString()});
    applyTreatment(opened, item.input, treatment, options.stop);
    makeFolder(QFileInfo(item.output).path());
    exportProject(item.output, withOwnVariation(opened.project), treatment.settings, options);
    return opened.warnings;
}

} // namespace gouache
