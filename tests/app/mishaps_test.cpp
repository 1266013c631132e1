#include "app/artist.h"

#include "app/dialogs/export_dialog.h"
#include "app/shell/prompts.h"
#include "formats/files/file.h"
#include "formats/files/folder.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "formats/projects/project_file.h"
#include "masks/edits.h"
#include "support/pictures.h"
#include "support/programs.h"

#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QRandomGenerator>
#include <QSlider>
#include <QSpinBox>

#include <future>

using namespace gouache;
using namespace gouache::test;

namespace {

/// Fills the mask once `gate` opens, whether or not it was told to stop.
MaskEditor::Operation slowFill(const std::shared_future<void>& gate)
{
    return [gate](const Mask&, const Photo& photo, const Stop&) {
        gate.wait();
        return filledMask(photo.size());
    };
}

void startExport(Artist& artist, const QString& name)
{
    artist.trigger("exportResult");
    artist.await<QLineEdit>("path").setText(artist.folder.filePath(name));
    artist.await<ExportDialog>().accept();
}

} // namespace

/// No mishap costs the artist a file or a stroke, and what the window says is true.
class MishapsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { isolateSettings(); }

    void masksFollowAClipOfAnotherSizeAndRefuseAnotherShape()
    {
        SKIP_ON_WINDOWS("It replaces no clip that is open.");
        Artist artist;
        const QString clip = artist.makeClip();
        artist.openFile(clip);
        artist.drag({{120, 60}});
        const QString project = artist.saveAs("shot.gouache");
        const QString frames = artist.folder.filePath("in_%d.png");
        QCOMPARE(runCli({"render", frames, "-o", clip, "--method", "none", "--size", "384", "--force"}), 0);
        artist.openFile(project);
        QVERIFY(artist.document().modified());
        artist.drag({{370, 230}});
        QCOMPARE(artist.level(channel::salience, 240, 120), 255);
        QCOMPARE(artist.level(channel::salience, 370, 230), 255);

        writePicture(artist.folder.filePath("tall0.png"), *busyPhoto({120, 192}), {});
        QCOMPARE(runCli({"render", artist.folder.filePath("tall%d.png"), "-o", clip, "--force"}), 0);
        artist.window.files().open(project);
        QVERIFY(artist.answer("OK").contains("192 x 120"));
        QCOMPARE(artist.level(channel::salience, 370, 230), 255);
        QCOMPARE(runCli({"render", project, "-o", artist.folder.filePath("still.png")}), 1);
    }

    void workInFlightStaysWithItsPhoto()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        std::promise<void> gate;
        const MaskEditor::Operation slow = slowFill(gate.get_future());
        artist.window.tools().masks.apply("Running", slow);
        artist.window.tools().masks.apply("Waiting", slow);
        artist.trigger("exportResult");
        writePicture(artist.folder.filePath("next.png"), *busyPhoto({90, 130}), {});
        artist.window.files().open(artist.folder.filePath("next.png"));
        waitUntil([&] { return artist.project().photo->size().width == 90; });
        gate.set_value();
        artist.document().settle();
        artist.waitForRest();
        QVERIFY(artist.project().masks == Masks() && !artist.document().modified());
        QVERIFY(artist.find<ExportDialog>() == nullptr);
    }

    void noExportReplacesAFrameOrThePhoto()
    {
        Artist artist;
        artist.makeClip();
        const std::string frame = readFile(artist.folder.filePath("in_7.png"));
        artist.openFile(artist.folder.filePath("in_%d.png"));
        startExport(artist, "in_7.png");
        QVERIFY(artist.answer("OK").contains("in_7.png"));
        artist.await<ExportDialog>().reject();
        for (const char* action : {"exportMask", "exportSheet", "exportFilmstrip"}) {
            artist.trigger(action);
            artist.chooseFile(artist.folder.filePath("in_7"));
            QVERIFY2(artist.answer("OK").contains("would replace the input"), action);
        }
        QVERIFY(readFile(artist.folder.filePath("in_7.png")) == frame);

        artist.open(*busyPhoto({60, 40}), "step_0003.png");
        artist.trigger("exportSteps");
        artist.chooseFile(artist.folder.filePath("step.png"));
        QVERIFY(artist.answer("OK").contains("step_0003.png"));
        QVERIFY(!QFile::exists(artist.folder.filePath("step_0000.png")));
    }

    void aNumberedExportAsksAboutEveryFile()
    {
        Artist artist;
        artist.openFile(artist.makeClip());
        writeFile(artist.folder.filePath("out_0009.png"), "mine");
        startExport(artist, "out_%04d.png");
        QVERIFY(artist.answer("Cancel").contains("out_0009.png"));
        QCOMPARE(readFile(artist.folder.filePath("out_0009.png")), "mine");
    }

    void aNameGetsItsSuffixBeforeTheQuestionAboutReplacing()
    {
        Artist artist;
        artist.open(*busyPhoto({60, 40}));
        for (const QString name : {"portrait", "portrait.v2"}) {
            writeFile(artist.folder.filePath(name + ".gouache"), "mine");
            artist.saveAs(name);
            QVERIFY(artist.answer("Cancel").contains(name + ".gouache"));
            QCOMPARE(readFile(artist.folder.filePath(name + ".gouache")), "mine");
        }
    }

    void filtersMatchAnyCaseEvenWhereTheDialogMindsIt()
    {
        const QStringList patterns = fileFilter("Any", {"jpg", "mp4"}).section('(', 1).chopped(1).split(' ');
        const auto shown = [&](const char* name) {
            return std::ranges::any_of(patterns, [&](const QString& pattern) {
                return QRegularExpression::fromWildcard(pattern, Qt::CaseSensitive).match(name).hasMatch();
            });
        };
        QVERIFY(shown("a.JPG") && shown("a.Jpg") && shown("a.MP4") && !shown("a.txt"));
    }

    void aSaveAsksBeforeItErasesAnotherEditors()
    {
        Artist first;
        first.open(*busyPhoto({200, 150}));
        const QString path = first.saveAs("work.gouache");
        Artist second;
        second.openFile(path);
        for (const double x : {30, 90}) {
            first.drag({{x, 30}});
            first.trigger("save");
            first.waitForRest();
            QVERIFY(!first.document().modified());
        }
        const std::string saved = readFile(path);
        second.drag({{150, 100}});
        second.trigger("save");
        QVERIFY(second.answer("Cancel").contains("has been changed"));
        QVERIFY(readFile(path) == saved);
        second.trigger("save");
        second.answer("Replace");
        waitUntil([&] { return !second.document().modified(); });
    }

    void autosaveIsTriedAgainAfterItHasFailed()
    {
        const QString data = applicationDataFolder();
        QVERIFY(QDir().mkpath(data));
        writeFile(data + "/recovery", "in the way of the folder");
        Artist artist;
        artist.open(*busyPhoto({60, 40}));
        artist.drag({{30, 20}});
        QTimer& timer = *artist.window.recovery().findChild<QTimer*>();
        timer.start(0);
        waitUntil([&] { return artist.await<QLabel>("message").text().startsWith("Autosave failed"); });
        QFile::remove(data + "/recovery");
        waitUntil([&] { return !QDir(data + "/recovery").entryList({"*.gouache"}).isEmpty(); });
    }

    void aFileStatesTheResolutionThatTheDialogShowed()
    {
        Artist artist;
        Picture photo = *busyPhoto({60, 40});
        photo.dpi = 72;
        artist.open(photo);
        for (const char* name : {"print.png", "print.jpg", "print.tif"})
            QCOMPARE(std::lround(readPicture(artist.exportAs(name)).photo->dpi), 300);
    }

    void theFrameBeforeIsNeverCalledExact()
    {
        Artist artist;
        artist.openFile(artist.makeClip());
        artist.await<QSlider>("frame").setValue(8);
        QCOMPARE(artist.project().clip->frame, 0);
        QVERIFY(artist.pane().stateText() != "Exact");
        waitUntil([&] { return artist.pane().stateText() == "Exact"; });
        QCOMPARE(artist.project().clip->frame, 8);
    }

    void anyMixOfWorkInFlightSavesOnlyWhatOpensAgain_data()
    {
        QTest::addColumn<quint32>("seed");
        for (const quint32 seed : {1, 2, 3})
            QTest::addRow("%u", seed) << seed;
    }
    void anyMixOfWorkInFlightSavesOnlyWhatOpensAgain()
    {
        QFETCH(quint32, seed);
        QRandomGenerator random(seed);
        Artist artist;
        QStringList openable{artist.makeClip(), artist.open(*busyPhoto({150, 90}), "wide.png"),
                             artist.open(*busyPhoto({70, 140}), "tall.png")};
        std::map<QString, Project> saved;
        QStringList exported;
        const auto anyPoint = [&] {
            const Size size = artist.project().photo->size();
            return Point{random.bounded(double(size.width)), random.bounded(double(size.height))};
        };
        const auto anyOf = [&](std::initializer_list<const char*> actions) {
            artist.action(actions.begin()[random.bounded(int(actions.size()))])->trigger();
        };
        // The only question that may come is about unsaved work.
        const auto goOn = [&] {
            QCoreApplication::processEvents();
            if (artist.find<QMessageBox>() != nullptr)
                artist.answer("Discard");
        };

        for (int step = 0; step < 80; ++step, goOn()) {
            const QString name = artist.folder.filePath(QString::number(step));
            switch (random.bounded(10)) {
            case 0:
                artist.window.files().open(openable[random.bounded(openable.size())]);
                break;
            case 1:
                anyOf({"salienceBrush", "protectBrush", "directionBrush", "holdBrush", "areaBrush", "lasso", "erase"});
                [[fallthrough]];
            case 2:
                artist.drag({anyPoint(), anyPoint(), anyPoint()});
                break;
            case 3:
                anyOf({"invertMask", "fillMask", "clearMask"});
                break;
            case 4:
                anyOf({"undo", "undo", "redo"});
                break;
            case 5:
                anyOf({"pinLook", "pinWithMasks", "method_flow", "method_kuwahara", "stepBack", "newVariation"});
                break;
            case 6:
                waitUntil([&] { return !artist.window.editor().tasks.writing(); });
                goOn();
                artist.trigger("saveAs");
                artist.chooseFile(name + ".gouache");
                saved[name + ".gouache"] = artist.project();
                break;
            case 7:
                startExport(artist, QString::number(step) + ".png");
                exported << name + ".png";
                break;
            case 8:
                if (auto* frame = artist.find<QSlider>("frame"))
                    frame->setValue(random.bounded(12));
                break;
            default:
                waitUntil([&] { return !artist.window.editor().tasks.writing(); });
                for (const auto& file : saved)
                    openable << file.first;
            }
        }
        waitUntil([&] { return artist.window.editor().tasks.running().empty(); });

        QVERIFY(!saved.empty() && !exported.isEmpty());
        for (const auto& [path, project] : saved) {
            const Project again = decodeProject(readFile(path), path);
            QVERIFY2(again.masks == project.masks && again.currentMasks() == project.currentMasks() &&
                         again.look() == project.look(),
                     qPrintable(path));
        }
        for (const QString& path : exported)
            QVERIFY2(readPicture(path).warnings.empty(), qPrintable(path));
    }
};

QTEST_MAIN(MishapsTest)
#include "mishaps_test.moc"
