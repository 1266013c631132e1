#include "engine/render.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size size{300, 200};
constexpr Rect left{60, 80, 40, 40};
constexpr Rect right{240, 80, 40, 40};

Mask over(Rect area)
{
    return discMask(size, area.centre(), 30, 12);
}

Image at(Studio& studio, int step)
{
    return studio.set("iterations=" + std::to_string(step)).render();
}

Image fromScratch(const Studio& studio)
{
    return renderImage(plan(studio.request));
}

double differenceIn(Rect area, const Image& a, const Image& b)
{
    return maxDifference(a.cropped(area), b.cropped(area));
}

std::map<int, Mask>& holdsOf(Studio& studio)
{
    return studio.request.look.stages.back().holds;
}

} // namespace

class TimelineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPatchworkIsHardToTellFromTheWhole_data()
    {
        QTest::addColumn<QByteArray>("settings");
        for (const char* settings : {"iterations=50", "iterations=13", "iterations=200", "constraint=0 shock_sigma=2.5",
                                     "iterations=40 shock_interval=5 shock_sigma=1 field_radius=10"})
            QTest::newRow(settings) << QByteArray(settings);
    }
    void aPatchworkIsHardToTellFromTheWhole()
    {
        QFETCH(QByteArray, settings);
        Request request = Studio(busyPhoto(size), "flow", settings.toStdString()).request;
        request.masks[channel::protection].mask = over(left);
        request.look.stages.back().holds[7] = over(right);
        for (const Size output : {size, Size{450, 300}}) {
            request.output = output;
            Request rough = request;
            rough.draft = rough.patchwork = true;
            QCOMPARE_GT(psnr(renderImage(plan(rough)), renderImage(plan(request))), 45);
        }
    }

    void stepZeroIsThePhotoAtAnyBaseSize()
    {
        Studio studio(busyPhoto(size), "flow");
        for (const int baseEdge : {300, 110}) {
            studio.request.look.baseEdge = baseEdge;
            QCOMPARE(maxDifference(at(studio, 0), imageOf(*studio.request.photo)), 0);
        }
    }

    void aResumedRunEqualsAnUnbrokenOne()
    {
        for (const char* settings : {"", "field_interval=7 shock_interval=4", "field_interval=1", "constraint=0"}) {
            Studio studio(busyPhoto(size), "flow", settings);
            studio.request.masks[channel::salience].mask = over(left);
            for (const int step : {3, 4, 17, 31, 12, 20, 29, 1}) {
                const Image resumed = at(studio, step);
                QCOMPARE(maxDifference(resumed, fromScratch(studio)), 0);
            }
        }
    }

    void scrubbingStartsFromTheNearestCheckpoint()
    {
        Studio studio(busyPhoto(size), "flow", "field_interval=7");
        at(studio, 60);
        at(studio, 40);
        QCOMPARE(studio.tilesComputedByLastRender(), 0);
        // No field and no checkpoint: only the state, and the frame with its partial shock.
        at(studio, 33);
        QCOMPARE(studio.tilesComputedByLastRender(), 2);
    }

    void noStepJumpsOut()
    {
        Studio studio(busyPhoto(size), "flow");
        const Image before = at(studio, 19);
        const double usual = psnr(at(studio, 18), before);
        QVERIFY(psnr(before, at(studio, 20)) > usual - 3);
    }

    void aHeldAreaStaysAsItWasShown_data()
    {
        QTest::addColumn<int>("baseEdge");
        QTest::addColumn<int>("step");
        for (const int baseEdge : {300, 110})
            for (const int step : {0, 2, 10, 17})
                QTest::addRow("base %d, step %d", baseEdge, step) << baseEdge << step;
    }

    void aHeldAreaStaysAsItWasShown()
    {
        QFETCH(int, baseEdge);
        QFETCH(int, step);
        Studio studio(busyPhoto(size), "flow", "protected_speed=0.7");
        studio.request.look.baseEdge = baseEdge;
        const Image shown = at(studio, step);
        holdsOf(studio)[step] = over(left);
        for (const int later : {step + 1, step + 6, 40}) {
            const Image flowed = at(studio, later);
            QCOMPARE(differenceIn(left, flowed, shown), 0);
            QVERIFY(differenceIn(right, flowed, shown) > 1);
            QCOMPARE(maxDifference(flowed, fromScratch(studio)), 0);
        }
    }

    void eachHoldKeepsItsOwnStep()
    {
        // The soft rim of the first hold runs through the second.
        constexpr Rect beside{100, 80, 40, 40};
        Studio studio(busyPhoto(size), "flow");
        const Image early = at(studio, 5);
        holdsOf(studio)[5] = over(left);
        const Image late = at(studio, 23);
        holdsOf(studio)[23] = over(beside);
        const Image last = at(studio, 45);
        QCOMPARE(differenceIn(left, last, early), 0);
        QCOMPARE(differenceIn(beside, last, late), 0);
    }

    void theRestFlowsOnAsIfNothingWereHeld()
    {
        Studio studio(busyPhoto(size), "flow");
        const Image free = at(studio, 22);
        holdsOf(studio)[13] = over(left);
        QVERIFY(differenceIn(right, studio.render(), free) < 0.5);
    }

    void playingOnFromAHoldKeepsOneStateAndOneFrameForEachStep()
    {
        Studio studio(busyPhoto(size), "flow");
        holdsOf(studio)[13] = over(left);
        at(studio, 15);
        at(studio, 16);
        QCOMPARE(studio.tilesComputedByLastRender(), 2);
    }

    void aHoldLeavesEarlierStepsAlone()
    {
        Studio studio(busyPhoto(size), "flow");
        const Image early = at(studio, 14);
        const Image shown = at(studio, 25);
        holdsOf(studio)[25] = over(left);
        QCOMPARE(maxDifference(studio.render(), shown), 0);
        QCOMPARE(studio.tilesComputedByLastRender(), 0);
        QCOMPARE(maxDifference(at(studio, 14), early), 0);
        QCOMPARE(studio.tilesComputedByLastRender(), 0);
    }
};

QTEST_APPLESS_MAIN(TimelineTest)
#include "timeline_test.moc"
