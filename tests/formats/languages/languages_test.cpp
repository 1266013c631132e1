#include "core/error.h"
#include "formats/text/languages.h"
#include "formats/text/translation.h"
#include "jobs/presets.h"

#include <QTest>

using namespace gouache;

class LanguagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void germanAndJapaneseAreBuiltIn()
    {
        QVERIFY(translatedLanguages().contains("de"));
        QVERIFY(translatedLanguages().contains("ja"));
    }

    void errorsAndPresetsFollowTheLanguage_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("error");
        QTest::addColumn<QString>("poster");
        const QString english = "Cannot read a.png: it is a folder.";
        QTest::newRow("German") << "de"
                                << "a.png kann nicht gelesen werden: Es ist ein Ordner."
                                << "Plakat";
        QTest::newRow("Japanese") << "ja-JP"
                                  << "a.png を読み込めません: フォルダーです。"
                                  << "ポスター";
        QTest::newRow("back to English") << "en" << english << "Poster";
        QTest::newRow("one that is missing") << "tlh" << english << "Poster";
    }

    void errorsAndPresetsFollowTheLanguage()
    {
        QFETCH(QString, language);
        useLanguage(language);
        QTEST(explanation(Error(translatable("Files", "Cannot read %1: it is a folder."), {"a.png"})), "error");
        QTEST(lookNamed("poster").name, "poster");
    }
};

QTEST_GUILESS_MAIN(LanguagesTest)
#include "languages_test.moc"
