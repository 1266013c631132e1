#include "cli/workplace.h"

#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "support/paths.h"
#include "support/pictures.h"

#include <QDir>

namespace gouache::test {
namespace {

QString programFile()
{
    return QString::fromStdString(programPath("gouache-cli"));
}

} // namespace

Workplace::Workplace()
{
    save("photo.png", *busyPhoto(photoSize));
}

QStringList Workplace::files(const QString& folder) const
{
    return QDir(path(folder)).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name);
}

void Workplace::save(const QString& name, const Picture& picture) const
{
    QDir().mkpath(QFileInfo(path(name)).path());
    writePicture(path(name), picture, {.format = pictureFormatFor(name).value()});
}

PhotoPtr Workplace::picture(const QString& name) const
{
    return readPicture(path(name)).photo;
}

Outcome Workplace::run(const QString& arguments) const
{
    QProcess process;
    start(process, arguments);
    return outcomeOf(process);
}

Outcome Workplace::shell(const QString& script, const QString& shell) const
{
    QProcess process;
    start(process, shell, {"-c", script});
    return outcomeOf(process);
}

void Workplace::start(QProcess& process, const QString& arguments) const
{
    start(process, programFile(), QProcess::splitCommand(arguments));
}

void Workplace::start(QProcess& process, const QString& program, const QStringList& arguments) const
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"})
        environment.remove(name);
    environment.insert("XDG_DATA_HOME", m_home.path());
    environment.insert("PATH", QFileInfo(programFile()).path() + QDir::listSeparator() + environment.value("PATH"));
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(m_folder.path());
    process.start(program, arguments);
    process.waitForStarted(-1);
}

Outcome outcomeOf(QProcess& process)
{
    process.waitForFinished(-1);
    const bool ended = process.error() == QProcess::UnknownError && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace gouache::test
