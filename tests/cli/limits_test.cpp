#include "cli/workplace.h"
#include "formats/files/file.h"
#include "formats/pictures/raster.h"
#include "formats/text/translation.h"

#include <QTest>
#include <opencv2/core.hpp>

#include <system_error>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr const char* noMemory = "There is not enough memory; try a smaller size.";

Outcome runWithin(const Workplace& here, int megabytes, const QString& arguments)
{
    return here.shell(QString("ulimit -v %1; exec gouache-cli %2").arg(megabytes * 1024).arg(arguments));
}

} // namespace

/// What the system does not grant ends in one clear line, and costs no file.
class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSavePastTheFileSizeLimitLeavesTheOlderFile_data()
    {
        QTest::addColumn<QString>("output");
        for (const char* output : {"out.gouache", "out.png", "out.tif", "out.ora"})
            QTest::newRow(output) << output;
    }

    void aSavePastTheFileSizeLimitLeavesTheOlderFile()
    {
        QFETCH(QString, output);
        const Workplace here;
        writeFile(here.path(output), "older");
        const Outcome outcome =
            here.shell("ulimit -f 4; exec gouache-cli render photo.png --method none --force -o " + output);
        QCOMPARE(outcome.errors, "Cannot write " + output + ": File too large.\n");
        QCOMPARE(outcome.status, 1);
        QCOMPARE(readFile(here.path(output)), "older");
        QCOMPARE(here.files(), QStringList({output, "photo.png"}));
    }

    void everyShortageHasASentence()
    {
        QCOMPARE(explanation(std::bad_alloc()), noMemory);
        QCOMPARE(explanation(cv::Exception(cv::Error::StsNoMem, "Failed to allocate", "f", "alloc.cpp", 73)), noMemory);
        const QString noThread = explanation(std::system_error(EAGAIN, std::generic_category()));
        QVERIFY(noThread.endsWith("try fewer threads."));
        QCOMPARE(explanation(std::runtime_error("pthread_create has failed")), noThread);
        QVERIFY(!explanation(cv::Exception(cv::Error::StsAssert, "a > b", "f", "mat.cpp", 1)).contains("mat.cpp"));
    }

    void aLibraryThatFoundNoMemoryDoesNotBlameTheFile()
    {
        const pictures::Source source{"", "a.heic"};
        errno = ENOMEM;
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, source.damaged());
        QVERIFY_THROWS_EXCEPTION(Error, source.damaged());
    }

    void littleMemoryMeansFewerThreadsOrOneLine()
    {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
        QSKIP("A sanitizer reserves terabytes of address space.");
#endif
        const Workplace here;
        int least = 64;
        while (least < 4096 && runWithin(here, least, "--version").status != 0)
            least += 32;

        VERIFY_QUIET(here.run("render photo.png -o free.png --size 600 --threads 1"));
        for (const int spare : {64, 200}) {
            VERIFY_QUIET(runWithin(here, least + spare, "render photo.png -o few.png --size 600 --threads 64 --force"));
            QVERIFY(here.areAlike("free.png", "few.png"));

            const Outcome outcome =
                runWithin(here, least + spare, "render photo.png -o huge.png --size 20000 --threads 64");
            QCOMPARE(outcome.errors.trimmed(), noMemory);
            QCOMPARE(outcome.status, 1);
            QVERIFY(!here.files().contains("huge.png"));
        }
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"
