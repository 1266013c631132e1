#include "support/programs.h"

#include <QDir>
#include <QLibrary>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <stdexcept>

#if defined(Q_OS_UNIX)
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

namespace gouache::test {
namespace {

/// Runs a program of Linux to its end. QProcess can start one neither from Wine nor from qemu.
bool succeeds(char* const* words)
{
#if defined(Q_OS_UNIX)
    pid_t child = 0;
    int status = 0;
    return posix_spawn(&child, words[0], nullptr, nullptr, words, environ) == 0 &&
           waitpid(child, &status, 0) == child && status == 0;
#else
    const auto spawn = reinterpret_cast<int (*)(char* const*, int)>(QLibrary::resolve("ntdll", "__wine_unix_spawnvp"));
    return spawn != nullptr && spawn(words, 1) == 0;
#endif
}

QByteArray contentsOf(const QString& path)
{
    QFile file(path);
    return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

QByteArray outputOf(const QString& program, const QStringList& arguments, const QByteArray& input,
                    const QString& folder)
{
    const QTemporaryDir streams;
    if (QFile file(streams.filePath("in")); file.open(QFile::WriteOnly))
        file.write(input);
    const QString script = R"(cd "$1" && shift && "$@" <"$0/in" >"$0/out" 2>"$0/errors")";
    const QStringList call{"/bin/sh", "-c", script, streams.path(), QDir(folder).absolutePath(), program};
    // Wine's drive Z is the root, and holds the tests' files.
    static const QRegularExpression drive(R"(\b[Zz]:(?=/))");
    QByteArrayList words;
    for (QString word : call + arguments)
        words << word.remove(drive).toUtf8();
    std::vector<char*> pointers;
    for (QByteArray& word : words)
        pointers.push_back(word.data());
    pointers.push_back(nullptr);
    if (!succeeds(pointers.data()))
        throw std::runtime_error(program.toStdString() +
                                 " failed: " + contentsOf(streams.filePath("errors")).toStdString());
    return contentsOf(streams.filePath("out"));
}

bool isInstalled(const QString& program)
{
    return !outputOf("sh", {"-c", R"(command -v "$0" || true)", program}).isEmpty();
}

bool makeLink(const QString& target, const QString& link)
{
    if (platform::isWindows())
        return false;
    if (!QFile::link(target, link))
        throw std::runtime_error("Cannot make the link " + link.toStdString());
    return true;
}

} // namespace gouache::test
