#include "app/files/recovery.h"

#include "app/files/project_files.h"
#include "app/shell/editor.h"
#include "app/shell/prompts.h"
#include "core/platform.h"
#include "formats/files/file.h"
#include "formats/files/folder.h"
#include "formats/projects/project_file.h"
#include "formats/text/translation.h"

#include <QDateTime>
#include <QDir>
#include <QGuiApplication>
#include <QLocale>
#include <QLockFile>
#include <QSocketNotifier>
#include <QUuid>

#include <algorithm>
#include <atomic>
#include <mutex>

namespace gouache {
namespace {

QDir recoveryFolder()
{
    return applicationDataFolder() + QStringLiteral("/recovery");
}

/// The latest first.
QFileInfoList copiesLeft()
{
    QFileInfoList copies = filesIn(recoveryFolder());
    copies.removeIf([](const QFileInfo& file) { return file.suffix() != u"gouache" || !file.isFile(); });
    std::stable_sort(copies.begin(), copies.end(),
                     [](const QFileInfo& a, const QFileInfo& b) { return a.lastModified() > b.lastModified(); });
    return copies;
}

} // namespace

/// A project file, a note of where the work came from, and the lock on both.
class Recovery::Copy {
public:
    explicit Copy(const QString& name)
        : m_stem(recoveryFolder().filePath(name)), m_lock(m_stem + QStringLiteral(".lock"))
    {
        // A lock is stale only once its process has gone, however old it is.
        m_lock.setStaleLockTime(0);
    }

    /// The last owner may be a write that was still under way.
    ~Copy()
    {
        if (discarded) {
            QFile::remove(path());
            QFile::remove(notePath());
        }
    }

    bool lock() { return m_lock.isLocked() || m_lock.tryLock(0); }
    QString path() const { return m_stem + QStringLiteral(".gouache"); }

    /// The path that the work came from, and that file's stamp, which a note of version 1.0 lacks.
    QStringList origin() const
    {
        QFile note(notePath());
        return (note.open(QFile::ReadOnly) ? QString::fromUtf8(note.readAll()) : QString()).split(QChar::Null)
               << QString();
    }

    /// Of two writes that overtake each other, the one with the higher serial stays.
    void write(int serial, const Project& project, const QStringList& origin, const Stop& stop = {})
    {
        const std::lock_guard writing(m_writing);
        if (serial < m_written)
            return;
        makeFolder(recoveryFolder().path());
        lock();
        writeFile(notePath(), origin.join(QChar::Null).toStdString());
        saveProject(path(), project, stop);
        m_written = serial;
    }

    std::atomic<bool> discarded = false;

private:
    QString notePath() const { return m_stem + QStringLiteral(".origin"); }

    QString m_stem;
    QLockFile m_lock;
    std::mutex m_writing;
    int m_written = 0;
};

Recovery::Recovery(Editor& editor, ProjectFiles& files) : m_editor(editor), m_files(files)
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(std::chrono::seconds(10));
    connect(&m_timer, &QTimer::timeout, this, &Recovery::saveNow);
    connect(&editor.document, &Document::opened, this, &Recovery::discard);
    connect(&editor.document, &Document::changed, this, &Recovery::followDocument);
    connect(&files, &ProjectFiles::recovered, this, [this] { m_copy = std::move(m_offered); });
}

void Recovery::followDocument()
{
    const Document& document = m_editor.document;
    if (!document.modified())
        discard();
    else if (m_copiedRevision != document.history().revision() && !m_timer.isActive())
        m_timer.start();
}

std::shared_ptr<Recovery::Copy> Recovery::ownCopy()
{
    if (!m_copy)
        m_copy = std::make_shared<Copy>(QUuid::createUuid().toString(QUuid::Id128));
    return m_copy;
}

void Recovery::saveAtOnce()
{
    Document& document = m_editor.document;
    document.settle();
    try {
        if (document.modified())
            ownCopy()->write(++m_serial, document.project(), {m_files.path(), m_files.stamp()});
    } catch (const std::exception& failure) {
        qWarning("%s", qUtf8Printable(explanation(failure)));
    }
}

void Recovery::saveWhenEnded()
{
    connect(qGuiApp, &QGuiApplication::commitDataRequest, this, &Recovery::saveAtOnce, Qt::DirectConnection);
    const int descriptor = platform::catchTermination();
    if (descriptor < 0)
        return;
    auto* notifier = new QSocketNotifier(descriptor, QSocketNotifier::Read, this);
    connect(notifier, &QSocketNotifier::activated, this, [this, notifier] {
        notifier->setEnabled(false);
        saveAtOnce();
        Q_EMIT m_editor.closing();
        QCoreApplication::exit(EXIT_FAILURE);
    });
}

void Recovery::saveNow()
{
    const Document& document = m_editor.document;
    if (m_saving || !document.modified())
        return;
    m_saving = true;
    m_copiedRevision = document.history().revision();
    const auto ended = [this](const QString& cause) {
        m_saving = false;
        if (!cause.isEmpty()) {
            m_copiedRevision.reset(); // so that it is tried again
            Q_EMIT m_editor.said(tr("Autosave failed. %1").arg(cause));
        }
        followDocument();
    };
    m_editor.tasks.run(
        {.abandoned = ended},
        [ended, copy = ownCopy(), serial = ++m_serial, project = document.settled(),
         origin = QStringList{m_files.path(), m_files.stamp()}](const Tasks::Control& control) -> Tasks::Finish {
            copy->write(serial, project, origin, control.stop);
            return [ended] { ended({}); };
        });
}

void Recovery::discard()
{
    m_timer.stop();
    m_copiedRevision.reset();
    if (const auto copy = std::exchange(m_copy, {}))
        copy->discarded = true;
}

void Recovery::offer()
{
    m_offered.reset();
    for (const QFileInfo& file : copiesLeft()) {
        auto copy = std::make_shared<Copy>(file.completeBaseName());
        if (!copy->lock())
            continue;
        m_offered = copy;
        const QStringList origin = copy->origin();
        const auto drop = [this] {
            m_offered->discarded = true;
            offer();
        };
        ask(m_editor.window(), tr("Gouache closed with unsaved work. Recover it?"),
            tr("%1, as of %2")
                .arg(origin[0].isEmpty() ? tr("A pasted picture") : QFileInfo(origin[0]).fileName(),
                     QLocale().toString(file.lastModified(), QLocale::ShortFormat)),
            {{tr("Recover"), Answer::Role::Accept,
              [this, origin] { m_files.recover(m_offered->path(), origin[0], origin[1]); }},
             {tr("Discard"), Answer::Role::Destroy, drop},
             {tr("Later"), Answer::Role::Reject, [this] { m_offered.reset(); }}});
        return;
    }
}

} // namespace gouache
