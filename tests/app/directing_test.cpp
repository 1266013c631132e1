#include "app/artist.h"

#include "app/docks/look_strip.h"
#include "formats/pictures/read.h"
#include "jobs/presets.h"
#include "methods/methods.h"
#include "support/pictures.h"

#include <QComboBox>
#include <QDockWidget>
#include <QDoubleSpinBox>
#include <QInputDialog>
#include <QMenu>
#include <QToolButton>

using namespace gouache;
using namespace gouache::test;

/// The gallery, a style for each area, and the tools around them.
class DirectingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        isolateSettings();
        m_artist = std::make_unique<Artist>();
    }
    void cleanup() { m_artist.reset(); }

    void aPhotoOpensAsAPaintingAndEveryLookOfTheGalleryShowsIt()
    {
        Artist& artist = *m_artist;
        artist.window.files().open(":/samples/chelsea.jpg");
        waitUntil([&] { return artist.document().isOpen(); });
        artist.document().settle();
        QVERIFY(artist.project().look() == galleryLooks().at(0).look);
        QVERIFY(!artist.document().modified());
        const auto& gallery = artist.await<LookStrip>();
        QCOMPARE(size_t(gallery.count()), galleryLooks().size() + publishedMethods().size());
        for (int row = 0; row < gallery.count(); ++row)
            waitUntil([&] { return !gallery.item(row)->data(ThumbnailList::PictureRole).value<QImage>().isNull(); });

        artist.waitForRest();
        const QImage first = artist.onScreen();
        artist.click("newVariation");
        artist.waitForRest();
        QVERIFY(artist.onScreen() != first);
    }

    void aBackgroundInAnotherStyleTakesThreeStepsAndExportsAsShown()
    {
        Artist& artist = *m_artist;
        artist.openFile(":/samples/astronaut.jpg");
        artist.window.canvas().viewport.zoomAbout({256, 256}, 1);
        artist.window.resize(1400, 1000);
        addStage("Plain colour");
        choose("area", "Not the subject");
        artist.waitForRest();
        QCOMPARE(artist.pane().stateText(), "Exact");
        const QImage exported = screenPixelsOf(artist.exportAs("portrait.png"));
        QCOMPARE(exported.pixel(480, 30), qRgb(0xF4, 0xEF, 0xE4));
        QVERIFY(exported.pixel(225, 120) != exported.pixel(480, 30));
        QCOMPARE(artist.onScreen(), exported);
    }

    void aNewAreaIsEmptyAndTheBrushPaintsIt()
    {
        Artist& artist = *m_artist;
        artist.open(*busyPhoto({240, 160}));
        addStage("Plain colour");
        artist.await<QWidget>("transparent").findChild<QAbstractButton*>()->click();
        choose("area", "New area…");
        auto& dialog = artist.await<QInputDialog>();
        dialog.setTextValue("<sky> & sea");
        dialog.accept();
        artist.drag({{60, 80}});
        const PhotoPtr cut = readPicture(artist.exportAs("cut.png")).photo;
        QCOMPARE(cut->alpha.at<uint8_t>(80, 60), 0);
        QCOMPARE(cut->alpha.at<uint8_t>(80, 200), 255);

        artist.key(Qt::Key_B);
        auto& stages = artist.await<QListWidget>("stages");
        const QRect row = stages.visualItemRect(stages.item(1));
        QTest::mouseClick(stages.viewport(), Qt::LeftButton, {}, {row.right() - 20, row.center().y()});
        QCOMPARE(artist.window.canvas().showing().target, "<sky> & sea");
        QVERIFY(artist.action("areaBrush")->isChecked());
    }

    void findingOffersToAddAndLeavesTheBrushWhereItWas()
    {
        Artist& artist = *m_artist;
        artist.openFile(":/samples/astronaut.jpg");
        artist.drag({{480, 30}});
        artist.trigger("autoSalience");
        artist.answer("Add");
        artist.trigger("autoProtect");
        artist.waitForRest();
        QCOMPARE(artist.level(channel::salience, 480, 30), 255);
        QCOMPARE(artist.level(channel::salience, 225, 120), 255);
        QVERIFY(artist.level(channel::protection, 203, 101) > 200);
        QCOMPARE(artist.window.canvas().showing().target, channel::salience);
    }

    void aPinWithItsMasksIgnoresLaterPaint()
    {
        Artist& artist = *m_artist;
        artist.open(*busyPhoto({240, 160}));
        artist.trigger("pinWithMasks");
        const QImage before = screenPixelsOf(artist.exportAs("before.png"));
        artist.drag({{60, 80}, {180, 80}});
        QVERIFY(screenPixelsOf(artist.exportAs("painted.png")) != before);
        artist.document().navigate([](Project& project) { project.current = project.looks.back().id; });
        QCOMPARE(screenPixelsOf(artist.exportAs("pinned.png")), before);
    }

    void aToolsKeyWorksInANumberFieldAndEndsErasing()
    {
        Artist& artist = *m_artist;
        artist.open(*busyPhoto({240, 160}));
        artist.key(Qt::Key_E);
        auto* number = artist.await<QWidget>("iterations").findChild<QDoubleSpinBox*>();
        number->setFocus();
        QTest::keyClick(number, Qt::Key_L);
        QVERIFY(artist.action("lasso")->isChecked());
        QVERIFY(!artist.action("erase")->isChecked());
    }

    void twoFingersPanWithoutPhases()
    {
        Artist& artist = *m_artist;
        artist.open(*busyPhoto({240, 160}));
        artist.window.canvas().viewport.zoomAbout({120, 80}, 8);
        const ViewMap before = artist.pane().map();
        QWheelEvent scroll({99, 99}, {99, 99}, {}, {0, -22}, {}, {}, Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&artist.pane(), &scroll);
        QCOMPARE(artist.pane().map().scale, before.scale);
        QVERIFY(artist.pane().map().origin.y() < before.origin.y());
    }

    void theDocksComeBackAsTheyWereLeft()
    {
        m_artist->open(*busyPhoto({64, 48}));
        const auto dock = [this] { return m_artist->window.findChild<QDockWidget*>("lookDock"); };
        // The tests' screen is too narrow for a dock on each side.
        m_artist->window.findChild<QDockWidget*>("maskDock")->close();
        m_artist->window.addDockWidget(Qt::LeftDockWidgetArea, dock());
        QCoreApplication::processEvents();
        const int usual = dock()->width();
        m_artist->window.resizeDocks({dock()}, {usual + 20}, Qt::Horizontal);
        QCoreApplication::processEvents();
        const int chosen = dock()->width();
        QVERIFY(chosen > usual);
        m_artist->window.close();
        // An editor that is closed on its welcome page must not lose them either.
        m_artist = std::make_unique<Artist>();
        m_artist->window.close();
        m_artist = std::make_unique<Artist>();
        m_artist->open(*busyPhoto({64, 48}));
        QCOMPARE(m_artist->window.dockWidgetArea(dock()), Qt::LeftDockWidgetArea);
        QCOMPARE(dock()->width(), chosen);
    }

private:
    void addStage(const QString& name)
    {
        for (QAction* action : m_artist->await<QToolButton>("addStage").menu()->actions())
            if (action->text() == name)
                action->trigger();
    }

    void choose(const char* box, const QString& entry)
    {
        auto& list = m_artist->await<QComboBox>(box);
        QVERIFY2(list.findText(entry) >= 0, qPrintable(entry));
        Q_EMIT list.activated(list.findText(entry));
    }

    std::unique_ptr<Artist> m_artist;
};

QTEST_MAIN(DirectingTest)
#include "directing_test.moc"
