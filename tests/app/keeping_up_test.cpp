#include "app/artist.h"

#include "app/docks/look_strip.h"
#include "formats/pictures/qimage.h"
#include "jobs/presets.h"
#include "methods/methods.h"
#include "model/project_looks.h"
#include "support/pictures.h"

#include <QPainter>

using namespace gouache;
using namespace gouache::test;

/// What keeps the window quick under whole looks and in long use.
class KeepingUpTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { isolateSettings(); }

    void aDabShowsBeforeAnyTileIsDrawn_data()
    {
        QTest::addColumn<QString>("look");
        QTest::addColumn<QString>("mask");
        QTest::newRow("detail under ink") << "comic"
                                          << "salience";
        QTest::newRow("protection as paint") << "oil-sketch"
                                             << "protection";
        QTest::newRow("an area beneath paper") << "gouache-painting"
                                               << "sky";
    }

    void aDabShowsBeforeAnyTileIsDrawn()
    {
        QFETCH(QString, look);
        QFETCH(QString, mask);
        Artist artist;
        artist.open(*busyPhoto({300, 200}));
        artist.document().edit("Look", [&](Project& project) {
            Look& own = project.look() = lookNamed(look).look;
            if (mask == "sky") {
                own.stages[addStage(own, methodNamed("fill"))].area = {"sky"};
                project.masks["sky"] = {};
            }
        });
        artist.window.canvas().setTarget(mask.toStdString());
        artist.window.tools().brush.set(&Brush::size, 130.0);
        artist.trigger("zoomActual");
        const Crossfade& crossfade = artist.pane().picture().crossfade();
        const QRect middle(130, 80, 40, 40);
        const auto closeness = [&](const QImage& a, const QImage& b) {
            return psnr(imageOf(*photoFrom(a.copy(middle))), imageOf(*photoFrom(b.copy(middle))));
        };

        for (const bool erase : {false, true}) {
            artist.waitForRest();
            waitUntil([&] { return crossfade.ready(); });
            const QImage before = artist.onScreen();
            artist.window.tools().brush.set(&Brush::erase, erase);
            artist.drag({{140, 100}, {160, 100}});
            QImage early = before;
            {
                QPainter painter(&early);
                crossfade.paint(painter, {}, early.rect());
            }
            QCOMPARE(early.copy(0, 0, 50, 200), before.copy(0, 0, 50, 200));

            artist.waitForRest();
            QVERIFY(!crossfade.fading());
            const QImage after = artist.onScreen();
            QCOMPARE_GT(closeness(early, after), closeness(before, after) + 3);
        }
    }

    void aFadeNeverShowsAnotherLook()
    {
        Artist artist;
        artist.open(*busyPhoto({300, 200}));
        artist.waitForRest();
        waitUntil([&] { return artist.pane().picture().crossfade().ready(); });
        artist.drag({{140, 100}});
        QVERIFY(artist.pane().picture().crossfade().fading());
        artist.trigger("stepForward");
        QVERIFY(!artist.pane().picture().crossfade().ready());
    }

    void ofManyPinsOnlyThoseNearTheViewHavePictures()
    {
        Artist artist;
        artist.open(*busyPhoto({64, 48}));
        for (int pin = 0; pin < 90; ++pin)
            artist.trigger("pinLook");
        auto& strip = *artist.window.findChild<LookStrip*>();
        const auto hasPicture = [&](int row) {
            return !strip.item(row)->data(LookStrip::PictureRole).value<QImage>().isNull();
        };
        for (const bool atEnd : {true, false}) {
            strip.scrollToItem(strip.item(atEnd ? strip.count() - 1 : 0));
            waitUntil([&] { return strip.complete(); });
            QCOMPARE(hasPicture(strip.count() - 1), atEnd);
            QCOMPARE(hasPicture(0), !atEnd);
        }
    }
};

QTEST_MAIN(KeepingUpTest)
#include "keeping_up_test.moc"
