// The editor's side of the plug-ins. packaging/plugins/check-in-hosts runs the other side in Krita and GIMP.
#include "app/artist.h"

#include "app/hosts/errand_controls.h"
#include "app/hosts/selection.h"
#include "core/platform.h"
#include "formats/files/file.h"
#include "formats/files/folder.h"
#include "formats/pictures/mask_file.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "support/paths.h"
#include "support/pictures.h"

#include <QAction>
#include <QProcess>
#include <QSysInfo>

#include <opencv2/core.hpp>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size layerSize{96, 64};

Errand errandIn(const QTemporaryDir& folder, const Picture& layer = *busyPhoto(layerSize))
{
    Errand errand{.input = folder.filePath("layer.png"),
                  .output = folder.filePath("painting.png"),
                  .project = folder.filePath("painting.gouache")};
    writePicture(errand.input, layer, {});
    return errand;
}

Errand withLeftHalfSelected(Errand errand)
{
    errand.selection = errand.input + "-selection.png";
    writeMask(errand.selection, maskOf(layerSize, [](int x, int) { return x < 48 ? 1 : 0; }), layerSize);
    return errand;
}

QDir settingsOfHosts()
{
    return qEnvironmentVariable("XDG_CONFIG_HOME");
}

void finish(Artist& artist)
{
    artist.click("primaryButton");
    waitUntil([&] { return !artist.window.isVisible(); });
}

void paintAndFinish(const Errand& errand, size_t look)
{
    Artist artist;
    artist.window.runErrand(errand);
    artist.document().edit("Look", [look](Project& project) { project.current = project.looks.at(look).id; });
    finish(artist);
}

struct Ended {
    int status;
    QString errors;
};

/// With no display at all.
Ended runEditor(const QStringList& arguments)
{
    QProcess editor;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_QPA_PLATFORM", "none");
    editor.setProcessEnvironment(environment);
    editor.start(QString::fromStdString(programPath("gouache")), arguments);
    editor.waitForFinished(-1);
    return {editor.exitStatus() == QProcess::NormalExit ? editor.exitCode() : -1, editor.readAllStandardError()};
}

} // namespace

class HostsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { isolateSettings(); }

    void doneReturnsWhatExportWouldAtTheLayersDepth()
    {
        Artist artist;
        Picture deep;
        busyPhoto(layerSize)->color.convertTo(deep.color, CV_16U, 257);
        const Errand errand = errandIn(artist.folder, deep);
        const ErrandControls& controls = artist.window.runErrand(errand);
        artist.document().settle();
        const QString exported = artist.exportAs("exported.png");
        finish(artist);
        QVERIFY(controls.delivered());
        QCOMPARE(readPicture(errand.output).photo->depth(), 16);
        QVERIFY(readPicture(errand.output).photo->key == readPicture(exported).photo->key);
        QVERIFY(readPicture(errand.output).photo->key != readPicture(errand.input).photo->key);
    }

    void cancelWritesNothingAndAsksBeforeWorkIsLost()
    {
        Artist artist;
        const Errand errand = errandIn(artist.folder);
        const ErrandControls& controls = artist.window.runErrand(errand);
        artist.trigger("newVariation");
        artist.trigger("cancel");
        artist.answer("Keep Painting");
        QVERIFY(artist.window.isVisible());
        artist.trigger("cancel");
        artist.answer("Discard");
        waitUntil([&] { return !artist.window.isVisible(); });
        QVERIFY(!controls.delivered());
        QVERIFY(!QFile::exists(errand.output) && !QFile::exists(errand.project));
    }

    void aFailedDoneKeepsTheWindowAndTheWork()
    {
        Artist artist;
        const QTemporaryDir hosts;
        const ErrandControls& controls = artist.window.runErrand(errandIn(hosts));
        QDir(hosts.path()).removeRecursively();
        artist.trigger("done");
        QVERIFY(artist.answer("OK").contains("painting.gouache"));
        QVERIFY(artist.window.isVisible() && !controls.delivered());
        makeFolder(hosts.path());
        finish(artist);
        QVERIFY(controls.delivered());
    }

    void nothingThatWouldNotFitTheLayerIsOffered()
    {
        Artist artist;
        QVERIFY(!artist.action("done")->isVisible());
        artist.window.runErrand(errandIn(artist.folder));
        for (const char* name : {"open", "openSequence", "paste", "crop"})
            QVERIFY2(!artist.action(name)->isEnabled(), name);
        QVERIFY(!artist.window.acceptDrops());
    }

    void everyLookStaysInsideTheSelection()
    {
        const QTemporaryDir folder;
        const Errand errand = withLeftHalfSelected(errandIn(folder));
        Project project = errand.open().project;
        for (const ProjectLook& entry : project.looks) {
            project.current = entry.id;
            errand.deliver(project);
            const cv::Mat alpha = readPicture(errand.output).photo->alpha;
            QCOMPARE(cv::countNonZero(alpha.colRange(0, 48) == 255), 48 * 64);
            QCOMPARE(cv::countNonZero(alpha.colRange(48, 96)), 0);
            QVERIFY(entry.untouched());
        }
    }

    void theProjectOfAPaintingReopensWithItsLookAndSelection()
    {
        const QTemporaryDir folder;
        const Errand first = withLeftHalfSelected(errandIn(folder));
        paintAndFinish(first, 2);

        Artist artist;
        const Errand again{.input = first.project, .output = folder.filePath("again.png")};
        artist.window.runErrand(again);
        QVERIFY(artist.project().masks.contains(selectionArea));
        // The host's copy is about to be deleted, so Save must ask for a place.
        artist.trigger("save");
        artist.chooseFile(folder.filePath("mine.gouache"));
        artist.waitForRest();
        finish(artist);
        QCOMPARE(readFile(again.output), readFile(first.output));
    }

    void repeatGivesTheLastLookWhateverWasSelectedThen()
    {
        const QTemporaryDir folder;
        const Errand whole = errandIn(folder);
        const Errand half = withLeftHalfSelected(whole);
        paintAndFinish(whole, 1);
        const std::string wholePainting = readFile(whole.output);
        half.repeat();
        const std::string halfPainting = readFile(half.output);
        paintAndFinish(half, 1);
        QCOMPARE(readFile(half.output), halfPainting);
        whole.repeat();
        QCOMPARE(readFile(whole.output), wholePainting);
        QVERIFY(wholePainting != halfPainting);
    }

    void repeatNeedsNoDisplayAndSaysWhatIsWrong()
    {
        const QTemporaryDir folder;
        const Errand errand = errandIn(folder);
        const QStringList call = {"--repeat", "--edit", errand.input, "--return", errand.output};
        const Ended early = runEditor(call);
        QCOMPARE(early.status, 1);
        QVERIFY2(early.errors.startsWith("gouache: There is no look to repeat"), qPrintable(early.errors));

        const QDir data = userDataFolder() + "/gouache/gouache";
        makeFolder(data.path());
        QCOMPARE(runCli({"render", errand.input, "-o", folder.filePath("cli.png"), "--look", "comic", "--save-recipe",
                         data.filePath("last-look.json")}),
                 0);
        QCOMPARE(runEditor(call).status, 0);
        QCOMPARE(readFile(errand.output), readFile(folder.filePath("cli.png")));

        const std::string layer = readFile(errand.input);
        QVERIFY(runEditor({"--repeat", "--edit", errand.input, "--return", errand.input}).status > 0);
        QCOMPARE(readFile(errand.input), layer);
        QCOMPARE(runEditor({"--repeat", "--edit", errand.input}).status, 2);
        QCOMPARE(runEditor({"--repeat", "--edit", errand.input, "--return", folder.filePath("a.txt")}).status, 2);
        QCOMPARE(runEditor({"--plugin-for", "paint"}).status, 2);
        // Windows shows these in a box.
        if (!platform::isWindows())
            for (const char* question : {"--help", "--version"})
                QCOMPARE(runEditor({question}).status, 0);
    }

    void installingForKritaEnablesThePluginAndKeepsOtherSettings()
    {
        Artist artist;
        const QDir config = settingsOfHosts();
        const std::string head = "ResourceDirectory=" + artist.folder.path().toStdString() + "\nA=1,\\s2\n\n[python]\n";
        makeFolder(config.path());
        writeFile(config.filePath("kritarc"), head + "enable_other=true\nenable_gouache=false\n");
        for (int time = 0; time < 2; ++time) {
            artist.trigger("installForKrita");
            QVERIFY(artist.answer("OK").contains("Restart Krita"));
        }
        QCOMPARE(readFile(config.filePath("kritarc")), head + "enable_gouache=true\nenable_other=true\n");
        QCOMPARE(readFile(artist.folder.filePath("pykrita/gouache.py")),
                 readFile(QString::fromStdString(sourcePath("packaging/plugins/for_krita.py"))));
        QCOMPARE(readFile(artist.folder.filePath("pykrita/gouache_editor.txt")),
                 QCoreApplication::applicationFilePath().toStdString());
    }

    void installingForKritaKeepsTheLineEndsOfWindows()
    {
        Artist artist;
        const QString path = settingsOfHosts().filePath("kritarc");
        const std::string head = "ResourceDirectory=" + artist.folder.path().toStdString() + "\r\n\r\n[python]\r\n";
        makeFolder(settingsOfHosts().path());
        writeFile(path, head + "enable_gouache=false\r\n");
        artist.trigger("installForKrita");
        QVERIFY(artist.answer("OK").contains("Restart Krita"));
        QCOMPARE(readFile(path), head + "enable_gouache=true\r\n");
        QVERIFY(QFile::exists(artist.folder.filePath("pykrita/gouache.py")));
    }

    void installingForGimpWaitsUntilItHasRun()
    {
        Artist artist;
        artist.trigger("installForGimp");
        QVERIFY(artist.answer("OK").contains("Start it once"));
        const QDir settings = settingsOfHosts().filePath("GIMP/3.0");
        makeFolder(settings.path());
        artist.trigger("installForGimp");
        QVERIFY(artist.answer("OK").contains("Restart GIMP"));
        const QFileInfo script(settings.filePath("plug-ins/gouache/gouache.py"));
        QVERIFY(QSysInfo::kernelType() == u"winnt" ? script.isFile() : script.isExecutable());
    }
};

QTEST_MAIN(HostsTest)
#include "hosts_test.moc"
