#include "cli/workplace.h"
#include "formats/files/file.h"
#include "support/pictures.h"
#include "support/programs.h"

#include <QElapsedTimer>
#include <QTest>

#include <csignal>

using namespace gouache;
using namespace gouache::test;

class InterruptionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// A background job ignores SIGINT, and would hand that on.
    void initTestCase() { std::signal(SIGINT, SIG_DFL); }

    void aKillLeavesTheOlderFileOrTheWholeNewOne_data()
    {
        QTest::addColumn<QString>("output");
        for (const char* output : {"out.gouache", "out.tif", "out.ora"})
            QTest::newRow(output) << output;
    }

    void aKillLeavesTheOlderFileOrTheWholeNewOne()
    {
        QFETCH(QString, output);
        const Workplace here;
        here.save("large.tif", *busyPhoto({600, 400}));
        const QString arguments = "render large.tif --salience large.tif --method none --force -o " + output;
        QElapsedTimer clock;
        clock.start();
        VERIFY_QUIET(here.run(arguments));
        const qint64 duration = clock.elapsed();
        const std::string whole = readFile(here.path(output));

        // The kills are spread over the later part of a run, where it writes. No outcome depends on where they land.
        constexpr int rounds = 10;
        for (int round = 0; round < rounds; ++round) {
            writeFile(here.path(output), "older");
            QProcess process;
            here.start(process, arguments);
            process.waitForFinished(int(duration * (rounds + round) / rounds / 2));
            process.kill();
            outcomeOf(process);
            const std::string left = readFile(here.path(output));
            QVERIFY(left == "older" || left == whole);
        }
    }

    void aSignalStopsTheWorkAndLeavesNothing_data()
    {
        QTest::addColumn<QString>("signal");
        QTest::newRow("interrupt") << "INT";
        QTest::newRow("terminate") << "TERM";
    }

    void aSignalStopsTheWorkAndLeavesNothing()
    {
        SKIP_ON_WINDOWS("It has no kill.");
        QFETCH(QString, signal);
        const Workplace here;
        here.save("large.png", *busyPhoto({500, 400}));
        writeFile(here.path("broken.png"), "no picture");
        QProcess process;
        process.setReadChannel(QProcess::StandardError);
        // The complaint about the first input tells that the second, which takes minutes, has begun.
        here.start(process, "render broken.png large.png -o out/" +
                                QString(" --method flow --set iterations=1000").repeated(16));
        QVERIFY(process.waitForReadyRead(-1));
        here.shell("kill -" + signal + ' ' + QString::number(process.processId()));
        QCOMPARE(outcomeOf(process).status, -1);
        QCOMPARE(here.files("out"), QStringList());
    }
};

QTEST_GUILESS_MAIN(InterruptionTest)
#include "interruption_test.moc"
