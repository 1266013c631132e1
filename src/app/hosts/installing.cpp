#include "app/hosts/installing.h"

#include "core/error.h"
#include "core/platform.h"
#include "formats/files/file.h"

#include <QCoreApplication>
#include <QDir>
#include <QStandardPaths>

#include <filesystem>

namespace gouache {
namespace {

struct Installing {
    Q_DECLARE_TR_FUNCTIONS(Installing)
};

/// On Windows the hosts keep some files with the roaming profile and some not, and Qt's generic places are all local.
QDir userFolder(QStandardPaths::StandardLocation kind, const char* variableOnWindows)
{
    if (platform::isWindows() && !qEnvironmentVariableIsEmpty(variableOnWindows))
        return qEnvironmentVariable(variableOnWindows);
    return QStandardPaths::writableLocation(kind);
}

/// One for each version of GIMP 3. QDir would stop at a name that is not UTF-8.
QList<QDir> gimpSettingsIn(const QDir& config)
{
    QList<QDir> folders;
    std::error_code unknown;
    for (const auto& entry : std::filesystem::directory_iterator(config.filesystemPath(), unknown))
        if (entry.path().filename().u8string().starts_with(u8"3.") && entry.is_directory(unknown))
            folders << QDir(entry.path());
    return folders;
}

void installScript(const QString& source, const QDir& folder)
{
    makeFolder(folder.path());
    writeFile(folder.filePath("gouache_editor.py"), readFile(":/plugins/gouache_editor.py"));
    writeFile(folder.filePath("gouache_editor.txt"), QCoreApplication::applicationFilePath().toStdString());
    QFile script(folder.filePath("gouache.py"));
    writeFile(script.fileName(), readFile(source));
    script.setPermissions(script.permissions() | QFile::ExeOwner);
}

} // namespace

QString installKritaPlugin()
{
    // Line by line, as QSettings would respell the rest of Krita's file.
    const QDir config = userFolder(QStandardPaths::GenericConfigLocation, "LOCALAPPDATA");
    const QString path = config.filePath("kritarc");
    QByteArray settings = QByteArray::fromStdString(QFile::exists(path) ? readFile(path) : "");
    const QByteArray lineEnd = settings.contains("\r\n") ? "\r\n" : "\n";
    QByteArrayList lines = settings.replace("\r\n", "\n").split('\n');

    QDir resources = userFolder(QStandardPaths::GenericDataLocation, "APPDATA").filePath("krita");
    const QByteArray moved = "ResourceDirectory=";
    for (const QByteArray& line : lines)
        if (const QString folder = line.mid(moved.size()); line.startsWith(moved) && QDir::isAbsolutePath(folder))
            resources = folder;
    installScript(":/plugins/for_krita.py", resources.filePath("pykrita"));
    writeFile(resources.filePath("pykrita/gouache.desktop"), readFile(":/plugins/for_krita.desktop"));

    lines.removeIf([](const QByteArray& line) { return line.startsWith("enable_gouache="); });
    if (!lines.contains("[python]"))
        lines += {"[python]", ""};
    lines.insert(lines.indexOf("[python]") + 1, "enable_gouache=true");
    makeFolder(config.path());
    writeFile(path, lines.join(lineEnd).toStdString());
    return Installing::tr("Restart Krita, and choose Tools > Scripts > Paint with Gouache.");
}

QString installGimpPlugin()
{
    // GIMP takes over its older settings only if it makes this folder itself.
    const QDir config = userFolder(QStandardPaths::GenericConfigLocation, "APPDATA").filePath("GIMP");
    const QList<QDir> versions = gimpSettingsIn(config);
    if (versions.isEmpty())
        throw Error(translatable("Installing", "GIMP 3 has no settings in %1 yet. Start it once, and try again."),
                    {QDir::toNativeSeparators(config.path()).toStdString()});
    for (const QDir& version : versions)
        installScript(":/plugins/for_gimp.py", version.filePath("plug-ins/gouache"));
    return Installing::tr("Restart GIMP, and choose Filters > Artistic > Paint with Gouache.");
}

} // namespace gouache
