#include "formats/text/languages.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace gouache {
namespace {

QString chosenLanguage(const QString& language)
{
    // The first of the system's languages that there is, which may well be English.
    const QStringList available = translatedLanguages() << QStringLiteral("en");
    for (const QString& name : language.isEmpty() ? QLocale::system().uiLanguages() : QStringList(language))
        if (available.contains(name.section(u'-', 0, 0)))
            return name.section(u'-', 0, 0);
    return available.back();
}

} // namespace

QStringList translatedLanguages()
{
    QStringList languages;
    for (const QFileInfo& file : QDir(QStringLiteral(":/translations")).entryInfoList())
        languages << file.baseName().section(u'_', 1);
    return languages;
}

void useLanguage(const QString& language)
{
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>());
    const QString chosen = chosenLanguage(language);
    for (const QString& stem : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + QStringLiteral("/qtbase_"),
                                QStringLiteral(":/translations/gouache_")}) {
        auto* translator = new QTranslator(application);
        if (translator->load(stem + chosen))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace gouache
