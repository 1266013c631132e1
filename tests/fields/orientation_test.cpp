#include "fields/orientation.h"
#include "support/pictures.h"

#include <QTest>

#include <numbers>

using namespace gouache;
using namespace gouache::test;

namespace {

/// From just the pixels that the area needs.
Image tensorOver(const PhotoPtr& photo, double sigma, Rect area)
{
    Image bordered(area.grown(tensorReach(sigma)), 3);
    bordered.paste(imageOf(*photo));
    bordered.replicateAround(bordered.area().within(photo->size()));
    return structureTensor(bordered, photo->size(), sigma, area);
}

} // namespace

class OrientationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bothMeasuresFollowStripes()
    {
        for (const double degrees : {0, 30, 45, 100, 160}) {
            const double across = degrees * std::numbers::pi / 180;
            const PhotoPtr stripes = greyPhoto({64, 64}, [&](int x, int y) {
                return 128 + 90 * std::sin(0.4 * (x * std::cos(across) + y * std::sin(across)));
            });
            const Image tensor = tensorOver(stripes, 3, Rect::of(stripes->size()));
            const float energy = *tensor.at(2, 32, 32);
            QVERIFY(std::abs(*tensor.at(0, 32, 32) / energy - std::cos(2 * across)) < 0.02);
            QVERIFY(std::abs(*tensor.at(1, 32, 32) / energy - std::sin(2 * across)) < 0.02);

            const Image tangents = tangentField(imageOf(*stripes), 3, {});
            const double along =
                *tangents.at(1, 32, 32) * std::cos(across) - *tangents.at(0, 32, 32) * std::sin(across);
            QVERIFY(std::abs(along) > 0.999);
        }
    }

    void tilesHaveNoSeams()
    {
        const PhotoPtr photo = busyPhoto({300, 270});
        const Image all = tensorOver(photo, 2, Rect::of(photo->size()));
        const Grid grid{photo->size(), {256, 256}};
        for (int tile = 0; tile < grid.count(); ++tile)
            QCOMPARE(maxDifference(tensorOver(photo, 2, grid.area(tile)), all.cropped(grid.area(tile))), 0);
    }
};

QTEST_APPLESS_MAIN(OrientationTest)
#include "orientation_test.moc"
