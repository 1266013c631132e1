#include "formats/files/file.h"
#include "formats/pictures/write.h"
#include "support/paths.h"
#include "video/clips.h"

#include <QProcess>
#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

const QString cli = QString::fromStdString(programPath("gouache-cli"));
const QStringList look{"--method", "flow", "--set", "iterations=5"};
const QString awkward = "-é {} {1} %a 'q\" $(touch x) `y`; *\\\n";

struct Outcome {
    int status;
    QString said;
};

/// Runs the script in the folder: under Slurm where `with-slurm` has started one, and otherwise under GNU parallel.
Outcome farm(const Clips& clips, QStringList arguments, const QString& program = cli)
{
    if (qEnvironmentVariableIsSet("GOUACHE_TEST_SLURM"))
        arguments << "--slurm";
    const QTemporaryDir home;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("GOUACHE_CLI", program);
    environment.insert("HOME", home.path());
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(clips.path(""));
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(QString::fromStdString(sourcePath("packaging/gouache-farm")), arguments);
    process.waitForFinished(-1);
    return {process.exitCode(), process.readAll()};
}

QString clipWithSound(const Clips& clips)
{
    return clips.made("in.mp4", "-f lavfi -i testsrc2=s=64x48:r=25:d=0.4 -f lavfi -i sine=d=0.4");
}

} // namespace

class FarmTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aFarmedClipEqualsADirectRenderUnderAnyName()
    {
        const Clips clips;
        const QString input = clips.path(awkward + ".mp4");
        QVERIFY(QFile::rename(clipWithSound(clips), input));
        const QStringList options = look + QStringList{"--frames=1-8", "--quality", "60", "--fast"};
        outputOf(cli, QStringList{"render", input, "-o", clips.path("direct.mp4")} + options);

        const QString output = awkward + "out.mp4";
        const Outcome outcome = farm(clips, QStringList{input, "-o", output, "--jobs", "3"} + options);
        QCOMPARE(outcome.said, "");
        QVERIFY(readFile(clips.path(output)) == readFile(clips.path("direct.mp4")));
        QCOMPARE(clips.files().size(), 3);
        QVERIFY(farm(clips, {input, "-o", output}).said.contains("exists already"));
    }

    void afterAFailureOnlyThatJobRunsAgain()
    {
        const Clips clips;
        clipWithSound(clips);
        const QString flaky = clips.path("flaky");
        writeFile(flaky, "#!/bin/sh\n"
                         "[ \"$1\" != render ] || echo \"$6\" >>calls\n"
                         "if [ \"$6\" = 3-5 ] && mkdir failed 2>/dev/null; then echo 'No power.'; exit 1; fi\n"
                         "exec \"$REAL_CLI\" \"$@\"\n");
        QVERIFY(QFile::setPermissions(flaky, QFile::ReadOwner | QFile::ExeOwner));
        qputenv("REAL_CLI", cli.toUtf8());

        const QStringList command = QStringList{"in.mp4", "-o", "out.mkv", "--jobs", "3"} + look;
        const Outcome failed = farm(clips, command, flaky);
        QCOMPARE(failed.status, 1);
        QVERIFY2(failed.said.contains("No power.") && failed.said.contains("1 of 3"), qPrintable(failed.said));
        QVERIFY(!QFile::exists(clips.path("out.mkv")));
        QVERIFY(farm(clips, command + QStringList("--steady"), flaky).said.contains("other options"));

        QVERIFY(QFile::remove(clips.path("calls")));
        QCOMPARE(farm(clips, command, flaky).said, "");
        QCOMPARE(readFile(clips.path("calls")), "3-5\n");
        QCOMPARE(framesOf(clips.path("out.mkv")).size(), 10U);
        QCOMPARE(probe(clips.path("out.mkv"), "a", "stream=codec_name"), QStringList("aac"));
    }

    void framesAreNeverJoinedWithThoseOfChangedFiles_data()
    {
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("changed");
        QTest::newRow("sequence") << "in%04d.png"
                                  << "in0001.png";
        QTest::newRow("project") << "in.gouache"
                                 << "in0001.png";
        QTest::newRow("parameter") << "in.gouache"
                                   << "texture.png";
        QTest::newRow("saved look") << "in.gouache"
                                    << "gouache/presets/mine.json";
    }

    void framesAreNeverJoinedWithThoseOfChangedFiles()
    {
        QFETCH(QString, input);
        QFETCH(QString, changed);
        const Clips clips;
        const QString pattern = clips.sequence("in", 2, [](int n) { return texture({32, 24}, n); });
        outputOf(cli, {"render", pattern, "-o", clips.path("in.gouache")});
        QVERIFY(QDir(clips.path("")).mkpath("gouache/presets"));
        writeFile(clips.path("gouache/presets/mine.json"), "older");
        writeFile(clips.path("texture.png"), "older");
        qputenv("XDG_DATA_HOME", clips.path("").toUtf8());
        const auto restore = qScopeGuard([] { qunsetenv("XDG_DATA_HOME"); });

        // The look cannot be read, so the job fails and its work folder stays.
        const QStringList command =
            QStringList(input) + QString("-o out.mkv --jobs 1 --look mine --set texture_image=texture.png").split(' ');
        QVERIFY(farm(clips, command).said.contains("did not finish"));
        writeFile(clips.path("out.mkv.farm/frames/00000000.png"), "a frame");
        QVERIFY(farm(clips, command).said.contains("did not finish"));
        writePicture(clips.path(changed), {.color = texture({32, 24}, 7)}, {PictureFormat::Png});
        QVERIFY(farm(clips, command).said.contains("another input"));
    }

    void aFolderIsSharedOutAndOneBadFileStopsNoOther()
    {
        const Clips clips;
        QVERIFY(QDir(clips.path("")).mkdir("in"));
        for (const QString& name : QStringList{"a.png", "a.jpg", awkward + ".png"})
            writePicture(clips.path("in/" + name), {.color = texture({32, 24}, 1)}, {*pictureFormatFor(name)});
        writeFile(clips.path("in/bad.png"), "no picture");

        const QStringList command = QStringList{"in", "-o", "out/", "--jobs", "2"} + look;
        const Outcome failed = farm(clips, command);
        QVERIFY2(failed.status == 1 && failed.said.contains("bad.png"), qPrintable(failed.said));
        QCOMPARE(QDir(clips.path("out")).entryList(QDir::Files),
                 QStringList({awkward + ".png", "a-jpg.png", "a-png.png"}));
        QVERIFY(QFile::remove(clips.path("in/bad.png")));
        QCOMPARE(farm(clips, command).status, 0);
        QCOMPARE(clips.files(), QStringList({"in", "out"}));
    }

    void aWrongCallLeavesNothing()
    {
        const Clips clips;
        clips.sequence("in", 2, [](int n) { return texture({32, 24}, n); });
        QVERIFY(outputOf(cli, {"info", clips.path("in%04d.png"), "--fps", "10"})
                    .startsWith("frames: 2\nwidth: 32\nheight: 24\nfps: 10.000\nseconds: 0.200\n"));
        for (const QString wrong : {"--jobs=0", "--frames=1-2", "--output=a.png", "--part=1/2", "--work="})
            QCOMPARE(farm(clips, {"in%04d.png", "-o", "out.mp4", wrong}).status, 2);
        const Clips elsewhere;
        QVERIFY(
            farm(clips, {"in%04d.png", "-o", elsewhere.path("out.mp4"), "--work", "."}).said.contains("in the way"));
        QVERIFY(farm(clips, {"in%04d.png", "-o", "job/frames/%04d.png", "--work", "./job/"}).said.contains("inside"));
        QVERIFY(farm(clips, {".", "-o", "./"}).said.contains("also the input folder"));
        QCOMPARE(clips.files().size(), 2);
    }
};

QTEST_GUILESS_MAIN(FarmTest)
#include "farm_test.moc"
