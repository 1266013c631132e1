#include "app/artist.h"

#include "app/dialogs/batch_dialog.h"
#include "app/dialogs/export_dialog.h"
#include "app/files/recent_files.h"
#include "core/platform.h"
#include "formats/files/file.h"
#include "formats/pictures/read.h"
#include "formats/pictures/write.h"
#include "support/pictures.h"
#include "support/programs.h"
#include "video/reader.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QSlider>
#include <QSpinBox>
#include <QTreeWidget>

using namespace gouache;
using namespace gouache::test;

namespace {

/// An editor with unsaved work, which waits to be killed.
int editorToKill()
{
    QCoreApplication::setOrganizationName("gouache-test");
    Artist artist;
    artist.openFile(":/samples/chelsea.jpg");
    artist.drag({{50, 50}});
    artist.window.recovery().saveWhenEnded();
    artist.window.recovery().saveNow();
    artist.waitForRest();
    artist.drag({{150, 50}});
    std::puts("autosaved");
    std::fflush(stdout);
    return QApplication::exec();
}

} // namespace

/// Opening, saving, recovering and exporting: nothing is lost.
class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { isolateSettings(); }

    void aProjectReopensWhole()
    {
        Artist artist;
        QFile::remove(artist.open(*busyPhoto({200, 150})));
        artist.drag({{50, 50}, {90, 70}});
        artist.trigger("pinLook");
        artist.key(Qt::Key_3, Qt::AltModifier);
        QVERIFY(artist.window.isWindowModified());
        artist.saveAs("work");
        QVERIFY(!artist.window.isWindowModified());
        QCOMPARE(recentFiles().front(), artist.folder.filePath("work.gouache"));

        const Project saved = artist.project();
        artist.openFile(recentFiles().front());
        QVERIFY(artist.project().photo->key == saved.photo->key);
        QVERIFY(artist.project().masks == saved.masks && artist.project().looks == saved.looks);
        QCOMPARE(artist.project().current, saved.current);
    }

    void closingAsksAboutUnsavedWork()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        artist.drag({{50, 50}});
        artist.window.close();
        artist.answer("Cancel");
        QVERIFY(artist.window.isVisible());
        artist.window.close();
        artist.answer("Save");
        artist.chooseFile(artist.folder.filePath("work.gouache"));
        waitUntil([&] { return !artist.window.isVisible(); });
        QVERIFY(QFile::exists(artist.folder.filePath("work.gouache")));
    }

    void closingWaitsForAnExport()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        artist.trigger("exportResult");
        artist.await<ExportDialog>().accept();
        artist.window.close();
        artist.answer("Close When Done");
        waitUntil([&] { return !artist.window.isVisible(); });
        QVERIFY(QFile::exists(artist.folder.filePath("photo-gouache.png")));
    }

    void anExportNeverReplacesThePhoto()
    {
        Artist artist;
        const QString photo = artist.open(*busyPhoto({200, 150}));
        const std::string before = readFile(photo);
        artist.exportAs("photo.png");
        QVERIFY(artist.answer("OK").contains("photo.png"));
        QVERIFY(readFile(photo) == before);
    }

    void theExportDialogRemembers()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        artist.trigger("exportResult");
        artist.await<QLineEdit>("path").setText(artist.folder.filePath("deep.tif"));
        artist.await<QSpinBox>("longEdge").setValue(400);
        artist.await<QComboBox>("depth").setCurrentIndex(2);
        artist.await<ExportDialog>().accept();
        artist.trigger("exportResult");
        artist.await<ExportDialog>().accept();
        artist.waitForRest();
        const PhotoPtr again = readPicture(artist.folder.filePath("photo-gouache.tif")).photo;
        QVERIFY(again->size() == (Size{400, 300}));
        QCOMPARE(again->depth(), 16);
    }

    void aResultCanBeCopiedAndPasted()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        const Key result = readPicture(artist.exportAs("result.png")).photo->key;
        artist.trigger("copy");
        artist.waitForRest();
        artist.trigger("paste");
        waitUntil([&] { return artist.project().photo->key == result; });
    }

    void aDroppedFileOpens()
    {
        Artist artist;
        const QString path = artist.folder.filePath("写真 100%.jpg");
        writePicture(path, *busyPhoto({90, 60}), {PictureFormat::Jpeg});
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        // The constructor that Qt 6.12 prefers is not in 6.4.
        QT_IGNORE_DEPRECATIONS(QDragEnterEvent enter(QPoint(300, 300), Qt::CopyAction, &data, Qt::LeftButton, {});)
        QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&artist.window, &enter);
        QCoreApplication::sendEvent(&artist.window, &drop);
        waitUntil([&] { return artist.document().isOpen(); });
        QVERIFY(artist.window.windowTitle().startsWith("写真 100%.jpg"));
    }

    void workSurvivesAKillAndIsNotTakenFromARunningEditor()
    {
        const QTemporaryDir litter;
        QProcess other;
        other.setEnvironment(QProcess::systemEnvironment() << "TMPDIR=" + litter.path());
        other.start(QCoreApplication::applicationFilePath(), {"--to-kill"});
        waitUntil([&] { return other.peek(1 << 16).contains("autosaved"); });
        Artist artist;
        artist.window.recovery().offer();
        QVERIFY(artist.find<QMessageBox>() == nullptr);

        other.kill();
        other.waitForFinished();
        artist.window.recovery().offer();
        QVERIFY(artist.answer("Recover").contains("chelsea.jpg"));
        waitUntil([&] { return artist.document().isOpen(); });
        QCOMPARE(artist.level(channel::salience, 50, 50), 255);
        QVERIFY(artist.document().modified());

        artist.saveAs("rescued.gouache");
        artist.window.recovery().offer();
        QVERIFY(artist.find<QMessageBox>() == nullptr);
    }

    void aRequestToEndKeepsEvenTheLatestStroke()
    {
        SKIP_ON_WINDOWS("It has no SIGTERM.");
        QProcess other;
        other.start(QCoreApplication::applicationFilePath(), {"--to-kill"});
        waitUntil([&] { return other.peek(1 << 16).contains("autosaved"); });
        other.terminate();
        QVERIFY(other.waitForFinished(-1) && other.exitStatus() == QProcess::NormalExit);
        Artist artist;
        artist.window.recovery().offer();
        artist.answer("Recover");
        waitUntil([&] { return artist.document().isOpen(); });
        QCOMPARE(artist.level(channel::salience, 150, 50), 255);
    }

    void aQueueGoesOnPastABadFile()
    {
        Artist artist;
        artist.open(*busyPhoto({120, 90}), "a.png");
        artist.key(Qt::Key_2, Qt::AltModifier);
        writeFile(artist.folder.filePath("b.png"), "not a picture");
        writePicture(artist.folder.filePath("c.png"), *busyPhoto({80, 60}), {});
        artist.trigger("batch");
        artist.await<BatchDialog>().add({artist.folder.path()});
        artist.click("start");
        artist.waitForRest();
        QCOMPARE(QDir(artist.folder.filePath("gouache")).entryList(QDir::Files), QStringList({"a.png", "c.png"}));
        QVERIFY(artist.await<QTreeWidget>("queue").topLevelItem(1)->text(1).contains("b.png"));
        QCOMPARE(screenPixelsOf(artist.folder.filePath("gouache/a.png")),
                 screenPixelsOf(artist.exportAs("single.png")));
    }

    void aClipIsScrubbedPaintedPlayedAndExported()
    {
        Artist artist;
        artist.openFile(artist.makeClip());
        artist.key(Qt::Key_3, Qt::AltModifier);
        artist.key(Qt::Key_P);
        artist.type("size", "30");
        artist.drag({{120, 60}});
        QVERIFY(artist.project().clip->keyFrames.contains(0));

        artist.await<QSlider>("frame").setValue(10);
        artist.waitForRest();
        QCOMPARE(artist.project().clip->frame, 10);
        QVERIFY(artist.level(channel::protection, 90, 60) > 240);
        QCOMPARE(artist.level(channel::protection, 120, 60), 0);

        const PhotoPtr still = readPicture(artist.exportAs("frame.png")).photo;
        const auto exported = ClipReader::open(artist.exportAs("result.mkv"));
        QCOMPARE(exported->info().frameCount(), 12);
        QVERIFY(exported->frame(10)->key == still->key);

        artist.click("trackMasks");
        artist.waitForRest();
        QCOMPARE(artist.level(channel::protection, 120, 60), 255);

        QTest::mouseClick(artist.await<QWidget>("ClipPanel").findChild<QWidget*>("play"), Qt::LeftButton);
        waitUntil([&] { return artist.project().clip->frame < 10; });
    }

    void aShotKeepsItsNumbersAndItsGifOpensAsAClip()
    {
        Artist artist;
        artist.makeClip();
        QVERIFY(QFile::remove(artist.folder.filePath("in_0.png")));
        artist.openFile(artist.folder.filePath("in_%d.png"));
        const QString gif = artist.exportAs("result.gif");

        artist.trigger("exportResult");
        auto& dialog = artist.await<ExportDialog>();
        dialog.findChild<QLineEdit*>("path")->setText(artist.folder.filePath("out_%04d.png"));
        dialog.findChild<QAbstractButton*>("keepNumbers")->click();
        dialog.accept();
        artist.waitForRest();
        QVERIFY(QFile::exists(artist.folder.filePath("out_0011.png")));

        artist.openFile(gif);
        QCOMPARE(artist.await<QSlider>("frame").maximum(), 10);
    }

    void anyFrameOpensItsSequence()
    {
        Artist artist;
        artist.makeClip();
        artist.trigger("openSequence");
        artist.chooseFile(artist.folder.filePath("in_10.png"));
        QCOMPARE(artist.await<QSlider>("frame").maximum(), 11);
    }

    void aProjectAsksForAClipThatHasMoved()
    {
        Artist artist;
        const QString clip = artist.makeClip();
        artist.openFile(clip);
        artist.drag({{120, 60}});
        artist.saveAs("shot.gouache");
        const QString moved = artist.folder.filePath("moved.mkv");
        // Windows moves no file that is open.
        if (platform::isWindows())
            artist.open(*busyPhoto({40, 30}));
        QVERIFY(QFile::rename(clip, moved));
        artist.window.files().open(artist.folder.filePath("shot.gouache"));
        artist.answer("Find It…");
        artist.chooseFile(moved);
        waitUntil([&] { return artist.project().clip && artist.project().clip->path == moved.toStdString(); });
        QCOMPARE(artist.level(channel::salience, 120, 60), 255);
        QVERIFY(artist.document().modified());
    }
};

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    if (QApplication::arguments().contains("--to-kill"))
        return editorToKill();
    FilesTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "files_test.moc"
