#include "support/programs.h"

#include <QDir>
#include <QLibrary>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <stdexcept>

namespace gouache::test {
namespace {

struct Ending {
    bool succeeded = false;
    QByteArray output;
    QByteArray errors;
};

/// Wine's way to wait for a program of Linux, or null.
auto wineSpawn()
{
    using Spawn = int (*)(const char* const* arguments, int wait);
    return platform::isWindows() ? reinterpret_cast<Spawn>(QLibrary::resolve("ntdll", "__wine_unix_spawnvp")) : nullptr;
}

/// Wine's pipes do not reach Linux, so files stand in for them. Its drive Z is the root, and holds the tests' files.
Ending runBesideWine(const QString& program, const QStringList& arguments, const QByteArray& input,
                     const QString& folder)
{
    const QTemporaryDir streams;
    if (QFile file(streams.filePath("in")); file.open(QFile::WriteOnly))
        file.write(input);
    const QStringList call{"/bin/sh",
                           "-c",
                           R"(cd "$1" && shift && "$@" <"$0/in" >"$0/out" 2>"$0/errors")",
                           streams.path(),
                           QDir(folder).absolutePath(),
                           program};
    QByteArrayList words;
    for (QString word : call + arguments)
        words << word.remove(QRegularExpression(R"(\b[Zz]:(?=/))")).toUtf8();
    std::vector<const char*> pointers(words.size() + 1);
    std::ranges::transform(words, pointers.begin(), &QByteArray::constData);
    const bool succeeded = wineSpawn()(pointers.data(), 1) == 0;
    const auto contents = [&](const char* name) {
        QFile file(streams.filePath(name));
        return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
    };
    return {succeeded, contents("out"), contents("errors")};
}

Ending runProcess(const QString& program, const QStringList& arguments, const QByteArray& input, const QString& folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
#if defined(Q_OS_UNIX)
    // Any modifier makes Qt use a plain fork(), which is all that qemu knows.
    process.setChildProcessModifier([] {});
#endif
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
        return {.errors = process.errorString().toUtf8()};
    return {process.exitCode() == 0, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

QByteArray outputOf(const QString& program, const QStringList& arguments, const QByteArray& input,
                    const QString& folder)
{
    const Ending ending = (wineSpawn() != nullptr ? runBesideWine : runProcess)(program, arguments, input, folder);
    if (!ending.succeeded)
        throw std::runtime_error(program.toStdString() + " failed: " + ending.errors.toStdString());
    return ending.output;
}

bool isInstalled(const QString& program)
{
    return wineSpawn() != nullptr ? QFile::exists("Z:/usr/bin/" + program)
                                  : !QStandardPaths::findExecutable(program).isEmpty();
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
