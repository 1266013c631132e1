#include "core/samples.h"
#include "engine/render.h"
#include "methods/suite/looks.h"
#include "plain.h"
#include "support/levels.h"
#include "support/likeness.h"
#include "support/pictures.h"
#include "support/precise.h"
#include "support/studio.h"

#include <QTest>

using namespace gouache;
using namespace gouache::test;

namespace {

constexpr Size square{512, 512};

/// The sheet alone, and then these settings.
std::string only(const std::string& settings = {})
{
    return "relief=0 tint=0 dilution=0 whites=0 gaps=0 washes=0 edges=0 wobble=0 bleed=0 blooms=0 flow=0 "
           "granulation=0 " +
           settings;
}

PhotoPtr flat(double level, Size size = square)
{
    return greyPhoto(size, [=](int, int) { return level; });
}

PhotoPtr step(double left, double right)
{
    return greyPhoto(square, [=](int x, int) { return x < 256 ? left : right; });
}

/// Busy, and darker from the top down to black.
PhotoPtr dimmingPhoto(Size size)
{
    cv::Mat colour = busyPhoto(size)->color.clone();
    for (int y = 0; y < size.height; ++y)
        colour.row(y) *= std::clamp(1.6 - 1.8 * y / size.height, 0.0, 1.0);
    return makePhoto({.color = colour});
}

Image painted(const PhotoPtr& photo, const std::string& settings = {})
{
    return Studio(photo, "paper", settings).render();
}

double meanOf(const Image& image, Rect area, int channel = 1)
{
    return cv::mean(asMatrix(image.cropped(area), channel))[0];
}

double column(const Image& image, int x)
{
    return meanOf(image, {x, 0, 1, image.area().height});
}

} // namespace

class PaperTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void matchesThePlainImplementation_data()
    {
        QTest::addColumn<QByteArray>("settings");
        QTest::addColumn<bool>("salient");
        QTest::newRow("defaults") << QByteArray() << false;
        QTest::newRow("border") << QByteArray("border=26 seed=3") << true;
        QTest::newRow("rough") << QByteArray("surface=rough grain_size=0.6 bleed=0 gaps=1 edges=1.5") << false;
        QTest::newRow("wet") << QByteArray("bleed=0.9 blooms=1 wobble=8 flow=1.5 gaps=0") << true;
        QTest::newRow("finished") << QByteArray("glow=1 vignette=0.6 blending=0.9 border=10") << true;
        QTest::newRow("canvas") << QByteArray("surface=canvas grain_size=1.3 washes=0 chalk=0.5 wobble=0") << false;
    }

    void matchesThePlainImplementation()
    {
        QFETCH(QByteArray, settings);
        QFETCH(bool, salient);
        const double decibels =
            likenessToPlain(dimmingPhoto({275, 141}), "paper", settings.toStdString(), salient, paper::plainFilter);
        QVERIFY2(decibels > 50, qPrintable(QString::number(decibels)));
    }

    void withEverythingOffOnlyTheSheetIsLeft()
    {
        const PhotoPtr photo = busyPhoto({150, 90});
        QVERIFY(maxDifference(painted(photo, only()), imageOfDoubles(0.985 * doublesOf(imageOf(*photo)))) < 0.01);
    }

    void whiteAndTheBorderAreBarePaper()
    {
        const Image paper = painted(flat(255));
        QVERIFY(std::abs(meanOf(paper, paper.area(), 0) - 250.5) < 0.5);
        QVERIFY(std::abs(meanOf(paper, paper.area(), 2) - 240) < 0.5);
        QVERIFY(deviation(paper) > 2.5 && deviation(paper) < 3.5);
        QVERIFY(deviation(painted(flat(255), "relief=0")) < 0.01);

        const Image bordered = painted(flat(128), "border=26");
        for (const Rect side : {Rect{0, 0, 512, 6}, Rect{506, 0, 6, 512}})
            QVERIFY(psnr(bordered.cropped(side), paper.cropped(side)) > 45);
        QVERIFY(meanOf(bordered, {60, 60, 392, 392}) < 190);
    }

    void granulationKeepsTheTone()
    {
        const Image grainy = painted(flat(128), only("granulation=1"));
        QVERIFY(std::abs(meanOf(grainy, grainy.area()) - 126.5) < 1);
        QVERIFY(std::abs(deviation(grainy) - 10.2) < 0.5);
    }

    void rimsLieOnTheDarkSide()
    {
        QVERIFY(hasLevels(painted(step(128, 255), only("edges=1")), 254, 100, {104, 90, 251}));
        const Image glazed = painted(step(128, 255), only("edges=1 washes=1"));
        QVERIFY(column(glazed, 254) < column(glazed, 200) - 30);
        QVERIFY(column(glazed, 257) > 250);
    }

    void darksBleedIntoLights()
    {
        const Image wet = painted(step(50, 200), only("bleed=1"));
        QVERIFY(column(wet, 280) - column(wet, 259) > 2 * (column(wet, 252) - column(wet, 240)) + 3);
    }

    void glowOpensBroadDarksAndKeepsAccents()
    {
        // Black on the left, and a pupil on a light ground on the right.
        const PhotoPtr photo =
            greyPhoto(square, [](int x, int y) { return x < 256 || std::hypot(x - 420, y - 256) < 8 ? 5 : 200; });
        const Image heavy = painted(photo, only()), clear = painted(photo, only("glow=1"));
        const Rect mass{20, 0, 100, 512}, pupil{417, 253, 6, 6}, ground{380, 20, 100, 100};
        QVERIFY(meanOf(clear, mass) > meanOf(heavy, mass) + 35);
        QVERIFY(meanOf(clear, mass, 2) > meanOf(clear, mass, 1) + 10);
        QVERIFY(meanOf(clear, pupil) < 20);
        QVERIFY(std::abs(meanOf(clear, ground) - meanOf(heavy, ground)) < 1);
    }

    void theVignetteThinsTheCornersButSparesTheSubject()
    {
        Studio studio(flat(100), "paper", only("vignette=0.6"));
        const Image thinned = studio.render();
        const Rect corner{0, 0, 20, 20};
        QVERIFY(meanOf(thinned, corner) > 230);
        QVERIFY(std::abs(meanOf(thinned, {200, 200, 112, 112}) - 98.5) < 0.1);
        studio.request.masks[channel::salience].mask = discMask(square, {0, 0}, 120);
        QVERIFY(meanOf(studio.render(), corner) < 135);
    }

    void blendingTakesTheRingsFromABlurredLight()
    {
        const PhotoPtr light = greyPhoto({160, 160}, [](int x, int y) {
            return 50 + 170 * std::exp(-std::pow(std::hypot(x - 80, y - 80) / 36, 2));
        });
        const auto ringing = [&](const std::string& settings) {
            const Plane green = doublesOf(painted(light, only("washes=1 edges=1 " + settings)).channel(1));
            return cv::norm(green, plainGaussian(green, 2));
        };
        QVERIFY(ringing("blending=1") < 0.6 * ringing("blending=0"));
    }

    void theFinishedKeysLeaveNoSeamsAndAreAllInTheCacheKeys()
    {
        // Above base size, and across the tiles of every layer.
        Studio warm(dimmingPhoto({420, 110}), "paper", "glow=1 vignette=0.5 blending=1");
        warm.request.look.baseEdge = 300;
        for (const char* change : {"seed=2", "glow=0.4", "vignette=0.9", "blending=0.3"}) {
            warm.render();
            warm.set(change);
            QCOMPARE(maxDifference(warm.render(), renderImage(plan(warm.request))), 0);
        }
        const LayerPtr retiled = rewritten(plan(warm.request), [](Layer& layer) { layer.tile = {37, 11}; });
        QVERIFY(maxDifference(renderImage(retiled), warm.render()) < 0.01);
    }

    void eachSeedGivesAnotherPainting()
    {
        const PhotoPtr photo = busyPhoto({200, 150});
        QVERIFY(psnr(painted(photo, "border=20"), painted(photo, "border=20 seed=1")) < 30);
    }

    void salienceKeepsCloserToThePhoto()
    {
        const PhotoPtr photo = busyPhoto({200, 150});
        Studio studio(photo, "paper", "dilution=0 tint=0");
        const double loose = psnr(studio.render(), imageOf(*photo));
        studio.request.masks[channel::salience].mask = maskOf(photo->size(), [](int, int) { return 1; });
        QVERIFY(psnr(studio.render(), imageOf(*photo)) > loose + 1);
    }

    void aDabChangesNothingFarAwayAndReusesTheNoise()
    {
        const Size size{384, 64};
        Studio studio(busyPhoto(size), "paper");
        const Image before = studio.render();
        studio.request.masks[channel::salience].mask = discMask(size, {50, 60}, 10);
        const Rect far{85, 0, 299, 64};
        QCOMPARE(maxDifference(studio.render().cropped(far), before.cropped(far)), 0);
        // Even under the widest dab, only three tiles of washes and three of the painting are new.
        studio.request.masks[channel::salience].mask = discMask(size, {190, 60}, 200);
        studio.render();
        QCOMPARE(studio.tilesComputedByLastRender(), 6);
    }

    void aPrintIsTheSamePaintingWithAFinerTooth()
    {
        QVERIFY(likenessAcrossSizes(busyPhoto({160, 120}), "paper", "border=12", 3) > 32);
        Studio studio(flat(128, {64, 64}), "paper");
        studio.request.output = {384, 384};
        const Plane print = doublesOf(studio.render().channel(1));
        // An enlargement would lose next to nothing under a blur of a sixth of a base pixel.
        QVERIFY(cv::norm(print, plainGaussian(print, 1)) / 384 > 0.4);
    }

    void noiseInThePhotoDoesNotMakeThePaintFlicker()
    {
        const PhotoPtr photo = busyPhoto({200, 150});
        const PhotoPtr first = withNoise(photo, 2, 1), second = withNoise(photo, 2, 2);
        QVERIFY(psnr(painted(first), painted(second)) > psnr(imageOf(*first), imageOf(*second)) - 1);
    }
};

QTEST_APPLESS_MAIN(PaperTest)
#include "paper_test.moc"
