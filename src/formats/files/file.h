#pragma once

#include <QSaveFile>
#include <QString>

#include <string>
#include <string_view>

namespace gouache {

/// The whole file, or no more than its first `limit` bytes.
std::string readFile(const QString& path, size_t limit = std::string::npos);

/// Writes as AtomicFile does.
void writeFile(const QString& path, std::string_view bytes);

/// Whether Windows takes this for the name of an ordinary file.
bool windowsAllows(const QString& fileName);

/// Makes the folder and its parents, or throws.
void makeFolder(const QString& path);

/// A device to write and seek in, which takes the place of the file at `path` only once it is whole and on the disk.
/// Until then it has no name where the system allows, so even a kill leaves nothing behind.
class AtomicFile : public QSaveFile {
public:
    /// Opens it, or throws.
    explicit AtomicFile(const QString& path);

    /// Like write(), but throws where that fails.
    void put(std::string_view bytes);
    /// Throws if any write has failed: for when a library that was given this device reports an error.
    void throwIfFailed() const;
    /// Throws, and leaves the older file, if anything has failed. Destruction without it drops what was written.
    void commit();

protected:
    qint64 writeData(const char* data, qint64 size) override;

private:
    [[noreturn]] void fail(const QString& cause) const;

    QString m_failure;
};

} // namespace gouache
