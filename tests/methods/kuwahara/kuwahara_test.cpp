#include "methods/kuwahara/kernel_bank.h"
#include "plain.h"
#include "support/levels.h"
#include "support/likeness.h"
#include "support/pictures.h"
#include "support/precise.h"
#include "support/studio.h"

#include <QTest>

#include <numbers>

using namespace gouache;
using namespace gouache::test;
using std::numbers::pi;

namespace {

constexpr Size square{64, 64};
constexpr Rect middle{16, 16, 32, 32};

Image painted(const PhotoPtr& photo, std::string_view settings = {}, const Mask& salience = {})
{
    Studio studio(photo, "kuwahara", settings);
    studio.request.masks[channel::salience].mask = salience;
    return studio.render();
}

} // namespace

class KuwaharaTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTargetMatchesThePlainFilter_data()
    {
        QTest::addColumn<bool>("salient");
        QTest::addColumn<double>("decibels");
        QTest::newRow("radius=6") << false << 48.0;
        QTest::newRow("salient_radius=2") << true << 48.0;
        QTest::newRow("iterations=2 radius=3.5") << false << 48.0;
        QTest::newRow("sectors=4 sharpness=5 tensor_sigma=0") << false << 48.0;
        QTest::newRow("anisotropy=2 tensor_sigma=4 noise_level=16") << false << 48.0;
        QTest::newRow("variant=isotropic") << false << 60.0;
        QTest::newRow("variant=box radius=7.3") << true << 70.0;
        QTest::newRow("variant=classic") << true << 55.0;
        QTest::newRow("radius=27 salient_radius=9 sectors=4") << true << 44.0;
    }
    void everyTargetMatchesThePlainFilter()
    {
        QFETCH(bool, salient);
        QFETCH(double, decibels);
        const double likeness =
            likenessToPlain(busyPhoto({139, 53}), "kuwahara", QTest::currentDataTag(), salient, kuwahara::plainFilter);
        QVERIFY2(likeness >= decibels, qPrintable(QString::number(likeness)));
    }

    void edgesSurviveAtAnyContrast()
    {
        for (const int step : {0, 8, 135}) {
            for (const bool upright : {false, true}) {
                const PhotoPtr photo =
                    greyPhoto(square, [=](int x, int y) { return (upright ? x : y) < 32 ? 120 : 120 + step; });
                QVERIFY(maxDifference(painted(photo), imageOf(*photo)) < 0.5);
            }
        }
    }

    void blurredEdgesSharpen()
    {
        Plane step(square.height, square.width, 50.0);
        step.colRange(32, 64) = 200;
        const Plane blurred = plainGaussian(step, 2);
        const PhotoPtr photo = greyPhoto(square, [&](int x, int y) { return blurred(y, x); });
        QVERIFY(hasLevels(imageOf(*photo), 30, 32, {84, 110, 140, 166}));
        QVERIFY(hasLevels(painted(photo), 30, 32, {66, 96, 154, 184}));
        QVERIFY(hasLevels(painted(photo, "sectors=4"), 30, 32, {64, 90, 160, 186}));
        QVERIFY(hasLevels(painted(photo, "iterations=3"), 30, 32, {52, 56, 194, 198}));
    }

    void stripesAreKeptOnlyByFollowingThem()
    {
        for (const auto [degrees, following, round] :
             {std::array{0.0, 1.06, 0.44}, std::array{30.0, 1.15, 0.49}, std::array{45.0, 1.15, 0.46}}) {
            const double angle = degrees * pi / 180;
            const PhotoPtr photo = greyPhoto(square, [=](int x, int y) {
                return 128 + 60 * std::sin((x * std::cos(angle) + y * std::sin(angle)) * pi / 4);
            });
            const double before = deviation(imageOf(*photo).cropped(middle));
            QVERIFY(std::abs(deviation(painted(photo).cropped(middle)) / before - following) < 0.02);
            QVERIFY(std::abs(deviation(painted(photo, "variant=isotropic").cropped(middle)) / before - round) < 0.02);
        }
    }

    void specksGo()
    {
        const auto disc = [](int x, int y) { return std::hypot(x - 64, y - 64) < 40 ? 180.0 : 70.0; };
        cv::RNG random(1);
        const PhotoPtr noisy = greyPhoto({128, 128}, [&](int x, int y) {
            return random.uniform(0, 20) == 0 ? 255 * random.uniform(0, 2) : disc(x, y) + random.gaussian(5.1);
        });
        const Image clean = imageOf(*greyPhoto({128, 128}, disc));
        QVERIFY(psnr(imageOf(*noisy), clean) < 19);
        QVERIFY(psnr(painted(noisy), clean) > 30);
    }

    void grainFlickersLessThanInThePhotoOrUnderHardSquares()
    {
        const PhotoPtr first = withNoise(busyPhoto({160, 120}), 2, 1);
        const PhotoPtr second = withNoise(busyPhoto({160, 120}), 2, 2);
        const double steadiness = psnr(painted(first), painted(second));
        QVERIFY(steadiness > psnr(imageOf(*first), imageOf(*second)) + 4);
        QVERIFY(steadiness > psnr(painted(first, "variant=classic"), painted(second, "variant=classic")) + 4);
    }

    void noAxisIsPreferred()
    {
        const PhotoPtr photo = busyPhoto({71, 50});
        const Image result = painted(photo);
        QVERIFY(psnr(mirrored(painted(mirrored(photo))), result) > 65);
        QVERIFY(psnr(imageOfDoubles(doublesOf(painted(makePhoto({.color = photo->color.t()}))).t()), result) > 65);
    }

    void theLargestVariancesDoNotOverflow()
    {
        const PhotoPtr checks = greyPhoto(square, [](int x, int y) { return (x + y) % 2 * 255; });
        QVERIFY(hasLevels(painted(checks, "sharpness=32"), 32, 32, {129, 126}));
    }

    void fullSalienceIsTheSalientRadius()
    {
        const PhotoPtr photo = busyPhoto(square);
        const Mask full = maskOf(square, [](int, int) { return 1; });
        QCOMPARE(maxDifference(painted(photo, "", full), painted(photo, "radius=3")), 0);
        QCOMPARE(maxDifference(painted(photo, "radius=2", full), painted(photo, "radius=2")), 0);
    }

    void aSoftMaskLeavesNoSeam()
    {
        constexpr Size size{300, 40};
        const PhotoPtr cone = greyPhoto(size, [](int x, int y) { return 20 + 0.5 * std::hypot(x + 50, y - 20); });
        const Mask ramp = maskOf(size, [](int x, int) { return x / 299.0; });
        const Image result = painted(cone, "radius=30 noise_level=16", ramp);
        for (int x = 60; x < 280; ++x)
            QVERIFY(std::abs(*result.at(0, x + 1, 20) - *result.at(0, x, 20) - 0.5) < 0.6);
    }

    void theTimelineStartsAtThePhotoAndBuildsOnTheStepBefore()
    {
        Studio studio(busyPhoto({300, 150}), "kuwahara", "iterations=0");
        QCOMPARE(maxDifference(studio.render(), imageOf(*studio.request.photo)), 0);
        studio.set("iterations=1").render();
        const int ofOneCoat = studio.tilesComputedByLastRender();
        studio.set("iterations=2").render();
        QCOMPARE(studio.tilesComputedByLastRender(), ofOneCoat);
        studio.set("iterations=1").render();
        QCOMPARE(studio.tilesComputedByLastRender(), 0);
    }

    void aDraftDiffersOnlyForLargePatchesAndOnlyALittle()
    {
        Studio studio(busyPhoto({120, 90}), "kuwahara");
        studio.render();
        const Image exact = studio.set("radius=14").render();
        studio.request.draft = true;
        const double likeness = psnr(studio.render(), exact);
        QVERIFY(likeness > 33 && std::isfinite(likeness));
        studio.set("radius=6").render();
        QCOMPARE(studio.tilesComputedByLastRender(), 0);
    }

    void theLookIsTheSameAtAnySize()
    {
        for (const char* settings : {"", "iterations=2", "variant=box", "radius=40"})
            for (const double scale : {1.4, 4.5})
                QVERIFY2(likenessAcrossSizes(busyPhoto({96, 64}), "kuwahara", settings, scale) > 27, settings);
    }

    void keptKernelsStayWithinTheirBudget()
    {
        using kuwahara::KernelBank;
        for (int i = 0; i < 40; ++i) {
            const auto bank = KernelBank::shared({.radius = 15 + i / 40.0, .anisotropy = 2});
            QCOMPARE(KernelBank::shared({.radius = 15 + i / 40.0, .anisotropy = 2}), bank);
            QVERIFY(KernelBank::bytesKept() <= size_t(224) << 20);
        }
    }
};

QTEST_APPLESS_MAIN(KuwaharaTest)
#include "kuwahara_test.moc"
