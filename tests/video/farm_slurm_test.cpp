// gouache-farm against the stand-in for Slurm in mock-slurm/.
#include "formats/files/file.h"
#include "support/paths.h"
#include "video/clips.h"

#include <QProcess>
#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

/// A call that renders a clip of five frames, with a gouache-cli that notes the threads it is given.
class Farm : public QProcess {
public:
    Farm(const Clips& clips, const QString& options, const QStringList& settings = {})
    {
        if (const QString cli = clips.path("cli"); !QFile::exists(cli)) {
            clips.sequence("in", 5, [](int n) { return texture({32, 24}, n); });
            writeFile(cli, "#!/bin/sh\n"
                           "echo \"$*\" | grep -o -e '--threads [0-9]*' >>threads\n"
                           "exec \"$REAL_CLI\" \"$@\"\n");
            QFile::setPermissions(cli, QFile::ReadOwner | QFile::ExeOwner);
        }
        setWorkingDirectory(clips.path(""));
        setProcessChannelMode(MergedChannels);
        const QStringList environment{"GOUACHE_CLI=" + clips.path("cli"),
                                      "REAL_CLI=" + QString::fromStdString(programPath("gouache-cli")),
                                      "PATH=" + QString::fromStdString(sourcePath("tests/video/mock-slurm")) + ':' +
                                          qEnvironmentVariable("PATH")};
        start("env", QStringList("--default-signal") + environment + settings +
                         QStringList(QString::fromStdString(sourcePath("packaging/gouache-farm"))) +
                         QString("in%04d.png -o 100%j.mkv --method none --slurm " + options).split(' '));
    }

    /// What it said, once it has ended.
    QString said()
    {
        waitForFinished(-1);
        return readAll();
    }
};

} // namespace

class FarmSlurmTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void whatSlurmSaysOfAFailedJobIsShown()
    {
        const Clips clips;
        Farm farm(clips, "--jobs 2", {"MOCK_JOBS=time-out"});
        const QString said = farm.said();
        QVERIFY2(said.contains("TIME LIMIT") && said.contains("2 of 2"), qPrintable(said));
        QCOMPARE(farm.exitCode(), 1);
    }

    void noArrayExceedsTheLimit()
    {
        for (const auto& [limit, arrays] :
             {std::pair("1001", "1-5\n\n"), {"3", "1-2\n1-2\n1\n\n"}, {"0", "\n\n\n\n\n\n"}}) {
            const Clips clips;
            QCOMPARE(Farm(clips, "--jobs 5", {QString("MOCK_MAX_ARRAY_SIZE=") + limit}).said(), "");
            QCOMPARE(readFile(clips.path("submissions")), arrays);
            QCOMPARE(framesOf(clips.path("100%j.mkv")).size(), 5U);
        }
    }

    void aJobUsesTheCpusThatItIsGranted()
    {
        for (const auto& [options, threads] : {std::pair("--jobs 1", "1"),
                                               {"--jobs 1 --pass --exclusive", "3"},
                                               {"--jobs 1 --pass --cpus-per-task=2", "2"},
                                               {"--jobs 1 --pass --exclusive --threads 2", "2"}}) {
            const Clips clips;
            QCOMPARE(Farm(clips, options, {"SLURM_CPUS_PER_TASK=7"}).said(), "");
            QCOMPARE(readFile(clips.path("threads")), QString("--threads %1\n").arg(threads).repeated(2).toStdString());
        }
    }

    void aClosedTerminalCancelsTheArray()
    {
        const Clips clips;
        Farm farm(clips, "--jobs 2", {"MOCK_JOBS=wait"});
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(clips.path("queued")), 60'000);
        QVERIFY(Farm(clips, "--jobs 2").said().contains("Another gouache-farm"));
        outputOf("bash", {"-c", "kill -HUP " + QString::number(farm.processId())});
        farm.said();
        QVERIFY(QFile::exists(clips.path("cancelled-42")));
        QCOMPARE(readFile(clips.path("submissions")), "1-2\n");
    }

    void theNextCallCancelsWhatAKilledOneLeft()
    {
        const Clips clips;
        Farm killed(clips, "--jobs 2", {"MOCK_JOBS=wait"});
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(clips.path("queued")), 60'000);
        killed.kill();
        killed.said();
        Farm next(clips, "--jobs 2");
        QVERIFY(next.said().contains("Cancelling Slurm job 42"));
        QCOMPARE(next.exitCode(), 0);
        QVERIFY(QFile::exists(clips.path("cancelled-42")));
    }
};

QTEST_GUILESS_MAIN(FarmSlurmTest)
#include "farm_slurm_test.moc"
