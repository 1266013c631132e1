#include "core/gaussian.h"
#include "engine/render.h"
#include "fields/direction.h"
#include "plain.h"
#include "support/levels.h"
#include "support/likeness.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>
#include <opencv2/core.hpp>

#include <complex>
#include <numbers>

using namespace gouache;
using namespace gouache::test;
using brush::plain::forPixels;

namespace {

constexpr Size size{301, 203};
constexpr double degree = std::numbers::pi / 180;

Image painted(const PhotoPtr& photo, std::string_view settings = {}, const Mask& salience = {})
{
    Studio studio(photo, "brush", settings);
    studio.request.masks[channel::salience].mask = salience;
    return studio.render();
}

Mask fullMask()
{
    return maskOf(size, [](int, int) { return 1; });
}

/// By how many degrees the marks of a picture miss an anticlockwise angle.
double missOf(const Image& picture, double angle)
{
    const Image tangents = brush::plain::tangents(brush::plain::opponent(gaussianBlur(picture, 1, picture.area())));
    std::complex<double> sum;
    forPixels(tangents.area(),
              [&](int x, int y) { sum += std::complex<double>(*tangents.at(0, x, y), *tangents.at(1, x, y)); });
    return std::abs(std::remainder(std::arg(sum) / 2 / degree + angle, 180));
}

double meanOf(const Image& picture, Rect area)
{
    double sum = 0;
    forPixels(area, [&](int x, int y) { sum += *picture.at(1, x, y); });
    return sum / double(area.size().pixels());
}

/// How much of a picture is finer than this blur.
double textureOf(const Image& picture, double sigma)
{
    return 255 * std::pow(10, -psnr(picture, gaussianBlur(picture, sigma, picture.area())) / 20);
}

} // namespace

class BrushPaintingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void itPaintsLikeThePlainBrush_data()
    {
        QTest::addColumn<bool>("salient");
        QTest::newRow("size=60") << false;
        QTest::newRow("size=20 finest=5 detail=0.6 length=2") << true;
    }
    // Broad fields are reduced, which moves single strokes.
    void itPaintsLikeThePlainBrush()
    {
        const PhotoPtr photo = busyPhoto(size);
        const Image original = imageOf(*photo);
        const std::string settings = QTest::currentDataTag();
        QFETCH(bool, salient);
        const Mask mask = salient ? discMask(size, {150, 100}, 50, 40) : Mask();
        Image salience(original.area(), 1);
        mask.read(size, 1, salience);
        const Image expected = brush::plain::painting(original, salience, stageOf("brush", settings).values);
        const double byChance = psnr(painted(photo, settings + " seed=1", mask), expected);
        forEachSimdTarget([&](const char* name) {
            const Image result = painted(photo, settings, mask);
            QVERIFY2(psnr(result, expected) > byChance + 1, name);
            QVERIFY2(std::abs(psnr(result, original) - psnr(expected, original)) < 0.5, name);
            QVERIFY2(std::abs(textureOf(result, 1) / textureOf(expected, 1) - 1) < 0.05, name);
        });
    }

    void flatColorGetsStrokesAtTheChosenAngle()
    {
        const PhotoPtr grey = greyPhoto({400, 400}, [](int, int) { return 128; });
        for (const int angle : {30, -60}) {
            for (const int seed : {0, 3, 4}) {
                const Image result =
                    painted(grey, "size=30 angle=" + std::to_string(angle) + " seed=" + std::to_string(seed));
                QVERIFY(missOf(result, angle) < 12);
                QVERIFY(deviation(result) > 5 && deviation(result) < 13);
                QVERIFY(std::abs(meanOf(result, result.area()) - 132) < 3);
            }
        }
    }

    void strokesRunAlongADrawnLine()
    {
        Studio studio(greyPhoto(size, [](int, int) { return 128; }), "brush", "size=30 angle=30");
        studio.request.masks[channel::direction].mask =
            maskOf(size, [](int x, int) { return x == 150 ? 80 / 255.0 : 0; });
        forEachSimdTarget([&](const char* name) {
            QVERIFY2(missOf(renderImage(plan(studio.request)).cropped({90, 0, 120, size.height}), 90) < 8, name);
        });
    }

    void strokesFollowStripesAndStopAtEdges()
    {
        const PhotoPtr stripes = greyPhoto(size, [](int x, int y) {
            return 128 + 60 * std::sin((x * std::sin(60 * degree) + y * std::cos(60 * degree)) * std::numbers::pi / 8);
        });
        QVERIFY(missOf(painted(stripes, "angle=-30"), 60) < 3);
        const Image edge = painted(greyPhoto(size, [](int x, int) { return x < 150 ? 50 : 200; }));
        QVERIFY(meanOf(edge, {147, 0, 1, size.height}) < 85);
        QVERIFY(meanOf(edge, {152, 0, 1, size.height}) > 170);
    }

    void detailAndSalienceBringTheLikenessNearer()
    {
        const PhotoPtr photo = busyPhoto(size);
        const auto likeness = [&](std::string_view settings, const Mask& salience = {}) {
            return psnr(painted(photo, settings, salience), imageOf(*photo));
        };
        const double usual = likeness("");
        QVERIFY(likeness("detail=0") < usual - 0.5);
        QVERIFY(likeness("detail=1") > usual + 0.5);
        QVERIFY(likeness("", fullMask()) > usual + 0.5);
    }

    void aSteadyHandDoesNotChopLines()
    {
        const PhotoPtr bar = greyPhoto(size, [](int, int y) { return std::abs(y - 100) < 2 ? 40 : 210; });
        const auto evenness = [&](std::string_view settings) {
            const Image result = painted(bar, settings);
            return psnr(result.cropped({20, 96, 260, 9}), result.cropped({24, 96, 260, 9}).movedTo(20, 96));
        };
        QVERIFY(evenness("steadiness=1") > evenness("") + 2);
    }

    void smallFacesOfAnyShadeGetFineMarks()
    {
        constexpr Rect face{130, 80, 40, 40};
        const auto gainOn = [&](const cv::Vec3d& color) {
            Picture picture{.color = cv::Mat(size.height, size.width, CV_8UC3, cv::Scalar(70, 110, 140))};
            forPixels(face.grown(8), [&](int x, int y) {
                picture.color.at<cv::Vec3b>(y, x) = color * (0.8 + 0.2 * std::sin(x / 1.3) * std::sin(y / 1.7));
            });
            const PhotoPtr photo = makePhoto(picture);
            const auto likeness = [&](const std::string& more) {
                return psnr(painted(photo, "salient_finest=1.3 likeness=1 " + more).cropped(face),
                            imageOf(*photo).cropped(face));
            };
            return likeness("skin=1") - likeness("skin=0");
        };
        QVERIFY(gainOn({235, 185, 160}) > 1);
        QVERIFY(gainOn({125, 80, 58}) > 1);
        QCOMPARE(gainOn({120, 200, 130}), 0);
    }

    void subtletyFindsFaintForms()
    {
        const PhotoPtr faint =
            greyPhoto(size, [](int x, int y) { return 150 + 14 * std::sin(x / 4.0) * std::sin(y / 5.0); });
        QVERIFY(psnr(painted(faint, "subtlety=1"), imageOf(*faint)) > psnr(painted(faint), imageOf(*faint)) + 0.2);
    }

    void tidyStrokesUncoverFewerSpecks()
    {
        const PhotoPtr squares = greyPhoto(size, [](int x, int y) { return (x / 50 + y / 50) % 2 == 0 ? 30 : 220; });
        const auto likeness = [&](std::string_view settings) {
            return psnr(painted(squares, settings), imageOf(*squares));
        };
        QVERIFY(likeness("dryness=1 tidiness=1") > likeness("dryness=1") + 0.5);
    }

    void openShadowsShowBrushworkAndLeaveLightsAlone()
    {
        const PhotoPtr black = greyPhoto(size, [](int, int) { return 0; });
        QVERIFY(deviation(painted(black, "shadows=1")) > 1.2 * deviation(painted(black)));
        const PhotoPtr light = greyPhoto(size, [](int, int) { return 180; });
        QCOMPARE(maxDifference(painted(light, "shadows=1"), painted(light)), 0);
    }

    void anUnfinishedEdgeIsBareAndLeavesTheMiddleAlone()
    {
        const PhotoPtr dark = greyPhoto(size, [](int, int) { return 40; });
        const Image result = painted(dark, "size=16 margin=20");
        QVERIFY(meanOf(result, {0, 0, size.width, 3}) > 150);
        const Rect middle{110, 85, 80, 30};
        QVERIFY(psnr(result.cropped(middle), painted(dark, "size=16").cropped(middle)) > 40);
    }

    void theTimelineGoesFromBareCanvasToTheFinish()
    {
        const PhotoPtr photo = busyPhoto(size);
        QVERIFY(deviation(painted(photo, "progress=0")) < 6);
        double before = 0;
        for (const int step : {0, 25, 50, 75, 100}) {
            const double likeness = psnr(painted(photo, "progress=" + std::to_string(step)), imageOf(*photo));
            QVERIFY(likeness > before);
            before = likeness;
        }
    }

    void drawingKeysAndTheTimelineDoNotPlanAgain()
    {
        Studio studio(busyPhoto({200, 150}), "brush");
        studio.render();
        for (const char* setting : {"progress=40", "variation=1", "bristles=1", "dryness=1", "blending=1", "relief=1",
                                    "weave=1", "ground=1", "tidiness=1", "shadows=1", "margin=9"}) {
            studio.set(setting).render();
            QCOMPARE(studio.tilesComputedByLastRender(), 1);
        }
    }

    void printsAreDrawnNotEnlarged()
    {
        const PhotoPtr photo = busyPhoto({150, 100});
        QVERIFY(likenessAcrossSizes(photo, "brush", "", 3) > 29);
        Request request = Studio(greyPhoto({150, 100}, [](int, int) { return 128; }), "brush").request;
        const Image small = renderImage(plan(request));
        request.output = {750, 500};
        // An enlargement would have a twentieth of the contrast from one pixel to the next.
        QVERIFY(textureOf(renderImage(plan(request)), 1) > 0.7 * textureOf(small, 1));
    }

    void aPatchLooksLikeTheFinishedPicture()
    {
        constexpr Size wide{700, 300};
        Studio studio(busyPhoto(wide), "brush");
        const Image before = studio.render();
        studio.request.masks[channel::salience].mask = discMask(wide, {256, 150}, 70, 10);
        const Image exact = studio.render();
        studio.request.draft = studio.request.patchwork = true;
        QVERIFY(psnr(studio.render(), exact) > psnr(before, exact) + 10);
    }
};

QTEST_APPLESS_MAIN(BrushPaintingTest)
#include "painting_test.moc"
