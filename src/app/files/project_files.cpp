#include "app/files/project_files.h"

#include "app/clip/clip_player.h"
#include "app/files/recent_files.h"
#include "app/files/replacing.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "formats/pictures/read.h"
#include "formats/projects/project_file.h"
#include "formats/text/translation.h"
#include "ui_main_window.h"
#include "video/paths.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMenu>

namespace gouache {
namespace {

QString projectFilter()
{
    return fileFilter(ProjectFiles::tr("Gouache projects"), {QStringLiteral("gouache")});
}

} // namespace

ProjectFiles::ProjectFiles(Editor& editor, const Actions& actions, ClipPlayer& player)
    : m_editor(editor), m_player(player)
{
    on(actions.open, this, [this] { askWhatToOpen(); });
    on(actions.openSequence, this, [this] { askForSequence(); });
    on(actions.paste, this, [this] {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData())
            open(*data);
    });
    on(actions.save, this, [this] { save({}); });
    on(actions.saveAs, this, [this] { saveAs({}); });
    connect(&editor.document, &Document::changed, this, &ProjectFiles::showTitle);
    fillMenus(actions);
}

void ProjectFiles::fillMenus(const Actions& actions)
{
    for (const Sample& sample : samples())
        actions.samplesMenu->addAction(sample.name, this, [this, sample] { open(sample.path); });

    QMenu* recent = actions.recentMenu;
    connect(recent, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : recentFiles())
            recent->addAction(withoutMnemonics(QDir::toNativeSeparators(path)), this, [this, path] { open(path); });
        if (recent->isEmpty())
            recent->addAction(tr("No recent files"))->setEnabled(false);
    });
}

void ProjectFiles::askWhatToOpen()
{
    const QStringList filters = {
        fileFilter(tr("Pictures, clips and projects"), pictureSuffixes() + clipSuffixes() << QStringLiteral("gouache")),
        projectFilter(), tr("All files (*)")};
    askFileToOpen(m_editor.window(), tr("Open"), filters, [this](const QString& path) { open(path); });
}

void ProjectFiles::askForSequence()
{
    const auto take = [this](const QString& frame) {
        if (const QString pattern = sequenceOf(frame); !pattern.isEmpty())
            open(pattern);
        else
            complain(m_editor.window(), tr("%1 has no frame number in its name.").arg(QFileInfo(frame).fileName()));
    };
    askFileToOpen(m_editor.window(), tr("Choose Any Frame"), {fileFilter(tr("Pictures"), pictureSuffixes())}, take);
}

void ProjectFiles::open(const QString& path)
{
    load(fileLoader(path), {QFileInfo(path).absoluteFilePath()});
}

void ProjectFiles::open(const QMimeData& data)
{
    if (const QString path = localFilesIn(data).value(0); !path.isEmpty())
        open(path);
    else if (const Loader loader = pastedLoader(data))
        load(loader, {});
    else
        Q_EMIT m_editor.said(tr("There is no picture on the clipboard."));
}

void ProjectFiles::take(const Loaded& loaded, const QString& name)
{
    m_nameWithoutPath = name;
    adopt(loaded, {});
}

void ProjectFiles::recover(const QString& copy, const QString& origin, const QString& stamp)
{
    load(fileLoader(copy), {origin, copy, stamp});
}

void ProjectFiles::load(const Loader& loader, const Origin& origin)
{
    m_loading.request();
    const auto abandoned = [this, origin](const QString& cause) {
        if (cause.isEmpty())
            return;
        if (!QFileInfo::exists(origin.path))
            forgetRecentFile(origin.path);
        complain(m_editor.window(), cause);
    };
    m_loading = m_editor.tasks.run({.label = tr("Opening"), .independent = true, .abandoned = abandoned},
                                   [this, loader, origin](const Tasks::Control& control) -> Tasks::Finish {
                                       return [this, origin, loaded = loader(control.stop)] {
                                           if (loaded.project.photo)
                                               whenSafe([=, this] { adopt(loaded, origin); });
                                           else
                                               askForClip(loaded, origin);
                                       };
                                   });
}

