#include "app/files/recent_files.h"

#include "app/shell/prompts.h"

#include <QCoreApplication>
#include <QSettings>

namespace gouache {

QStringList recentFiles()
{
    return QSettings().value("recentFiles").toStringList();
}

void noteRecentFile(const QString& path)
{
    constexpr int kept = 10;
    if (isSample(path))
        return;
    forgetRecentFile(path);
    noteFolderOf(path);
    QSettings().setValue("recentFiles", (QStringList(path) + recentFiles()).mid(0, kept));
}

void forgetRecentFile(const QString& path)
{
    QStringList paths = recentFiles();
    paths.removeAll(path);
    QSettings().setValue("recentFiles", paths);
}

std::vector<Sample> samples()
{
    return {
        {QCoreApplication::translate("Samples", "Flowers"), QStringLiteral(":/samples/flower.jpg")},
        {QCoreApplication::translate("Samples", "Astronaut"), QStringLiteral(":/samples/astronaut.jpg")},
        {QCoreApplication::translate("Samples", "Cat"), QStringLiteral(":/samples/chelsea.jpg")},
        {QCoreApplication::translate("Samples", "Coffee"), QStringLiteral(":/samples/coffee.jpg")},
    };
}

bool isSample(const QString& path)
{
    return path.startsWith(QStringLiteral(":/"));
}

} // namespace gouache
