#include "formats/files/file.h"

#include "core/error.h"
#include "core/platform.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace gouache {
namespace {

[[noreturn]] void failToRead(const QFile& file)
{
    const std::string name = file.fileName().toStdString();
    if (QFileInfo(file).isDir())
        throw Error(translatable("Files", "Cannot read %1: it is a folder."), {name});
    if (!file.exists() && file.fileName().contains(QChar::ReplacementCharacter))
        throw Error(translatable("Files", "Cannot read %1: its name is not UTF-8; rename it."), {name});
    if (!file.exists())
        throw Error(translatable("Files", "Cannot read %1: there is no such file."), {name});
    throw Error(translatable("Files", "Cannot read %1: %2."), {name, file.errorString().toStdString()});
}

void checkTarget(const QString& path)
{
    const QFileInfo target(path);
    const std::string name = path.toStdString();
    if (target.isDir())
        throw Error(translatable("Files", "Cannot write %1: it is a folder."), {name});
    // Renaming would put a plain file in the place of a device or a pipe.
    if (target.exists() && !target.isFile())
        throw Error(translatable("Files", "Cannot write %1: it is not an ordinary file."), {name});
    if (target.exists() && !target.isWritable())
        throw Error(translatable("Files", "Cannot write %1: the file is read-only."), {name});
    if (!target.dir().exists())
        throw Error(translatable("Files", "Cannot write %1: its folder does not exist."), {name});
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

void makeFolder(const QString& path)
{
    std::error_code failure;
    std::filesystem::create_directories(QDir(path).filesystemPath(), failure);
    if (failure)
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
    throw Error(translatable("Files", "Cannot write %1: %2."), {fileName().toStdString(), cause.toStdString()});
}

} // namespace gouache