void ProjectFiles::askForClip(const Loaded& loaded, const Origin& origin)
{
    const auto locate = [=, this] {
        askFileToOpen(m_editor.window(), tr("Find the Clip"),
                      {fileFilter(tr("Clips"), clipSuffixes()), tr("All files (*)")},
                      [=, this](const QString& path) { load(movedClipLoader(loaded, path), origin); });
    };
    ask(m_editor.window(), tr("The clip of this project has moved."),
        tr("It was at %1.").arg(QDir::toNativeSeparators(QString::fromStdString(loaded.project.clip->path))),
        {{tr("Find It…"), Answer::Role::Accept, locate}, {tr("Cancel"), Answer::Role::Reject}});
}

void ProjectFiles::adopt(const Loaded& loaded, const Origin& origin)
{
    const bool recovering = !origin.copy.isEmpty();
    const std::optional<Clip>& clip = loaded.project.clip;
    m_editor.document.settle();
    ++m_documentSerial;
    m_path = origin.path;
    m_stamp = recovering ? origin.stamp : loaded.stamp;
    m_hasProjectFile = recovering ? m_path.endsWith(QStringLiteral(".gouache"), Qt::CaseInsensitive)
                                  : loaded.fromProjectFile && !m_path.isEmpty();
    m_sourcePath = clip                                   ? QString::fromStdString(clip->path)
                   : m_hasProjectFile || isSample(m_path) ? QString()
                                                          : m_path;
    if (!m_path.isEmpty())
        noteRecentFile(m_path);
    m_player.setFootage(loaded.footage);
    m_editor.document.open(loaded.project, !recovering && !loaded.changed);

    if (recovering)
        Q_EMIT recovered(origin.copy);
    if (!loaded.fromProjectFile && !clip)
        Q_EMIT openedAfresh();
    QStringList warnings;
    for (const Error& warning : loaded.warnings)
        warnings << explanation(warning);
    if (!warnings.isEmpty())
        complain(m_editor.window(), warnings.join(u'\n'));
}

void ProjectFiles::whenSafe(const std::function<void()>& proceed)
{
    m_editor.document.settle();
    if (!m_editor.document.modified())
        return proceed();
    ask(m_editor.window(), tr("Save your work as a project?"), tr("Otherwise its masks and looks will be lost."),
        {{tr("Save"), Answer::Role::Accept, [=, this] { save([=, this] { whenSafe(proceed); }); }},
         {tr("Discard"), Answer::Role::Destroy, proceed},
         {tr("Cancel"), Answer::Role::Reject}});
}

void ProjectFiles::whenSafeToQuit(const std::function<void()>& proceed)
{
    if (!m_editor.tasks.writing())
        return whenSafe(proceed);
    const auto wait = [=, this] {
        auto* watcher = new QObject(this);
        const auto check = [=, this] {
            if (m_editor.tasks.writing())
                return;
            disconnect(&m_editor.tasks, nullptr, watcher, nullptr);
            watcher->deleteLater();
            // After a failure, the window stays so that its message can be read.
            if (QGuiApplication::modalWindow() == nullptr)
                whenSafe(proceed);
        };
        connect(&m_editor.tasks, &Tasks::changed, watcher, check);
        check();
    };
    ask(m_editor.window(), tr("A file is still being written."), tr("If you close now, it will not be made."),
        {{tr("Close When Done"), Answer::Role::Accept, wait},
         {tr("Close Now"), Answer::Role::Destroy, [=, this] { whenSafe(proceed); }},
         {tr("Cancel"), Answer::Role::Reject}});
}

void ProjectFiles::save(const std::function<void()>& then)
{
    m_hasProjectFile ? saveTo(m_path, false, then) : saveAs(then);
}

