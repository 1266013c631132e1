#include "fields/patches.h"
#include "fields/point_grid.h"

#include <QTest>
#include <opencv2/core.hpp>

using namespace gouache;

namespace {

PenStroke level(int length, float width)
{
    PenStroke stroke;
    for (int x = 0; x <= length; ++x) {
        stroke.path.emplace_back(float(x), 10);
        stroke.widths.push_back(width);
    }
    return stroke;
}

} // namespace

class CurvesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void resampledPointsLieOnePixelApart()
    {
        const Polyline line = resampled(Polyline{{0, 0}, {0.3F, 0}, {0.3F, 0}, {6, 0}, {6, 4.5F}});
        QCOMPARE(line.size(), 11);
        QVERIFY(lengthOf(line[3] - Vec2(3, 0)) < 1e-5F && lengthOf(line[10] - Vec2(6, 4)) < 1e-5F);
    }

    void smoothingKeepsLevelsAndEnds()
    {
        for (const size_t count : {1, 2, 40})
            for (const float value : smoothed(std::vector(count, 3.0F), 5))
                QVERIFY(std::abs(value - 3) < 1e-5F);
        const Polyline bent = resampled(Polyline{{0, 0}, {20, 0}, {20, 20}}), calm = smoothedCurve(bent, 4);
        QVERIFY(lengthOf(calm.front() - bent.front()) < 1e-4F && lengthOf(calm.back() - bent.back()) < 1e-4F);
        QVERIFY(lengthOf(calm[20] - bent[20]) > 2);
    }

    void fairingCalmsACircleWithoutShrinkingIt()
    {
        Polyline circle;
        cv::RNG random(1);
        for (int i = 0; i < 188; ++i)
            circle.push_back(Vec2(std::cos(float(i) / 30), std::sin(float(i) / 30)) *
                             (30 + random.uniform(-0.7F, 0.7F)));
        const Polyline calm = faired(circle, 4);
        for (const Vec2 point : std::span(calm).subspan(40, 100))
            QVERIFY(std::abs(lengthOf(point) - 30) < 0.25F);
    }

    void aStrokesOutlineHasRoundEnds() { QVERIFY(std::abs(areaOf(outlineOf(level(50, 4))) - 212.4F) < 0.5F); }

    void aCutStrokeThinsOnlyWhereItIsCut()
    {
        const auto parts = partsOf(level(60, 4), [](Vec2 place) { return place.x < 20 || place.x > 57; });
        QCOMPARE(parts.size(), 1);
        QCOMPARE(parts[0].path.size(), 20);
        QVERIFY(parts[0].widths.front() == 4 && parts[0].widths.back() < 2);
    }

    void patchesKeepTheirOwnHoles()
    {
        // A ring with an island in it, and a speck.
        Image field({5, 5, 80, 60}, 1);
        for (int y = 5; y < 65; ++y) {
            for (int x = 5; x < 85; ++x) {
                const float radius = std::hypot(float(x) - 39.5F, float(y) - 34.5F);
                *field.at(0, x, y) = x == 75 && y == 10 ? 1 : std::max(5 - std::abs(radius - 20), 6 - radius);
            }
        }
        const std::vector<Rings> patches = patchesOf(field, 10);
        QCOMPARE(patches.size(), 2);
        QCOMPARE(patches[0].size(), 2);
        QVERIFY(std::abs(areaOf(patches[0][0]) - 1963.5F) < 3 && std::abs(areaOf(patches[0][1]) + 706.9F) < 3);
        QVERIFY(std::abs(areaOf(patches[1][0]) - 113.1F) < 2);
    }

    void theGridFindsTheNearestPoint()
    {
        cv::RNG random(1);
        const auto anywhere = [&] { return Vec2{random.uniform(-20.0F, 120.0F), random.uniform(-20.0F, 120.0F)}; };
        Polyline points(200);
        std::ranges::generate(points, anywhere);
        PointGrid grid({100, 100}, 8);
        grid.add(points);
        for (int trial = 0; trial < 100; ++trial) {
            const Vec2 place = anywhere();
            const auto nearest =
                std::ranges::min_element(points, {}, [&](Vec2 point) { return lengthOf(point - place); });
            QCOMPARE(grid.nearest(place, 6).value_or(-1),
                     lengthOf(*nearest - place) <= 6 ? nearest - points.begin() : -1);
        }
    }
};

QTEST_APPLESS_MAIN(CurvesTest)
#include "curves_test.moc"
