#include "fields/lab.h"
#include "methods/cartoon/shading.h"
#include "methods/cartoon/warp.h"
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

const std::string smooth = "levels=0 warp=0 output=color ";
const std::string ink = "output=lines warp=0 ";

Image drawn(const PhotoPtr& photo, std::string_view settings = {})
{
    return Studio(photo, "cartoon", settings).render();
}

/// The light side starts at x = 64.
PhotoPtr step(int dark, int light)
{
    return greyPhoto({128, 8}, [=](int x, int) { return x < 64 ? dark : light; });
}

int countBetween(const Image& image, int channel, int y, float low, float high)
{
    const float* row = image.row(channel, y);
    return int(std::count_if(row, row + image.area().width, [=](float level) { return low < level && level < high; }));
}

} // namespace

class CartoonTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyTargetMatchesThePlainFilter_data()
    {
        QTest::addColumn<bool>("salient");
        QTest::newRow("levels=10") << false;
        QTest::newRow("salient_scale=0.4") << true;
        QTest::newRow("background_blur=0.4") << true;
        QTest::newRow("background_blur=0.7 levels=0") << false;
        QTest::newRow("iterations=0 warp=3.5 warp_radius=3") << false;
        QTest::newRow("band_sharpness_min=0.3 band_sharpness_max=1 gradient_min=1 line_iterations=0") << false;
        QTest::newRow("output=lines line_width=5") << true;
        QTest::newRow("output=color iterations=2 warp=0") << false;
        // The first iterations of these are layers of their own, with the lines traced in the first, or a later one.
        QTest::newRow("radius=7 iterations=5 line_iterations=1") << true;
        QTest::newRow("radius=7 iterations=3 line_iterations=3 line_width=4") << false;
    }
    void everyTargetMatchesThePlainFilter()
    {
        QFETCH(bool, salient);
        for (const Size size : {Size{267, 29}, Size{21, 261}}) {
            const double likeness =
                likenessToPlain(busyPhoto(size), "cartoon", QTest::currentDataTag(), salient, cartoon::plainFilter);
            QVERIFY2(likeness >= 58, qPrintable(QString::number(likeness)));
        }
    }

    void redHasItsLab()
    {
        Image red({0, 0, 1, 1}, 3);
        red.fill(0);
        *red.row(0, 0) = 255;
        Image lab(red.area(), 3);
        convertToLab(red, lab);
        QVERIFY(cv::norm(Colours(doublesOf(lab))(0, 0) - cv::Vec3d(53.24, 80.09, 67.20)) < 0.01);
    }

    void flatColourSnapsToABand()
    {
        for (const auto& [level, band] :
             {std::pair{0, 0}, {2, 16}, {64, 59}, {128, 132}, {200, 212}, {250, 241}, {255, 255}})
            QVERIFY(hasLevels(drawn(step(level, level)), 64, 4, {band}));
    }

    void anchoredBandsReachBlackAndWhite()
    {
        for (const char* settings : {"anchor_ends=1", "anchor_ends=1 levels=1"})
            for (const auto& [level, band] : {std::pair{0, 0}, {2, 0}, {250, 255}, {255, 255}})
                QVERIFY(hasLevels(drawn(step(level, level), settings), 64, 4, {band}));
        QVERIFY(hasLevels(drawn(step(128, 128), "anchor_ends=1 levels=3"), 64, 4, {119}));
    }

    void strongEdgesStayAndWeakOnesMelt()
    {
        QVERIFY(maxDifference(drawn(step(60, 200), smooth), imageOf(*step(60, 200))) < 0.05);
        QVERIFY(hasLevels(drawn(step(120, 128), smooth), 62, 4, {123, 124, 124, 125}));
    }

    void grainGoesAndDrawsNothing()
    {
        const PhotoPtr grain = withNoise(greyPhoto({128, 128}, [](int, int) { return 128; }), 5, 1);
        QVERIFY(deviation(drawn(grain, smooth).cropped({20, 20, 88, 88})) < 0.6);
        QCOMPARE(cv::norm(doublesOf(drawn(grain, ink)) - cv::Scalar::all(255), cv::NORM_INF), 0);
    }

    void linesSitOnTheDarkSideOfStrongEdges()
    {
        QVERIFY(hasLevels(drawn(step(60, 200), ink), 56, 4, {255, 255, 191, 16, 0, 0, 0, 165, 255, 255}));
        QCOMPARE(countBetween(drawn(step(150, 200), ink), 0, 4, -1, 255), 0);
    }

    void thicknessFollowsTheLineWidth()
    {
        for (const auto& [width, pixels] : {std::pair{"1", 3}, {"2", 4}, {"4", 10}, {"8", 19}})
            QCOMPARE(countBetween(drawn(step(60, 200), ink + "line_width=" + width), 0, 4, -1, 128), pixels);
    }

    void bandsAreSoftWhereShadingIsSlow()
    {
        for (const auto& [slope, pixels] : {std::pair{0.05F, 14}, {0.5F, 0}, {2.0F, 0}}) {
            Image lab({-21, -1, 42, 3}, 3);
            lab.fill(0);
            for (int y = -1; y <= 1; ++y)
                for (int x = -21; x < 21; ++x)
                    *lab.at(0, x, y) = 50 + std::clamp(slope * (float(x) + 0.5F), -4.9F, 4.9F);
            Image result({-20, 0, 40, 1}, 4);
            cartoon::shade({.levels = 10, .gentleSharpness = 3, .steepSharpness = 14, .steepSlope = 2}, {.lab = lab},
                           result);
            QCOMPARE(countBetween(result, 3, 0, 0.46F, 0.54F), pixels);
        }
    }

    void theWarpSharpens()
    {
        Plane edge(30, 60, 0.0);
        edge.colRange(30, 60) = 1;
        const Plane blurred = plainGaussian(edge, 1.5);
        Colours colours;
        cv::merge(std::vector<cv::Mat>(3, blurred), colours);
        const Image before = imageOfDoubles(colours);
        const Rect area{10, 10, 40, 10};
        const Image shifts = cartoon::warpShifts({2.7, 1.5}, before, {60, 30}, area);
        const Image after = cartoon::warped(before.cropped(area.grown(4)), shifts, 1);
        QCOMPARE(countBetween(before, 0, 15, 0.1F, 0.9F), 4);
        QCOMPARE(countBetween(after, 0, 15, 0.1F, 0.9F), 2);
    }

    void softStepsFlickerLess()
    {
        const auto steadiness = [](std::string_view settings) {
            const PhotoPtr photo = busyPhoto({160, 120});
            return psnr(drawn(withNoise(photo, 2, 1), settings), drawn(withNoise(photo, 2, 2), settings));
        };
        QVERIFY(steadiness("warp=0") >
                steadiness("warp=0 band_sharpness_min=100 band_sharpness_max=100 line_sharpness=100") + 2);
    }

    void fullBackgroundBlurIsAGaussian()
    {
        QVERIFY(hasLevels(drawn(step(60, 200), smooth + "background_blur=1"), 56, 4,
                          {71, 80, 94, 112, 131, 151, 169, 182}, 2));
    }

    void aMirroredPhotoGivesTheMirroredDrawing()
    {
        const PhotoPtr photo = busyPhoto({71, 50});
        QVERIFY(psnr(mirrored(drawn(mirrored(photo))), drawn(photo)) > 70);
    }

    void aDabChangesNothingFarFromIt()
    {
        Studio studio(busyPhoto({200, 60}), "cartoon");
        const Image before = studio.render();
        studio.request.masks[channel::salience].mask = discMask({200, 60}, {20, 30}, 15);
        const Rect far{70, 0, 130, 60};
        QVERIFY(maxDifference(studio.render().cropped(far), before.cropped(far)) < 0.5);
    }

    void theLookIsTheSameAtAnySize()
    {
        for (const char* settings : {"", "levels=0 warp=0 output=color", "output=lines"})
            for (const double scale : {1.1, 5.3})
                QVERIFY2(likenessAcrossSizes(busyPhoto({120, 90}), "cartoon", settings, scale) > 21, settings);
    }

    void edgesAtPrintSizeAreCrispButNotJagged()
    {
        const PhotoPtr slanted =
            greyPhoto({768, 192}, [](int x, int y) { return 60 + 140 * std::clamp(x - 380 + y / 7.0, 0.0, 1.0); });
        // Pixels on the way from dark to light, in a row with one edge of colour or two of ink.
        for (const auto& [settings, low, high] : {std::tuple{smooth, 74.0F, 186.0F}, {ink, 25.0F, 230.0F}}) {
            Studio studio(slanted, "cartoon", settings);
            studio.request.look.baseEdge = 128;
            const Image print = studio.render();
            int onEdges = 0;
            for (int y = 60; y < 130; ++y)
                onEdges += countBetween(print, 0, y, low, high);
            QVERIFY2(onEdges > 30 && onEdges < 70 * (settings == ink ? 5 : 2), qPrintable(QString::number(onEdges)));
        }
    }
};

QTEST_APPLESS_MAIN(CartoonTest)
#include "cartoon_test.moc"
