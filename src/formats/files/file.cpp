#include "formats/files/file.h"

#include "core/error.h"
#include "core/platform.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QThread>

namespace gouache {
namespace {

/// Windows ends its own with a full stop.
std::string clauseOf(const QString& cause)
{
    return cause.chopped(cause.endsWith('.') ? 1 : 0).toStdString();
}

[[noreturn]] void failToRead(const QFile& file)
{
    const std::string name = file.fileName().toStdString();
    if (QFileInfo(file).isDir())
        throw Error(translatable("Files", "Cannot read %1: it is a folder."), {name});
    if (!file.exists() && file.fileName().contains(QChar::ReplacementCharacter))
        throw Error(translatable("Files", "Cannot read %1: its name is not UTF-8; rename it."), {name});
    if (!file.exists())
        throw Error(translatable("Files", "Cannot read %1: there is no such file."), {name});
    throw Error(translatable("Files", "Cannot read %1: %2."), {name, clauseOf(file.errorString())});
}

/// Windows replaces no file that is open. Virus scanners and thumbnailers soon let go, so they are waited for.
void checkIsFree(const QString& path)
{
    using namespace std::chrono_literals;
    for (const QDeadlineTimer patience(1s); platform::isHeldOpen(QFileInfo(path).filesystemFilePath());
         QThread::msleep(20))
        if (patience.hasExpired())
            throw Error(translatable("Files", "Cannot write %1: another program has it open; close it there."),
                        {path.toStdString()});
}

void checkTarget(const QString& path)
{
    const QFileInfo target(path);
    const std::string name = path.toStdString();
    if (platform::isWindows() && !windowsAllows(target.fileName()))
        throw Error(translatable("Files", "Cannot write %1: Windows does not allow that name."), {name});
    if (target.isDir())
        throw Error(translatable("Files", "Cannot write %1: it is a folder."), {name});
    // Renaming would put a plain file in the place of a device or a pipe.
    if (target.exists() && !target.isFile())
        throw Error(translatable("Files", "Cannot write %1: it is not an ordinary file."), {name});
    if (target.exists() && !target.isWritable())
        throw Error(translatable("Files", "Cannot write %1: the file is read-only."), {name});
    if (!target.dir().exists())
        throw Error(translatable("Files", "Cannot write %1: its folder does not exist."), {name});
    checkIsFree(path);
}

} // namespace

std::string readFile(const QString& path, size_t limit)
{
    QFile file(path);
    if (path.isEmpty() || !file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        failToRead(file);

    // A pipe has no size, and a file may grow: only a read of nothing is the end.
    std::string bytes;
    size_t wanted = std::min(limit, size_t(file.size()) + 1);
    bytes.reserve(wanted);
    platform::preferLargePages(bytes.data(), wanted);
    for (size_t done = 0;; wanted = std::min(limit, std::max(wanted, done == wanted ? 2 * done : 0))) {
        bytes.resize(wanted);
        const qint64 count = done < wanted ? file.read(&bytes[done], qint64(wanted - done)) : 0;
        if (count < 0)
            failToRead(file);
        done += size_t(count);
        if (count == 0) {
            bytes.resize(done);
            return bytes;
        }
    }
}

void writeFile(const QString& path, std::string_view bytes)
{
    AtomicFile file(path);
    file.put(bytes);
    file.commit();
}

bool windowsAllows(const QString& fileName)
{
    // A colon would hide the picture in another file, and a last dot or space is dropped.
    static const QRegularExpression forbidden(R"([<>:"|?*\x00-\x1f]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$))",
                                              QRegularExpression::CaseInsensitiveOption);
    return !fileName.contains(forbidden);
}

void makeFolder(const QString& path)
{
    std::error_code failure;
    std::filesystem::create_directories(QDir(path).filesystemPath(), failure);
    // Only Qt reaches past Windows' 260 characters, but it names no cause.
    if (failure && !QDir().mkpath(path))
        throw Error(translatable("Batch", "Cannot make the folder %1: %2."), {path.toStdString(), failure.message()});
}

AtomicFile::AtomicFile(const QString& path) : QSaveFile(path)
{
    checkTarget(path);
    // Unbuffered, since QSaveFile commits even when its last flush has met a full disk.
    if (open(WriteOnly | Unbuffered))
        return;
    if (!QFileInfo(QFileInfo(path).absolutePath()).isWritable())
        throw Error(translatable("Files", "Cannot write %1: its folder is read-only."), {path.toStdString()});
    fail(errorString());
}

void AtomicFile::put(std::string_view bytes)
{
    if (!bytes.empty())
        write(bytes.data(), qint64(bytes.size()));
    throwIfFailed();
}

void AtomicFile::throwIfFailed() const
{
    if (!m_failure.isEmpty())
        fail(m_failure);
}

void AtomicFile::commit()
{
    throwIfFailed();
    // Network drives report a full disk only now, and QSaveFile would ignore it.
    if (const std::error_code failure = platform::syncFile(handle()))
        fail(QString::fromLocal8Bit(failure.message().c_str()));
    checkIsFree(fileName());
    if (!QSaveFile::commit())
        fail(errorString());
    platform::syncFolder(QFile::encodeName(QFileInfo(QFileInfo(fileName()).canonicalFilePath()).path()).constData());
}

qint64 AtomicFile::writeData(const char* data, qint64 size)
{
    // A write that fills the disk is merely short; the next one tells why.
    qint64 done = 0;
    while (done < size && m_failure.isEmpty()) {
        const qint64 count = QSaveFile::writeData(data + done, size - done);
        if (count <= 0)
            m_failure = errorString();
        done += count;
    }
    return m_failure.isEmpty() ? size : -1;
}

void AtomicFile::fail(const QString& cause) const
{
    throw Error(translatable("Files", "Cannot write %1: %2."), {fileName().toStdString(), clauseOf(cause)});
}

} // namespace gouache
