#include "app/artist.h"

#include "app/docks/timeline_slider.h"
#include "core/platform.h"
#include "formats/files/file.h"
#include "formats/pictures/qimage.h"
#include "methods/methods.h"
#include "support/pictures.h"

#include <QAction>
#include <QDoubleSpinBox>
#include <QPainter>
#include <QRandomGenerator>
#include <QSlider>

using namespace gouache;
using namespace gouache::test;

/// Open a photo, paint, play, stop, export: and the canvas all the way.
class MainJobTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { isolateSettings(); }

    void theExportIsWhatTheCanvasShowsAndWhatTheCommandLineMakes()
    {
        Artist artist;
        const QString photo = artist.open(*busyPhoto({420, 300}));
        QCOMPARE(artist.value("iterations"), 50);
        QVERIFY(!artist.document().modified());

        artist.drag({{60, 80}, {120, 110}, {200, 90}});
        artist.key(Qt::Key_P);
        artist.drag({{300, 200}, {340, 180}});
        QCOMPARE(artist.level(channel::salience, 120, 110), 255);
        QCOMPARE(artist.level(channel::protection, 320, 190), 255);

        artist.key(Qt::Key_Return);
        waitUntil([&] { return artist.value("iterations") >= 54; });
        artist.key(Qt::Key_Return);
        const double paused = artist.value("iterations");
        artist.key(Qt::Key_Comma);
        artist.key(Qt::Key_Comma);
        QCOMPARE(artist.value("iterations"), paused - 2);
        artist.key(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(artist.value("iterations"), paused - 1);

        artist.key(Qt::Key_1, Qt::ControlModifier);
        const QImage exported = screenPixelsOf(artist.exportAs("result.png"));
        QCOMPARE(artist.onScreen(), exported);

        const QString salience = artist.folder.filePath("salience.png");
        const QString protection = artist.folder.filePath("protection.png");
        artist.trigger("exportMask");
        artist.chooseFile(protection);
        artist.key(Qt::Key_B);
        artist.trigger("exportMask");
        artist.chooseFile(salience);
        artist.waitForRest();
        const QString again = artist.folder.filePath("again.png");
        QCOMPARE(runCli({"render", photo, "-o", again, "--salience", salience, "--protect", protection, "--set",
                         QString("iterations=%1").arg(paused - 1)}),
                 0);
        QCOMPARE(screenPixelsOf(again), exported);
    }

    void aboveBaseSizeEveryMethodShowsItsExport()
    {
        Artist artist;
        artist.open(*busyPhoto({560, 330}));
        for (size_t index = 0; index < publishedMethods().size(); ++index) {
            artist.key(Qt::Key(Qt::Key_1 + index), Qt::AltModifier);
            QVERIFY(artist.document().stage()->method == publishedMethods()[index]);
            artist.document().edit("Size", [](Project& project) { project.look().baseEdge = 200; });
            artist.trigger("zoomOut");
            artist.waitForRest();
            artist.trigger("zoomActual");
            const QString exported = artist.exportAs(QString("%1.png").arg(index));
            QCOMPARE(artist.onScreen(), screenPixelsOf(exported));
        }
    }

    void quickEditsAndUndosEndOnTheRightPicture()
    {
        Artist artist;
        artist.open(*busyPhoto({560, 330}));
        artist.trigger("zoomActual");
        QRandomGenerator random(3);
        for (int edit = 0; edit < 150; ++edit) {
            const Point point{random.bounded(560.0), random.bounded(330.0)};
            switch (random.bounded(6)) {
            case 0:
                artist.key(Qt::Key(Qt::Key_1 + random.bounded(int(publishedMethods().size()))), Qt::AltModifier);
                break;
            case 1:
                artist.document().undo();
                break;
            case 2:
                artist.trigger(random.bounded(2) == 0 ? "zoomIn" : "zoomOut");
                break;
            default:
                artist.drag({point, {point.x + 30, point.y}});
            }
            for (int turn = random.bounded(200); turn > 0; --turn)
                QCoreApplication::processEvents();
        }
        artist.trigger("zoomFit");
        artist.window.canvas().setPointer({});
        artist.trigger("zoomActual");
        const QString exported = artist.exportAs("result.png");
        QCOMPARE(artist.onScreen(), screenPixelsOf(exported));
    }

    void closingDuringARenderIsSafe()
    {
        for (int round = 0; round < 5; ++round) {
            Artist artist;
            artist.open(*busyPhoto({300, 200}));
            artist.trigger("allLayout");
            artist.trigger("copy");
            artist.trigger("play");
            waitUntil([&] { return !artist.window.editor().scheduler.idle(); });
        }
    }

    void salienceRefinesThePictureBeforeThePenLifts()
    {
        Artist artist;
        artist.open(*busyPhoto({420, 300}));
        artist.key(Qt::Key_2, Qt::AltModifier);
        artist.waitForRest();
        const auto picture = [&] {
            QImage image(artist.pane().size(), QImage::Format_RGB32);
            image.fill(0);
            QPainter painter(&image);
            artist.pane().preview().paint(painter, artist.pane().map());
            return image;
        };
        const QImage before = picture();
        artist.mouse(QEvent::MouseButtonPress, {100, 100});
        artist.mouse(QEvent::MouseMove, {200, 120});
        artist.waitForRest();
        QVERIFY(picture() != before);
        artist.mouse(QEvent::MouseButtonRelease, {200, 120});
        artist.trigger("undo");
        artist.waitForRest();
        QCOMPARE(picture(), before);
    }

    void flowShowsAStrokeBeforeThePenLiftsAndIsExactAfterwards()
    {
        Artist artist;
        artist.open(*busyPhoto({420, 300}));
        artist.trigger("zoomActual");
        artist.key(Qt::Key_P);
        artist.waitForRest();
        const QImage before = artist.onScreen();
        const StrokeDraft& draft = artist.pane().picture().strokeDraft();
        const auto patches = [&] {
            QImage image(before.size(), QImage::Format_RGB32);
            image.fill(Qt::black);
            QPainter painter(&image);
            draft.paint(painter, {});
            return image;
        };

        artist.mouse(QEvent::MouseButtonPress, {60, 60});
        artist.mouse(QEvent::MouseMove, {190, 60});
        waitUntil([&] { return draft.caughtUp(); });
        const QImage early = patches();
        QCOMPARE(early.pixelColor(400, 280), QColor(Qt::black));
        artist.mouse(QEvent::MouseButtonRelease, {190, 60});
        artist.waitForRest();
        QVERIFY(draft.empty());
        const QImage after = artist.onScreen();
        QCOMPARE(after, screenPixelsOf(artist.exportAs("painted.png")));
        const auto underStroke = [](const QImage& image) { return imageOf(*photoFrom(image.copy(60, 50, 130, 20))); };
        QCOMPARE_GT(psnr(underStroke(early), underStroke(after)), psnr(underStroke(before), underStroke(after)) + 15);

        artist.mouse(QEvent::MouseButtonPress, {300, 200});
        waitUntil([&] { return draft.caughtUp(); });
        artist.key(Qt::Key_Escape);
        QVERIFY(draft.empty());
        artist.mouse(QEvent::MouseButtonRelease, {300, 200});
        QCOMPARE(artist.onScreen(), after);
    }

    void theDraftOfAStrokeDoesNotCoverAnotherMethod()
    {
        Artist artist;
        artist.open(*busyPhoto({420, 300}));
        artist.key(Qt::Key_P);
        artist.waitForRest();
        artist.mouse(QEvent::MouseButtonPress, {60, 60});
        waitUntil([&] { return artist.pane().picture().strokeDraft().caughtUp(); });
        artist.mouse(QEvent::MouseButtonRelease, {60, 60});
        artist.key(Qt::Key_2, Qt::AltModifier);
        artist.mouse(QEvent::MouseButtonPress, {300, 200});
        QVERIFY(artist.pane().picture().strokeDraft().empty());
    }

    void aSliderDragShowsResultsAndIsOneStep()
    {
        Artist artist;
        artist.open(*busyPhoto({420, 300}));
        const Project before = artist.project();
        auto* slider = artist.await<QWidget>("constraint").findChild<QSlider*>();
        QTest::mousePress(slider, Qt::LeftButton, {}, {slider->width() / 2, 5});
        artist.waitForRest();
        QVERIFY(std::abs(artist.value("constraint") - 0.5) < 0.05);
        QTest::mouseMove(slider, {0, 5});
        QTest::mouseRelease(slider, Qt::LeftButton, {}, {0, 5});
        QCOMPARE(artist.value("constraint"), 0);
        artist.trigger("undo");
        QVERIFY(artist.project() == before);
    }

    void aNumberTypedWithoutEnterGoesToItsOwnLookAndIntoTheExport()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        const auto typeOnly = [&](const char* text) {
            auto* number = artist.await<QWidget>("iterations").findChild<QDoubleSpinBox*>();
            number->setFocus();
            number->selectAll();
            QTest::keyClicks(number, text);
        };
        typeOnly("80");
        artist.trigger("method_kuwahara");
        QCOMPARE(artist.value("iterations"), 1);
        artist.trigger("method_flow");
        QCOMPARE(artist.value("iterations"), 80);

        artist.trigger("zoomActual");
        typeOnly("3");
        const QString exported = artist.exportAs("result.png");
        QCOMPARE(artist.value("iterations"), 3);
        QCOMPARE(artist.onScreen(), screenPixelsOf(exported));
    }

    void pausingTheOpeningCanBeUndone()
    {
        Artist artist;
        connect(&artist.window.files(), &ProjectFiles::openedAfresh, this, [&] { artist.trigger("play"); });
        artist.window.files().open(":/samples/chelsea.jpg");
        waitUntil([&] { return artist.document().isOpen(); });
        QCOMPARE(artist.document().stage()->timeline().step, 1);
        artist.document().undo();
        QCOMPARE(artist.document().stage()->timeline().step, artist.document().stage()->timeline().last);
    }

    void theTimelineScrubsBothWays()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        auto& slider = artist.await<TimelineSlider>();
        QTest::mouseClick(&slider, Qt::LeftButton, {}, {slider.width() - 1, 10});
        QCOMPARE(artist.value("iterations"), slider.maximum());
        QTest::mouseClick(&slider, Qt::LeftButton, {}, {1, 10});
        QCOMPARE(artist.value("iterations"), 0);
    }

    void paintingPausesPlayback()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        artist.trigger("play");
        waitUntil([&] { return artist.value("iterations") > 52; });
        artist.drag({{50, 50}});
        QVERIFY(!artist.document().during(Document::GestureKind::Playback));
        artist.trigger("undo");
        QVERIFY(artist.value("iterations") > 50);
        artist.trigger("undo");
        QCOMPARE(artist.value("iterations"), 50);
    }

    void aHeldKeyShowsTheOriginal()
    {
        Artist artist;
        const QImage photo = screenPixelsOf(artist.open(*busyPhoto({420, 300})));
        artist.trigger("zoomActual");
        QTest::keyPress(&artist.pane(), Qt::Key_Backslash);
        waitUntil([&] { return artist.onScreen() == photo; });
        QTest::keyRelease(&artist.pane(), Qt::Key_Backslash);
        QVERIFY(artist.onScreen() != photo);
    }

    void spacePansAndNeitherPaintsNorPlays()
    {
        Artist artist;
        artist.open(*busyPhoto({420, 300}));
        const QPointF before = artist.pane().map().origin;
        QTest::keyPress(&artist.pane(), Qt::Key_Space);
        artist.drag({{100, 100}, {150, 100}});
        QTest::keyRelease(&artist.pane(), Qt::Key_Space);
        QVERIFY(artist.pane().map().origin.x() > before.x() + 40);
        QVERIFY(!artist.document().modified());
    }

    void anUnreadableFileIsNamedAndTheWorkStays()
    {
        Artist artist;
        artist.open(*busyPhoto({200, 150}));
        artist.drag({{50, 50}});
        const Project before = artist.project();
        const QString name = platform::isWindows() ? "&amp;notes.png" : "<b>notes.png";
        writeFile(artist.folder.filePath(name), "not a picture");
        artist.window.files().open(artist.folder.filePath(name));
        QVERIFY(artist.answer("OK").contains(name));
        QVERIFY(artist.project() == before);
    }
};

QTEST_MAIN(MainJobTest)
#include "main_job_test.moc"
