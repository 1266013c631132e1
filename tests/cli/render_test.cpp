#include "cli/workplace.h"
#include "formats/files/file.h"
#include "formats/pictures/mask_file.h"
#include "formats/recipes/recipe_file.h"
#include "jobs/command.h"
#include "jobs/open.h"
#include "jobs/presets.h"
#include "methods/methods.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "support/studio.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

class RenderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { m_here.emplace(); }

    void optionsBuildTheLookInOrder()
    {
        const Preset preset = presetsOf(methodNamed("flow")).at(1);
        VERIFY_QUIET(run("render --base-edge=80 photo.png --method flow --set constraint=0.1 --preset " + preset.id +
                         " --set iterations=3 --method regions --opacity 0.5 -o a.png --save-recipe a.json"));
        Look expected{80, {preset.look.stages[0], stageOf("regions")}};
        expected.stages[0].values.set(methodNamed("flow").parameter("iterations"), 3);
        expected.stages[1].opacity = 0.5;
        QVERIFY(readRecipe(path("a.json")).look == expected);
        const Request request{.photo = m_here->picture("photo.png"), .look = expected};
        QVERIFY(m_here->picture("a.png")->key == makePhoto(renderPicture(request))->key);
        VERIFY_QUIET(run("render photo.png --recipe a.json -o b.png --threads 1"));
        QVERIFY(m_here->areAlike("a.png", "b.png"));
    }

    void aProjectsLookIsChangedOrReplaced()
    {
        VERIFY_QUIET(run("render photo.png -o a.gouache --method regions --set shape=smooth --base-edge 70"));
        VERIFY_QUIET(run("render a.gouache -o b.gouache --set min_area=9"));
        QVERIFY(openFile(path("b.gouache")).project.look() ==
                (Look{70, {stageOf("regions", "shape=smooth min_area=9")}}));
        VERIFY_QUIET(run("render a.gouache -o c.gouache --look inked-flow"));
        QVERIFY(openFile(path("c.gouache")).project.look() == lookNamed("inked-flow").look);
    }

    void aWrongCallWritesNothing_data()
    {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("mention");
        const auto row = [](const char* arguments, int status, const char* mention) {
            QTest::newRow(arguments) << status << mention;
        };
        row(" ", 2, "--help");
        row("paint photo.png", 2, "render");
        row("render photo.png", 2, "-o");
        row("render -o a.png", 2, "input");
        row("render photo.png -o --force", 2, "needs a value");
        row("render photo.png -o a.png --froce", 2, "--froce");
        row("render photo.png -o a.png --count 3", 2, "--count");
        row("render photo.png -o a.png --force --skip-existing", 2, "contradict");
        row("render photo.png -o a.xyz", 2, "a.xyz");
        row("render photo.png -o a.svg", 2, "regions");
        row("render photo.png -o a.mp4", 2, "still picture");
        row("render photo.png photo.png -o a.png", 2, "slash");
        row("render photo.png -o a.png --method flwo", 2, "flow");
        row("render photo.png -o a.png --method none --set iterations=1", 2, "no stage");
        row("render photo.png -o a.png --set iterations", 2, "KEY=VALUE");
        row("render photo.png -o a.png --set iterations=nan", 2, "iterations");
        row("render photo.png -o out/ --set iteratons=1", 2, "iteratons");
        row("render photo.png -o out/ --format svg", 2, "regions");
        row("render photo.png -o a.png --preset absent", 2, "absent");
        row("render photo.png -o a.png --look absent", 2, "absent");
        row("render photo.png -o a.png --opacity 50", 2, "--opacity");
        row("render photo.png -o a.png --size 0", 2, "--size");
        row("render photo.png -o a.png --depth 12", 2, "--depth");
        row("render photo.png -o a.png --frames 5-2", 2, "--frames");
        row("render photo.png -o a.png --save-protect ./a.png", 2, "two outputs");
        row("compare photo.png -o a.png --methods flow,flwo", 2, "flwo");
        row("progression photo.png -o a.png --stage 2", 2, "--stage");
        row("render absent.png -o a.png --save-recipe a.json", 1, "absent.png");
        row("render photo.png -o a.png --recipe photo.png", 1, "photo.png");
        row("render photo.png -o a.png --salience absent.png", 1, "absent.png");
        row("render photo.png -o out/ --salience absent.png", 1, "absent.png");
        row("render photo.png -o a.png --save-recipe absent/a.json", 1, "absent/a.json");
        row("render . -o ./ --format jpg", 1, "input folder");
        row("render . -o out/ --format mp4", 1, "no clips");
    }

    void aWrongCallWritesNothing()
    {
        QFETCH(int, status);
        QFETCH(QString, mention);
        const Outcome outcome = run(QTest::currentDataTag());
        QCOMPARE(outcome.status, status);
        QVERIFY2(outcome.errors.contains(mention) && outcome.errors.count('\n') == 1, qPrintable(outcome.errors));
        QCOMPARE(m_here->files(), QStringList("photo.png"));
    }

    void onlyForceReplacesAndNeverAnInput()
    {
        m_here->save("mask.png", *busyPhoto(Workplace::photoSize, 2));
        if (!makeLink(path("photo.png"), path("link.png")))
            std::filesystem::create_hard_link(path("photo.png").toStdString(), path("link.png").toStdString());
        const std::string before = readFile(path("photo.png")) + readFile(path("mask.png"));
        for (const char* arguments :
             {"render photo.png -o mask.png", "render photo.png -o link.png --force", "render . -o ./ --force",
              "render photo.png -o mask.png --protect mask.png --force", "compare link.png -o photo.png --force",
              "render photo.png -o a.png --save-salience photo.png --force",
              "render photo.png -o mask.png --method regions --set texture_image=mask.png --force"})
            QVERIFY2(run(arguments).status == 1, arguments);
        VERIFY_QUIET(run("render photo.png -o mask.png --skip-existing"));
        QVERIFY(readFile(path("photo.png")) + readFile(path("mask.png")) == before);
        VERIFY_QUIET(run("render photo.png -o mask.png --method none --force"));
        QVERIFY(m_here->areAlike("mask.png", "photo.png"));
    }

    void namesMayBeInAnyScript()
    {
        m_here->save("絵ü Ж🎨.png", *busyPhoto(Workplace::photoSize));
        VERIFY_QUIET(run("render \"絵ü Ж🎨.png\" -o صورة.png --method none"));
        QVERIFY(m_here->areAlike("صورة.png", "photo.png"));
        QVERIFY(run("render 無い.png -o a.png").errors.contains("無い.png"));
    }

    void savedMasksGiveTheSamePicture()
    {
        const Outcome found =
            run("render photo.png -o a.png --salience auto --protect auto --save-salience s.png --save-protect p.png");
        QVERIFY2(found.status == 0 && found.errors.startsWith("warning: No face"), qPrintable(found.errors));
        QVERIFY(!readMask(path("s.png"), Workplace::photoSize).blank());
        VERIFY_QUIET(run("render photo.png -o b.png --salience s.png --protect p.png"));
        QVERIFY(m_here->areAlike("a.png", "b.png"));
    }

    void aBatchGoesOnAfterABadFileAndResumes()
    {
        m_here->save("in/b.png", *m_here->picture("photo.png"));
        m_here->save("in/50%d.png", *busyPhoto({20, 30}));
        const QString broken = path(platform::isWindows() ? "in/a\x7f.png" : "in/a\n.png");
        writeFile(broken, "no picture");
        const Outcome first = run("render in -o out/ --format tif");
        QCOMPARE(first.status, 1);
        QVERIFY2(first.errors.contains("in/a?.png") && first.errors.count('\n') == 1, qPrintable(first.errors));
        QCOMPARE(m_here->files("out"), QStringList({"50%d.tif", "b.tif"}));

        QVERIFY(QFile::remove(broken) && QFile::remove(path("out/b.tif")));
        writeFile(path("out/50%d.tif"), "kept");
        VERIFY_QUIET(run("render in -o out/ --format tif --skip-existing"));
        QCOMPARE(readFile(path("out/50%d.tif")), "kept");
        VERIFY_QUIET(run("render photo.png -o single.png"));
        QVERIFY(m_here->areAlike("single.png", "out/b.tif"));
    }

    void aClipGivesTheSameFramesByEveryRoute()
    {
        for (int frame = 0; frame < 3; ++frame)
            m_here->save(QString("in/%1.png").arg(frame), *busyPhoto(Workplace::photoSize, frame + 1));
        writeMask(path("mask.png"), discMask(Workplace::photoSize, {40, 30}, 15), Workplace::photoSize);
        const QString look = " --set iterations=4 --protect mask.png";
        VERIFY_QUIET(run("render in/2.png -o still.png" + look));
        VERIFY_QUIET(run("render in/%d.png -o clip.gouache" + look));
        VERIFY_QUIET(run("render in/%d.png -o part/%02d.png --frames 1-2" + look));
        QCOMPARE(m_here->files("part"), QStringList({"01.png", "02.png"}));
        QVERIFY(m_here->areAlike("part/02.png", "still.png"));

        VERIFY_QUIET(run("render clip.gouache -o part/%02d.png --skip-existing"));
        VERIFY_QUIET(run("join part/%02d.png in/%d.png -o joined.mkv --fps 12.5"));
        VERIFY_QUIET(run("render joined.mkv -o last.png --frames 2 --method none"));
        VERIFY_QUIET(run("render clip.gouache -o direct.png --frames 2"));
        QVERIFY(m_here->areAlike("last.png", "still.png") && m_here->areAlike("direct.png", "still.png"));
        QCOMPARE(run("render joined.mkv -o which.png").status, 2);
        QCOMPARE(run("render clip.gouache -o in/0.png --force").status, 1);
    }

    void anAnimatedPictureIsAClipOnlyWhereOneIsAskedFor()
    {
        VERIFY_QUIET(run("render photo.png -o 1001.png --method none"));
        VERIFY_QUIET(run("render photo.png -o 1002.png --set iterations=4"));
        VERIFY_QUIET(run("render %d.png -o moving.gif --method none"));
        VERIFY_QUIET(run("render moving.gif -o frames/%d.png --method none"));
        VERIFY_QUIET(run("render moving.gif -o second.png --frames 1 --method none"));
        QCOMPARE(run("render moving.gif -o first.png --method none").status, 0);
        QVERIFY(m_here->areAlike("first.png", "frames/0.png") && m_here->areAlike("second.png", "frames/1.png"));
        VERIFY_QUIET(run("render . -o clips/ --format webm --keep-alpha --method none"));
        QCOMPARE(m_here->files("clips"), QStringList("moving.webm"));
        VERIFY_QUIET(run("render %d.png -o kept/%d.gif --keep-numbers --method none"));
        QCOMPARE(m_here->files("kept"), QStringList({"1001.gif", "1002.gif"}));
    }

    void aBatchReportsEachNameThatIsNotUtf8()
    {
        SKIP_ON_WINDOWS("Every name there is Unicode.");
        QCOMPARE(m_here
                     ->shell(R"sh(mkdir in && for name in 'a\350' 'a\351' b; do
                                        cp photo.png "in/$(printf "$name").png"; done)sh")
                     .status,
                 0);
        const Outcome outcome = run("render in -o out/ --method none");
        QVERIFY2(outcome.status == 1 && outcome.errors.count("not UTF-8") == 2, qPrintable(outcome.errors));
        QCOMPARE(m_here->files("out"), QStringList("b.png"));
    }

    void aBatchKnowsAProjectInAnyCase()
    {
        VERIFY_QUIET(run("render photo.png -o Q.GOUACHE --method regions"));
        VERIFY_QUIET(run("render Q.GOUACHE -o ./ --format svg"));
        QVERIFY(m_here->files().contains("Q.svg"));
    }

    void aStillsNameIsNeverAPattern()
    {
        VERIFY_QUIET(run("render photo.png -o 50%done.png --method none"));
        QVERIFY(m_here->areAlike("50%done.png", "photo.png"));
        QCOMPARE(run("render photo.png -o 50%done.png").status, 1);
    }

    void aSideOutputNeverReplacesAFrame()
    {
        m_here->save("in/0.png", *busyPhoto({20, 30}));
        const Outcome outcome = run("render in/%d.png -o z1%d.png --save-salience ./z10.png");
        QVERIFY2(outcome.status == 2 && outcome.errors.contains("two outputs"), qPrintable(outcome.errors));
        QCOMPARE(m_here->files(), QStringList({"in", "photo.png"}));
        VERIFY_QUIET(run("render in/%d.png -o z%02d.png --save-salience z0.png --method none"));
    }

    void aProjectFindsItsClipThroughALink()
    {
        SKIP_ON_WINDOWS("Its users make no links.");
        m_here->save("in/0.png", *busyPhoto({20, 30}));
        QCOMPARE(m_here->shell("mkdir -p a/b && ln -s a/b/real.gouache link.gouache").status, 0);
        VERIFY_QUIET(run("render in/%d.png -o link.gouache --force"));
        VERIFY_QUIET(run("info a/b/real.gouache"));
        VERIFY_QUIET(run("info link.gouache"));
    }

    void whatASequenceLosesIsTold()
    {
        m_here->save("in/0.png", {.color = cv::Mat(16, 16, CV_8UC3, cv::Scalar::all(9))});
        m_here->save("in/1.png", {.color = cv::Mat(16, 16, CV_16UC3, cv::Scalar::all(999)),
                                  .alpha = cv::Mat(16, 16, CV_16UC1, cv::Scalar(999))});
        const Outcome movie = run("render in/%d.png -o a.mkv --method none");
        QVERIFY2(movie.status == 0 && movie.errors.contains("transparency") && movie.errors.contains("16 bits"),
                 qPrintable(movie.errors));
        const Outcome project = run("render in/%d.png -o a.gouache --fps 12");
        QVERIFY2(project.status == 0 && project.errors.contains("does not keep --fps"), qPrintable(project.errors));
    }

    void anMp4IsTheSameWhateverMemoryHeld()
    {
        SKIP_ON_WINDOWS("Only glibc fills memory with junk.");
        VERIFY_QUIET(m_here->shell("ffmpeg -v error -f lavfi -i testsrc2=s=200x120:r=25:d=1 in.mp4 && "
                                   "for junk in 0 1 170; do "
                                   "MALLOC_PERTURB_=$junk gouache-cli render in.mp4 -o $junk.mp4 --method none; done"));
        QVERIFY(readFile(path("0.mp4")) == readFile(path("1.mp4")));
        QVERIFY(readFile(path("0.mp4")) == readFile(path("170.mp4")));
    }

    void sheetsNeedNoDisplay()
    {
        writeRecipe(path("a.json"), {.stages = {stageOf("flow", "iterations=2")}});
        VERIFY_QUIET(run("compare photo.png -o sheet.png --recipe a.json --recipe a.json --set iterations=5"));
        QVERIFY(m_here->picture("sheet.png")->size().pixels() > 2 * Workplace::photoSize.pixels());
        VERIFY_QUIET(run("progression photo.png -o strip.png --count 4"));
        QVERIFY(m_here->picture("strip.png")->size().width > 4 * Workplace::photoSize.width);
        VERIFY_QUIET(run("progression photo.png -o steps/%d.png --count 3"));
        QCOMPARE(m_here->files("steps"), QStringList({"0.png", "1.png", "2.png"}));
        QVERIFY(m_here->areAlike("steps/0.png", "photo.png") && !m_here->areAlike("steps/2.png", "photo.png"));
    }

    void aCopiedCommandReproducesTheLook()
    {
        SKIP_ON_WINDOWS("Wine has no PowerShell to run it.");
        const QString input = "-it's \"$(a)\" `b` *!\\ 絵.png";
        m_here->save(input, *m_here->picture("photo.png"));
        Project project = openFile(path(input)).project;
        const auto sideFilesOfSuccess = [&]() -> int {
            const QString output = QString("o'ut %1.png").arg(m_here->files().size());
            const ShellCommand command = commandFor(project, input, path(output), {.size = 120});
            writeSideFiles(command, project);
            exportProject(path("expected.png"), project, {.size = 120});
            const bool same = m_here->shell(command.text).status == 0 && m_here->areAlike(output, "expected.png");
            return same ? int(command.sideFiles.size()) : -1;
        };
        Look& look = project.look();
        look = {70, {stageOf("flow", "iterations=6 constraint=0.123456789"), stageOf("geodesic"), stageOf("regions")}};
        look.stages[1].bypassed = true;
        look.stages[2].opacity = 1 / 3.0;
        QCOMPARE(sideFilesOfSuccess(), 0);
        project.masks[channel::protection].mask = discMask(Workplace::photoSize, {40, 30}, 10, 9);
        project.masks[channel::salience] = {project.masks[channel::protection].mask, 1, false};
        QCOMPARE(sideFilesOfSuccess(), 1);
        look.stages[2].values.setPicture(methodNamed("regions").parameter("texture_image"), busyPhoto({16, 16}));
        QCOMPARE(sideFilesOfSuccess(), 2);
        look.stages[0].holds[2] = discMask(Workplace::photoSize, {70, 30}, 10);
        QCOMPARE(sideFilesOfSuccess(), 1);
        look.stages[0].holds.clear();
        project.masks[channel::protection].strength = 0.4;
        QCOMPARE(sideFilesOfSuccess(), 1);
    }

private:
    Outcome run(const QString& arguments) const { return m_here->run(arguments); }
    QString path(const QString& name) const { return m_here->path(name); }

    std::optional<Workplace> m_here;
};

QTEST_GUILESS_MAIN(RenderTest)
#include "render_test.moc"
