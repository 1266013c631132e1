#include "formats/files/folder.h"

#include "core/platform.h"

#include <QCoreApplication>
#include <QStandardPaths>

namespace gouache {
namespace {

/// Each byte beyond ASCII is given as the replacement character and its number, which keeps the names apart.
QString spelledOut(const QByteArray& name)
{
    QString shown;
    for (const uchar byte : name)
        shown += byte < 0x80 ? QString(QChar(byte))
                             : QChar(QChar::ReplacementCharacter) + QString::number(byte, 16).toUpper();
    return shown;
}

} // namespace

QFileInfoList filesIn(const QDir& folder, Hidden hidden)
{
    // There every name is Unicode, an attribute hides a file too, and only Qt reaches past 260 characters.
    if (platform::isWindows())
        return hidden == Hidden::Listed ? folder.entryInfoList(QDir::Files | QDir::Hidden, QDir::Name)
                                        : folder.entryInfoList({"[!.]*"}, QDir::Files, QDir::Name);
    QStringList names, misnamed;
    std::error_code unknown;
    for (const auto& entry : std::filesystem::directory_iterator(folder.filesystemPath(), unknown)) {
        const std::u8string name = entry.path().filename().u8string();
        const QByteArray bytes(reinterpret_cast<const char*>(name.data()), qsizetype(name.size()));
        if ((hidden == Hidden::LeftOut && bytes.startsWith('.')) || entry.is_directory(unknown))
            continue;
        if (bytes.isValidUtf8())
            names << QString::fromUtf8(bytes);
        else
            misnamed << spelledOut(bytes);
    }
    names.sort();
    misnamed.sort();
    QFileInfoList files;
    for (const QString& name : names + misnamed)
        files << QFileInfo(folder, name);
    return files;
}

QString userDataFolder()
{
    const QString named = qEnvironmentVariable("XDG_DATA_HOME");
    return QDir::isAbsolutePath(named) ? QDir::cleanPath(named)
                                       : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
}

QString applicationDataFolder()
{
    return QDir::cleanPath(userDataFolder() + '/' + QCoreApplication::organizationName() + '/' +
                           QCoreApplication::applicationName());
}

} // namespace gouache