void ProjectFiles::saveAs(const std::function<void()>& then)
{
    askFileToWrite(m_editor.window(), tr("Save Project"), suggestion(QStringLiteral(".gouache")), projectFilter(),
                   [=, this, serial = m_documentSerial](const QString& path) {
                       whenWritable(m_editor.window(), {path}, sources(), [=, this] {
                           if (serial == m_documentSerial)
                               saveTo(path, true, then);
                       });
                   });
}

void ProjectFiles::saveTo(const QString& path, bool mayReplace, const std::function<void()>& then)
{
    // Of two saves at once, the older could land last.
    if (m_saving) {
        m_nextSave = [=, this, serial = m_documentSerial] {
            if (serial == m_documentSerial)
                saveTo(mayReplace ? path : m_path, mayReplace, then);
        };
        return;
    }
    if (const QString stamp = stampOf(path); !mayReplace && !stamp.isEmpty() && stamp != m_stamp) {
        const auto replace = [=, this, serial = m_documentSerial] {
            if (serial == m_documentSerial)
                saveTo(path, true, then);
        };
        return ask(m_editor.window(), tr("%1 has been changed since you opened it.").arg(QFileInfo(path).fileName()),
                   tr("Another window or program has saved it. Replacing it loses those changes."),
                   {{tr("Save As…"), Answer::Role::Accept, [=, this] { saveAs(then); }},
                    {tr("Replace"), Answer::Role::Destroy, replace},
                    {tr("Cancel"), Answer::Role::Reject}});
    }
    const auto ended = [this](const QString& cause) {
        m_saving = false;
        if (!cause.isEmpty())
            complain(m_editor.window(), cause);
        if (const auto next = std::exchange(m_nextSave, {}))
            next();
    };
    Document& document = m_editor.document;
    document.settle();
    const auto saved = [=, this, &document, serial = m_documentSerial,
                        revision = document.history().revision()](const QString& stamp) {
        noteRecentFile(path);
        if (serial == m_documentSerial) {
            m_path = path;
            m_stamp = stamp;
            m_hasProjectFile = true;
            document.markSaved(revision);
        }
        Q_EMIT m_editor.said(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
        ended({});
        if (then)
            then();
    };
    m_saving = true;
    m_editor.tasks.run({.label = tr("Saving"), .writes = true, .abandoned = ended},
                       [=, project = document.project()](const Tasks::Control& control) -> Tasks::Finish {
                           saveProject(path, project, control.stop);
                           return [saved, stamp = stampOf(path)] { saved(stamp); };
                       });
}

QString ProjectFiles::suggestion(const QString& ending) const
{
    const QFileInfo file(m_path);
    const bool hasFolder = !m_path.isEmpty() && !isSample(m_path) && QFileInfo(file.path()).isWritable();
    const QDir folder(hasFolder ? file.path() : lastFolder());
    // The name of a numbered sequence would make a numbered output.
    const QString stem = m_path.isEmpty() ? tr("untitled") : file.completeBaseName();
    return folder.filePath((FramePattern::parse(m_path) ? QString(stem).remove(u'%') : stem) + ending);
}

InputFiles ProjectFiles::sources() const
{
    InputFiles files = m_player.footage() ? m_player.footage()->info().files() : InputFiles();
    files.add(m_sourcePath);
    return files;
}

InputFiles ProjectFiles::inputs() const
{
    InputFiles files = sources();
    files.add(m_path);
    return files;
}

void ProjectFiles::showTitle()
{
    const QString name = m_path.isEmpty() ? m_nameWithoutPath : QFileInfo(m_path).fileName();
    m_editor.window()->setWindowTitle(QString(name).replace(QStringLiteral("[*]"), QStringLiteral("[*][*]")) +
                                      QStringLiteral("[*]"));
    m_editor.window()->setWindowModified(m_editor.document.modified());
}

} // namespace gouache
