#include "engine/render.h"
#include "methods/geodesic/inspector.h"
#include "methods/geodesic/parameters.h"
#include "methods/methods.h"
#include "support/pictures.h"
#include "support/studio.h"

#include <QTest>

#include <random>

using namespace gouache;
using namespace gouache::test;

namespace {

Image filtered(const PhotoPtr& photo, std::string_view settings = {})
{
    return Studio(photo, "geodesic", settings).render();
}

long levelAt(const Image& image, int x, int y)
{
    return std::lround(*image.at(1, x, y));
}

struct Spread {
    double mean = 0;
    double deviation = 0;
};

Spread spreadOf(const Image& image, Rect area)
{
    double sum = 0;
    double squares = 0;
    for (int y = area.y; y < area.bottom(); ++y) {
        for (int x = area.x; x < area.right(); ++x) {
            const double level = *image.at(1, x, y);
            sum += level;
            squares += level * level;
        }
    }
    const auto count = double(area.size().pixels());
    return {sum / count, std::sqrt(squares / count - sum * sum / (count * count))};
}

geodesic::MaskOutline outlineAt(const Studio& studio, Point position)
{
    const LayerPtr layer =
        geodesic::planMaskOutline(sceneOf(studio.request, 0), studio.request.look.stages[0].values, position);
    return dynamic_cast<const geodesic::MaskOutline&>(*renderResult(layer));
}

double areaOf(const geodesic::MaskOutline& outline)
{
    double twice = 0;
    for (const std::vector<Point>& polygon : outline.polygons) {
        Point previous = polygon.back();
        for (const Point corner : polygon) {
            twice += previous.x * corner.y - corner.x * previous.y;
            previous = corner;
        }
    }
    return twice / 2;
}

} // namespace

class LookTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void noiseFadesAndStepsStay() // Figure 13
    {
        constexpr std::array levels = {20, 28, 44, 76, 124, 196};
        constexpr std::array noise = {2, 4, 8, 12, 20, 32};
        std::mt19937 random(3);
        const PhotoPtr photo = greyPhoto({240, 64}, [&](int x, int) {
            return levels[x / 40] + noise[x / 40] * (int(random() % 2001) - 1000) / 1000.0;
        });
        const Image before = imageOf(*photo);
        const Image after = filtered(photo);
        for (int band = 0; band < 6; ++band) {
            const Rect middle = {40 * band + 8, 0, 24, 64};
            QVERIFY(spreadOf(after, middle).deviation < 0.45 * spreadOf(before, middle).deviation);
        }
        for (int band = 1; band < 6; ++band) {
            const double step = spreadOf(after, {40 * band, 0, 1, 64}).mean - //
                                spreadOf(after, {40 * band - 1, 0, 1, 64}).mean;
            QVERIFY(step > 0.75 * (levels[band] - levels[band - 1]));
        }
    }

    void aRockFadesButKeepsItsOutline() // Figure 15
    {
        const auto isRock = [](int x, int y) { return std::hypot(x - 30, y - 30) <= 5; };
        const PhotoPtr photo = greyPhoto({61, 61}, [&](int x, int y) { return isRock(x, y) ? 20 : 200; });
        for (const int size : {40, 80, 160, 480, 800}) {
            const double rock = 200 - 180 * std::min(1.0, 81.0 / size);
            const PhotoPtr faded = greyPhoto({61, 61}, [&](int x, int y) { return isRock(x, y) ? rock : 200; });
            QVERIFY(maxDifference(filtered(photo, "size=" + std::to_string(size)), imageOf(*faded)) <= 0.5);
        }
    }

    void longLinesStayAndDashesFade() // Figure 7
    {
        const auto line = [](int dx, int dy, int length) {
            return greyPhoto({dx * 180 + 40, dy * 180 + 40}, [=](int x, int y) {
                const int along = dx != 0 ? x - 10 : y - 10;
                return along >= 0 && along < length && x == 10 + dx * along && y == 10 + dy * along ? 40 : 200;
            });
        };
        QCOMPARE(levelAt(filtered(line(1, 0, 200)), 110, 10), 40);
        QCOMPARE(levelAt(filtered(line(1, 0, 200)), 110, 11), 200);
        QCOMPARE(levelAt(filtered(line(0, 1, 200)), 10, 110), 40);
        QCOMPARE(levelAt(filtered(line(1, 1, 200)), 110, 110), 40);
        QCOMPARE(levelAt(filtered(line(1, 1, 200), "neighbors=4"), 110, 110), 191);
        QCOMPARE(levelAt(filtered(line(1, 0, 40)), 30, 10), 160);
    }

    void theWeakestEdgeStays()
    {
        const PhotoPtr photo = greyPhoto({60, 40}, [](int x, int) { return x < 30 ? 100 : 101; });
        QVERIFY(maxDifference(filtered(photo), imageOf(*photo)) < 0.5);
    }

    void aSpeckVanishesWithoutAStain()
    {
        const Image after = filtered(greyPhoto({41, 41}, [](int x, int y) { return x == 20 && y == 20 ? 255 : 100; }));
        QCOMPARE(levelAt(after, 20, 20), 101);
        QCOMPARE(levelAt(after, 21, 20), 100);
    }

    void aRampStays()
    {
        const PhotoPtr photo = greyPhoto({100, 40}, [](int x, int) { return 50 + x; });
        const Rect middle = {20, 0, 60, 40};
        QVERIFY(maxDifference(filtered(photo).cropped(middle), imageOf(*photo).cropped(middle)) < 0.01);
    }

    void aDabRedrawsOnlyTheTileUnderIt()
    {
        const Size size = {300, 200};
        Studio studio(busyPhoto(size), "geodesic", "size=60 salient_size=5");
        const Image before = studio.render();
        studio.request.masks[channel::salience].mask = discMask(size, {30, 30}, 8);
        const Image after = studio.render();
        QVERIFY(studio.tilesComputedByLastRender() <= 4);
        QVERIFY(maxDifference(before, after) > 1);
        const Rect beside = {41, 0, 259, 200};
        QCOMPARE(maxDifference(before.cropped(beside), after.cropped(beside)), 0.0);

        QVERIFY(maxDifference(studio.set("salient_size=20").render(), after) > 1);
        QVERIFY(studio.tilesComputedByLastRender() <= 4);
    }

    void theDraftIsALikeness()
    {
        for (const char* settings : {"", "size=30", "size=500 size_policy=growth min_size=40", "size=2000"}) {
            Studio studio(busyPhoto({203, 151}), "geodesic", settings);
            const Image exact = studio.render();
            const double unfiltered = psnr(imageOf(*studio.request.photo), exact);
            studio.request.draft = true;
            forEachSimdTarget([&](const char* target) {
                const double draft = psnr(renderImage(plan(studio.request)), exact);
                QVERIFY2(
                    draft > unfiltered + 2 && draft < 60,
                    qPrintable(QString("%1, %2: %3 dB, from %4").arg(target, settings).arg(draft).arg(unfiltered)));
            });
        }
    }

    void edgesStayCrispAtPrintSize()
    {
        const auto isDark = [](int x, int y) { return std::hypot(x - 170, y - 120) < 80; };
        const PhotoPtr photo = greyPhoto({341, 250}, [&](int x, int y) { return isDark(x, y) ? 40 : 200; });
        Studio studio(photo, "geodesic");
        studio.request.look.baseEdge = 80;
        QVERIFY(maxDifference(studio.render(), imageOf(*photo)) < 3);
        QCOMPARE(maxDifference(studio.set("size=1").render(), imageOf(*photo)), 0.0);
    }

    void theCellsDoNotShowAsBlocksAtPrintSize()
    {
        constexpr int scale = 6;
        for (const char* settings : {"size=10", "size=40"}) {
            Studio studio(
                greyPhoto({64 * scale, 90}, [](int x, int y) { return 128 + 120 * std::sin(x / 23.0 + y / 40.0); }),
                "geodesic", settings);
            studio.request.look.baseEdge = 64;
            const Image print = studio.render();
            std::array<double, scale> steps = {};
            for (int y = 0; y < 90; ++y)
                for (int x = 1; x < print.area().width; ++x)
                    steps[x % scale] += std::abs(*print.at(0, x, y) - *print.at(0, x - 1, y));
            QVERIFY2(std::ranges::max(steps) < 1.3 * std::ranges::min(steps),
                     qPrintable(QString::number(std::ranges::max(steps) / std::ranges::min(steps))));
        }
    }

    void theTimelineRunsFromThePhotoThroughRoundSizes()
    {
        const Method& method = methodNamed("geodesic");
        const Timeline timeline = method.timeline({});
        QCOMPARE(method.atStep({}, 0)[geodesic::maskSize], 1.0);
        QCOMPARE(method.atStep({}, timeline.last)[geodesic::maskSize], 800.0);
        QCOMPARE(method.atStep(method.atStep({}, 0), timeline.step), Values());
        const Values largest = Values().set(geodesic::maskSize, geodesic::maskSize.limits.high);
        for (int step = 0; step <= method.timeline(largest).last; ++step)
            QCOMPARE(method.timeline(method.atStep({}, step)).step, step);
    }

    void theInspectorOutlinesARingWithItsHole()
    {
        const Rect outer = {10, 12, 9, 7};
        const auto level = [&](int x, int y) {
            return outer.contains(x, y) && !outer.grown(-2).contains(x, y) ? 0 : 200;
        };
        const Studio studio(greyPhoto({40, 30}, level), "geodesic", "size=48");
        const geodesic::MaskOutline outline = outlineAt(studio, {10.5, 13.9});
        QCOMPARE(outline.polygons.size(), 2U);
        QCOMPARE(outline.polygons[0], (std::vector<Point>{{19, 12}, {19, 19}, {10, 19}, {10, 12}}));
        QCOMPARE(areaOf(outline), 48.0);
        QVERIFY(outlineAt(studio, {40, 3}).polygons.empty());
        QVERIFY(outlineAt(studio, {std::nan(""), 3}).polygons.empty());
    }

    void theInspectorFollowsSalienceAndCells()
    {
        const Size size = {150, 100};
        for (const char* settings : {"size=400", "size=400 coarseness=2", "size=400 size_policy=growth min_size=300"}) {
            Studio studio(busyPhoto(size), "geodesic", settings);
            studio.request.masks[channel::salience].mask = discMask(size, {30, 30}, 10);
            for (const auto& [position, pixels] : {std::pair(Point{30, 30}, 40.0), std::pair(Point{149, 99}, 400.0)}) {
                const geodesic::MaskOutline outline = outlineAt(studio, position);
                QVERIFY(std::abs(outline.size - pixels) < 0.01);
                QVERIFY(areaOf(outline) >= pixels && areaOf(outline) < pixels + 20);
            }
        }
    }
};

QTEST_APPLESS_MAIN(LookTest)
#include "look_test.moc"
